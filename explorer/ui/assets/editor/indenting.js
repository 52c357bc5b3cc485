// Indentation: after Enter, and by Tab.

/** @import { Change, Edit, Span } from "./history.js" */
/** @import { Notation } from "./notations/notation.js" */
import { replacing } from "./history.js";

export const INDENT = "  ";

/**
 * @param {string} text
 * @param {number} offset
 */
function lineStart(text, offset) {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/**
 * The blank space at the start of the line that a place is on.
 * @param {string} text
 * @param {number} offset
 */
export function indentAt(text, offset) {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

/**
 * What Tab does to a selection, or with `outwards`, Shift+Tab.
 * @param {string} text
 * @param {Span} selection
 * @param {boolean} outwards
 * @returns {Edit}
 */
export function shifted(text, { start, end }, outwards) {
  if (start === end && !outwards) return [{ start, removed: "", inserted: INDENT }];
  const edit = [];
  let line = lineStart(text, start);
  do {
    const removed = outwards ? (/^( {1,2}|\t)/.exec(text.slice(line, line + 2))?.[0] ?? "") : "";
    if (removed || !outwards) edit.push({ start: line, removed, inserted: outwards ? "" : INDENT });
    line = text.indexOf("\n", line) + 1;
  } while (line > 0 && line < end);
  return edit;
}

/** The indent after Enter is only an offer, so that a text typed with its own indents comes out as typed. */
export class Indenter {
  /** @type {Span | null} */
  #offered = null;

  withdraw() {
    this.#offered = null;
  }

  /**
   * @param {string} text
   * @param {Span} selection
   * @param {Notation} notation
   * @returns {Change}
   */
  newLine(text, { start, end }, notation) {
    const own = indentAt(text, start);
    const following = /^[^\n]*\n([ \t]*)/.exec(text.slice(end, end + 400))?.[1] ?? "";
    const inner = following.length > own.length ? following : own + INDENT;
    const isOpening = notation.opens.test(text.slice(Math.max(lineStart(text, start), start - 400), start));
    const indent = isOpening && !/^[ \t]*<\//.test(text.slice(end, end + 400)) ? inner : own;
    const from = this.#offered?.end === start ? this.#offered.start : start;
    this.#offered = { start: from + 1, end: from + 1 + indent.length };
    return replacing(text, { start: from, end }, `\n${indent}`);
  }

  /**
   * What becomes of the offered indent, now that `typed` is in the text.
   * @param {string} text
   * @param {Change} typed
   * @param {Notation} notation
   * @returns {Change | null}
   */
  settle(text, typed, notation) {
    const offered = this.#offered;
    if (!offered || offered.start === offered.end) return null;
    const caret = typed.start + typed.inserted.length;
    const line = text.slice(offered.start, caret);
    const isOwnIndent = typed.start === offered.end && /^[ \t]+$/.test(typed.inserted);
    const isClosing = notation.closes.test(line) || notation.divides?.test(line);
    if (isOwnIndent || isClosing || typed.start < offered.end || line.includes("\n")) this.withdraw();
    if (isOwnIndent) return replacing(text, offered, "");
    if (!isClosing || typed.start < offered.end) return null;
    const outer = indentAt(text, notation.blockStart(text, offered.start));
    return replacing(text, offered, notation.divides?.test(line) ? outer + INDENT : outer);
  }
}
