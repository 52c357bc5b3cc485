// The editor of the student's own text, joined to the graph, the steps and the findings.

import { closest, part } from "../dom.js";
import { AddUnits } from "./adding.js";
/** @import { Addition } from "./adding.js" */
/** @import { Results } from "./surface.js" */
/** @import { Component } from "../loader.js" */
/** @import { Receipt, Send } from "./document.js" */
import { sharedText } from "./document.js";
import { Editor } from "./editor.js";
import { touches } from "./names.js";

/** @typedef {{id: string, revision: string, line: number, column: number, length: number, is_gentle: boolean}} Destination */
/** @typedef {Results & {receipt: Receipt, moves: number, jumps: boolean, addition: Addition | null, destination: Destination | null}} Data */

const WORDS = { label: "Units XML", placeholder: "Paste or type units here. Type < for suggestions." };

/** @type {WeakMap<HTMLElement, MainEditor>} */
const editors = new WeakMap();
// The last destination that the caret was taken to, on any page.
let reached = "";

class MainEditor extends Editor {
  #adding = new AddUnits();
  #data;
  /** @type {Send | null} */
  send = null;
  #moves = -1;
  // Whether the server may think that a line is being typed.
  #saidTyping = true;
  // Whether the user has put the caret somewhere since the text last changed.
  #hasPlacedCaret = false;

  /**
   * @param {HTMLElement} parent
   * @param {Data} data
   */
  constructor(parent, data) {
    super(parent, sharedText, data, WORDS);
    this.#data = data;
    const { surface, writing, signal } = this;
    signal.addEventListener("abort", () => (sharedText.express = null));
    part(this.root, ".ux-editor-foot", HTMLElement).append(this.#adding.button, this.#adding.form);
    writing.addEventListener("renaming", () => sharedText.checkpoint());
    writing.addEventListener("edited", () => {
      this.#hasPlacedCaret = false;
      sharedText.express = this.send;
      // Any other edit ends the typing by itself.
      if (surface.typingLine) this.#reportCaret();
      else this.#saidTyping = false;
    });
    writing.addEventListener("pasted", (event) => event instanceof CustomEvent && sharedText.reportPaste(event.detail));
    writing.addEventListener("rested", () => this.#isHoldingBack && this.#reportCaret());
    sharedText.addEventListener("replaced", () => (this.#hasPlacedCaret = false), { signal });
    writing.addEventListener("moved", () => this.#onMove());
    surface.area.addEventListener("blur", () => {
      // The next click may be one that leaves the page, and the editor with it.
      sharedText.express = null;
      if (this.#isHoldingBack) this.#reportCaret();
      sharedText.flush();
    });
    sharedText.addEventListener("answered", () => this.update(this.#data), { signal });
    document.addEventListener("ux-lit", (event) => event instanceof CustomEvent && this.#onLit(event.detail), {
      signal,
    });
    document.addEventListener("click", (event) => this.#onClick(event), { signal });
  }

  get #isHoldingBack() {
    return this.#saidTyping && (sharedText.dirty || this.#data.isHalfTyped);
  }

  #reportCaret() {
    const { box, lines, typingLine } = this.surface;
    this.#saidTyping = typingLine > 0;
    sharedText.reportCaret({ ...lines.place(box.caret), typing: this.#saidTyping });
  }

  /** Most moves change nothing on the page, so the server is not troubled with them. */
  #onMove() {
    const { box, lines, notation, text, typingLine } = this.surface;
    const { caret } = box;
    this.#hasPlacedCaret = true;
    const entered = notation.definitions(text).find(({ whole }) => touches(whole, caret));
    const [first, last] = this.#data.selectedLines ?? [0, 0];
    // Where definitions share lines, only the server can tell which of them is selected.
    const isSelected =
      entered && first < last && lines.at(entered.whole.start) === first && !sharedText.isWaitingToSend;
    const isSelectingText = box.selection.start < box.selection.end;
    if ((entered && !isSelected && !isSelectingText) || (this.#isHoldingBack && !typingLine)) this.#reportCaret();
  }

  /** @param {{moved: boolean, line: number}} lit */
  #onLit({ moved, line }) {
    if (moved && line) this.surface.box.scrollTo(line, line);
  }

  /** @param {MouseEvent} event */
  #onClick(event) {
    const place = closest(event, "button[data-line]")?.dataset;
    if (place) this.#goTo(Number(place.line), Number(place.column), 0);
  }

  /**
   * @param {number} line
   * @param {number} column
   * @param {number} length
   */
  #goTo(line, column, length) {
    const { lines } = this.surface;
    if (line > lines.count) return;
    this.writing.select({ start: lines.offset(line, column), end: lines.offset(line, column + length) });
    this.root.scrollIntoView({ block: "nearest" });
  }

  /**
   * The caret comes too, or the next key would jump back to the end of a paste.
   * @param {number} line
   * @param {number} column
   */
  #showGently(line, column) {
    const { box, lines } = this.surface;
    const isInView = lines.top(line) >= box.scrollTop && lines.top(line + 1) <= box.scrollTop + box.area.clientHeight;
    if (!isInView && !this.#hasPlacedCaret) this.writing.startAt(lines.offset(line, column));
  }

  /** @param {Data} data */
  update(data) {
    this.#data = data;
    super.update(data);
    const { area, box } = this.surface;
    // Typing before the text has arrived would be overwritten by it.
    area.disabled = sharedText.revision === null;
    this.#adding.update(data.addition);
    if (this.#saidTyping && !this.surface.typingLine && data.isHalfTyped) {
      // The typing stopped while these results were on their way.
      this.#saidTyping = false;
      sharedText.reportCaret(null);
    }
    const { destination, selectedLines } = data;
    if (destination?.revision === sharedText.revision && destination.id !== reached && !sharedText.dirty) {
      reached = destination.id;
      if (destination.is_gentle) this.#showGently(destination.line, destination.column);
      else this.#goTo(destination.line, destination.column, destination.length);
    } else if (data.jumps && selectedLines && data.moves !== this.#moves && !sharedText.dirty) {
      box.scrollTo(selectedLines[0], selectedLines[1]);
    }
    if (!area.disabled) this.#moves = data.moves;
  }
}

/** @param {Component<Data>} component */
export default function ({ data, parentElement, setTriggerValue }) {
  const editor = editors.get(parentElement) ?? new MainEditor(parentElement, data);
  editors.set(parentElement, editor);
  editor.send = setTriggerValue;
  sharedText.confirm(data.receipt);
  editor.update(data);
  return () => editor.release();
}
