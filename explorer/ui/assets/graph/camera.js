// Where a drawing stands in its frame, and how large. A scale is in pixels for each Graphviz point.

const MARGIN = 8;
// At this scale names are 12 pixels high, and at half of it they are only marks.
const LEGIBLE = 0.8;
const ILLEGIBLE = 0.4;
const CLOSEST = 5;
// So much of the drawing always stays in the frame.
const TOEHOLD = 80;

/** @typedef {{x: number, y: number}} Point */

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

export class Camera {
  #size = { width: 1, height: 1 };
  #frameSize = { width: 0, height: 0 };
  #scale = 1;
  #left = 0;
  #top = 0;
  // Until it is moved, the camera keeps the whole drawing in view.
  #isMoved = false;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.frame = frame;
  }

  get #fittingScale() {
    const { width, height } = this.#frameSize;
    // A small drawing grows with its frame, but not so far that three nodes fill it, unless it is projected.
    const projected = Number(getComputedStyle(this.frame).getPropertyValue("--closest-fit"));
    const largest = projected || clamp(Math.min(width / 490, height / 200), 1.2, 2.4);
    const fitting = Math.min((width - 2 * MARGIN) / this.#size.width, (height - 2 * MARGIN) / this.#size.height);
    return clamp(fitting, 0.001, largest);
  }

  /** @returns {Point} */
  get middle() {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  }

  /**
   * A new drawing of much the same size is the old one retouched, so the camera stays where it is.
   * @param {{width: number, height: number}} size
   */
  setDrawing({ width, height }) {
    const change = Math.abs(width / this.#size.width - 1) + Math.abs(height / this.#size.height - 1);
    if (change > 0.05) this.#isMoved = false;
    this.#size = { width, height };
    this.reframe();
  }

  /** Asks for a frame tall enough to read the drawing in, and takes account of the one that it gets. */
  reframe() {
    const width = this.frame.clientWidth;
    const wanted = this.#size.height * Math.min(LEGIBLE, (width - 2 * MARGIN) / this.#size.width) + 2 * MARGIN;
    this.frame.style.setProperty("--wanted-height", `${Math.ceil(wanted)}px`);
    const height = this.frame.clientHeight;
    const shift = { x: (width - this.#frameSize.width) / 2, y: (height - this.#frameSize.height) / 2 };
    this.#frameSize = { width, height };
    if (this.#isMoved) this.panBy(shift);
    else this.fit();
  }

  fit() {
    this.#isMoved = false;
    this.#scale = this.#fittingScale;
    this.#left = (this.#frameSize.width - this.#size.width * this.#scale) / 2;
    this.#top = (this.#frameSize.height - this.#size.height * this.#scale) / 2;
    this.#apply();
  }

  /** @param {Point} shift */
  panBy({ x, y }) {
    this.#isMoved = true;
    const { width, height } = this.#frameSize;
    this.#left = clamp(this.#left + x, TOEHOLD - this.#size.width * this.#scale, width - TOEHOLD);
    this.#top = clamp(this.#top + y, TOEHOLD - this.#size.height * this.#scale, height - TOEHOLD);
    this.#apply();
  }

  /**
   * @param {number} factor
   * @param {Point} still The point of the window that does not move.
   */
  zoomBy(factor, still = this.middle) {
    const scale = clamp(this.#scale * factor, this.#fittingScale / 2, CLOSEST);
    const shrinkage = 1 - scale / this.#scale;
    const { left, top } = this.frame.getBoundingClientRect();
    this.#scale = scale;
    this.panBy({ x: (still.x - left - this.#left) * shrinkage, y: (still.y - top - this.#top) * shrinkage });
  }

  /**
   * Moves only if the part is out of view, or too small to make out.
   * @param {Element} part
   */
  reveal(part) {
    const isTiny = this.#scale < ILLEGIBLE;
    if (isTiny) this.zoomBy(LEGIBLE / this.#scale);
    const [outer, inner] = [this.frame.getBoundingClientRect(), part.getBoundingClientRect()];
    const isInView =
      inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
    if (isInView && !isTiny) return;
    const { x, y } = this.middle;
    this.panBy({ x: x - inner.left - inner.width / 2, y: y - inner.top - inner.height / 2 });
  }

  #apply() {
    const scale = this.#scale;
    const place = {
      left: this.#left,
      top: this.#top,
      width: this.#size.width * scale,
      height: this.#size.height * scale,
    };
    for (const [name, pixels] of Object.entries(place)) this.frame.style.setProperty(`--${name}`, `${pixels}px`);
    const isZoomedIn = scale > 1.05 * this.#fittingScale;
    this.frame.toggleAttribute("data-zoomed", isZoomedIn);
    this.frame.toggleAttribute("data-detailed", isZoomedIn && scale > LEGIBLE);
  }
}
