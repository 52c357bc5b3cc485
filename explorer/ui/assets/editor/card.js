// Explains the name or the mark on which the pointer or the caret rests.

/** @import { Mark } from "./painting.js" */
/** @import { Surface } from "./surface.js" */
import { create } from "../dom.js";
import { definitionOf, meaningOf, nameAt, touches } from "./names.js";
import { spanOf, symbolOf } from "./painting.js";
import { placeBeside } from "./popup.js";

const REST = 400;
const MOST_MARKS = 3;
let cardsMade = 0;

/** @param {Mark} mark */
function markHtml(mark) {
  return `<p>${symbolOf(mark)} ${mark.html}</p>${mark.fix && `<p>${mark.fix}</p>`}`;
}

export class Card {
  root = create("div", { className: "ux-popup ux-explanation", id: `ux-explanation-${++cardsMade}`, hidden: true });
  #surface;
  /** @type {number | undefined} */
  #timer;
  #isForPointer = false;

  /**
   * @param {Surface} surface
   * @param {HTMLElement} body The textarea and the line numbers beside it.
   */
  constructor(surface, body) {
    this.#surface = surface;
    this.root.setAttribute("role", "tooltip");
    body.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch" && event.buttons === 0) this.#soon(() => this.#explainPointer(event));
    });
    body.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") this.#soon(() => this.#isForPointer && this.hide());
    });
    this.root.addEventListener("pointerenter", () => clearTimeout(this.#timer));
    this.root.addEventListener("pointerleave", () => this.#soon(() => this.hide()));
    this.root.addEventListener("mousedown", (event) => event.preventDefault());
    this.root.addEventListener("click", () => this.hide());
    for (const type of ["keydown", "input", "blur", "wheel", "touchmove"]) {
      surface.area.addEventListener(type, () => this.hide(), { passive: true });
    }
  }

  /** @param {() => unknown} action */
  #soon(action) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, REST);
  }

  hide() {
    clearTimeout(this.#timer);
    this.root.hidden = true;
    this.#surface.area.removeAttribute("aria-describedby");
  }

  followCaret() {
    this.hide();
    this.#soon(() => {
      const { start, end } = this.#surface.box.selection;
      this.#isForPointer = false;
      if (start === end) this.#explain([end], 0);
    });
  }

  /** @param {PointerEvent} event */
  #explainPointer(event) {
    const { line, offsets } = this.#surface.painting.under(event);
    this.#isForPointer = true;
    if (!this.#surface.area.hasAttribute("aria-controls")) this.#explain(offsets, line);
  }

  /**
   * @param {number[]} offsets
   * @param {number} line All the marks of this line are wanted.
   */
  #explain(offsets, line) {
    const { source, lines, text, notation, painting, area } = this.#surface;
    const marks = (source.dirty ? [] : this.#surface.marks)
      .filter((mark) => mark.line === line || offsets.some((offset) => touches(spanOf(mark, lines), offset)))
      .slice(0, MOST_MARKS);
    const name = offsets.map((offset) => nameAt(text, notation, offset)).find(Boolean);
    const html = marks.map(markHtml).join("") + (name ? this.#nameHtml(name.name, name.start) : "");
    const anchor = html && painting.rectangleAt(name?.start ?? spanOf(marks[0], lines).start);
    if (!anchor) return this.hide();
    this.root.innerHTML = html;
    placeBeside(this.root, anchor, "above");
    area.setAttribute("aria-describedby", this.root.id);
  }

  /**
   * @param {string} name
   * @param {number} offset
   */
  #nameHtml(name, offset) {
    const { text, notation, results } = this.#surface;
    const builtIn = results.vocabulary.builtIn.find(({ label }) => label === name);
    const definition = builtIn ? null : definitionOf(notation.definitions(text), name, offset);
    const known = definition ? meaningOf(definition, results.vocabulary) : builtIn;
    if (!known) return "";
    const renaming = definition ? '<p class="ux-muted ux-keys"><kbd>F2</kbd> renames it everywhere.</p>' : "";
    return `<p class="ux-equality">${known.reduction}</p><p class="ux-muted">${known.meaning}</p>${renaming}`;
  }
}
