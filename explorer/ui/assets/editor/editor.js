// An editor for any text: its parts, put together.

/** @import { EditableText } from "./history.js" */
/** @import { Results } from "./surface.js" */
import { create, part } from "../dom.js";
import { Card } from "./card.js";
import { statusHtml } from "./status.js";
import { Surface } from "./surface.js";
import { Writing } from "./writing.js";

const KEYS = "Control+Space suggests. Tab accepts or indents. To leave, press Escape and then Tab.";
const TEMPLATE = `
  <div class="ux-editor-body">
    <div class="ux-painting" aria-hidden="true"></div>
    <div class="ux-measuring" aria-hidden="true"></div>
    <textarea wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
      aria-description="${KEYS}"></textarea>
  </div>
  <div class="ux-editor-foot"><div class="ux-editor-status" role="status"></div></div>`;

export class Editor {
  root = create("div", { className: "ux-editor", innerHTML: TEMPLATE });
  #listening = new AbortController();
  signal = this.#listening.signal;
  #frame = 0;

  /**
   * @param {HTMLElement} parent
   * @param {EditableText} source
   * @param {Results} results
   * @param {{label: string, placeholder: string}} words
   */
  constructor(parent, source, results, { label, placeholder }) {
    parent.append(this.root);
    this.surface = new Surface(this.root, source, results, this.signal);
    this.writing = new Writing(this.surface, this.signal);
    const { surface, writing, signal } = this;
    surface.area.setAttribute("aria-label", label);
    surface.area.placeholder = placeholder;

    const card = new Card(surface, part(this.root, ".ux-editor-body", HTMLElement));
    this.root.append(writing.suggestions.root, card.root);
    writing.addEventListener("moved", () => card.followCaret());
    source.addEventListener("replaced", () => card.hide(), { signal });

    const status = part(this.root, ".ux-editor-status", HTMLElement);
    let said = "";
    surface.addEventListener("painted", () => {
      const html = statusHtml(surface);
      if (html !== said) status.innerHTML = said = html;
    });
  }

  /** @param {Results} results */
  update(results) {
    this.surface.results = results;
    // Painting measures the page, which is best done once all of the results are in it.
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.surface.paint());
  }

  /** Stops listening to the page, if the editor is no longer on it. */
  release() {
    if (!this.root.isConnected) this.#listening.abort();
  }
}
