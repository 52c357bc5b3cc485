// One of Streamlit's Graphviz charts, made to zoom, pan, and show more where it is pointed at or lit.

import { Camera } from "./camera.js";
import { followGestures } from "./gestures.js";
import { tidy } from "./tidying.js";

/** @param {Event} event */
export function nodeAt({ target }) {
  return target instanceof Element ? target.closest("g.node") : null;
}

export class Chart {
  /** @type {Element | null} */
  #picture = null;

  /**
   * @param {HTMLElement} frame
   * @param {() => boolean} isFullScreen
   */
  constructor(frame, isFullScreen) {
    this.frame = frame;
    this.camera = new Camera(frame);
    frame.tabIndex = 0;
    followGestures(this.camera, isFullScreen);
    // Reframing may change the frame's height, which must wait until the observer has finished.
    new ResizeObserver(() => requestAnimationFrame(() => this.camera.reframe())).observe(frame);
    frame.addEventListener("pointerover", (event) => this.#pointAt(nodeAt(event)));
    frame.addEventListener("pointerleave", () => this.#pointAt(null));
  }

  /** Takes up the drawing that Graphviz has just made, and says whether there was one. */
  takeDrawing() {
    const svg = this.frame.querySelector("svg");
    const picture = svg?.querySelector("g.graph:has(g.node)");
    if (!svg || !picture || picture === this.#picture) return false;
    this.#picture = picture;
    tidy(picture);
    requestAnimationFrame(() => {
      this.camera.setDrawing(svg.viewBox.baseVal);
      const selected = picture.querySelector(".ux-selected");
      if (selected) this.camera.reveal(selected);
    });
    return true;
  }

  /**
   * @param {Record<string, string>} labels The nodes that a click selects, by id.
   * @param {Record<string, string>} tips
   */
  annotate(labels, tips) {
    for (const node of this.frame.querySelectorAll("g.node")) {
      node.classList.toggle("ux-clickable", node.id in labels);
      const title = node.querySelector("title");
      if (title) title.textContent = tips[node.id] ?? "";
    }
  }

  /**
   * @param {string} selector
   * @param {boolean} reveals
   */
  light(selector, reveals) {
    const parts = selector ? [...this.frame.querySelectorAll(selector)] : [];
    this.#mark("ux-lit-part", parts);
    if (reveals && parts.length > 0) this.camera.reveal(parts[0].querySelector(".ux-label") ?? parts[0]);
  }

  /** @param {Element | null} node */
  #pointAt(node) {
    const id = node && CSS.escape(node.id);
    this.#mark("ux-hovered", id ? this.frame.querySelectorAll(`[data-tail="${id}"], [data-head="${id}"]`) : []);
  }

  /**
   * @param {string} name The class that these parts, and no others, are to have.
   * @param {Iterable<Element>} parts
   */
  #mark(name, parts) {
    for (const part of this.frame.querySelectorAll(`.${name}`)) part.classList.remove(name);
    for (const part of parts) part.classList.add(name);
  }
}
