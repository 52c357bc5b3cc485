// A coloured copy of just the lines in view, which shows through the textarea.

/** @import { Span } from "./history.js" */
/** @import { Box } from "./box.js" */
/** @import { Lines } from "./lines.js" */
/** @import { Notation, Token } from "./notations/notation.js" */
import { escaped } from "../dom.js";

/**
 * A finding, at the server's line and column.
 * @typedef {object} Mark
 * @property {number} line
 * @property {number} column
 * @property {number} length
 * @property {"error" | "warning" | "note"} severity
 * @property {string} html
 * @property {string} fix As HTML, or empty.
 */

/**
 * @typedef {object} Scene
 * @property {string} text
 * @property {Notation} notation
 * @property {Mark[]} marks
 * @property {boolean} marksAreStale The server has yet to see this text, so columns may be out.
 * @property {number[] | null} selectedLines
 * @property {Span[]} linked The names that are being renamed together.
 */

const SYMBOLS = { error: "✕", warning: "!", note: "i" };
const MOST_COLOURED = 30000;
const MOST_UNDERLINES = 10;

/** @param {Mark} mark */
export function symbolOf({ severity }) {
  return `<b class="ux-mark ux-${severity}">${SYMBOLS[severity]}</b>`;
}

/**
 * @param {Mark} mark
 * @param {Lines} lines
 * @returns {Span}
 */
export function spanOf({ line, column, length }, lines) {
  return { start: lines.offset(line, column), end: lines.offset(line, column + length) };
}

/**
 * @param {Scene} scene
 * @param {Span} line
 * @param {Token[]} tokens
 */
function coloured({ text, linked }, line, tokens) {
  let html = "";
  let position = line.start;
  for (const token of tokens.filter(({ start, end }) => start < line.end && end > line.start)) {
    const [start, end] = [Math.max(token.start, line.start), Math.min(token.end, line.end)];
    const style = linked.some((name) => name.start === start) ? "linked" : token.kind;
    html += escaped(text.slice(position, start));
    html += `<span class="ux-${style}" data-at="${start}">${escaped(text.slice(start, end))}</span>`;
    position = end;
  }
  return html + escaped(text.slice(position, line.end));
}

export class Painting {
  #root;
  #box;
  #lines;
  #html = "";

  /**
   * @param {HTMLElement} root
   * @param {Box} box
   * @param {Lines} lines
   */
  constructor(root, box, lines) {
    this.#root = root;
    this.#box = box;
    this.#lines = lines;
  }

  /** @param {Scene} scene */
  paint(scene) {
    const { first, last } = this.#box.linesInView;
    const [top, left] = [this.#lines.top(first) - this.#box.scrollTop, -this.#box.area.scrollLeft];
    const start = this.#lines.span(first).start;
    const end = Math.min(this.#lines.span(last).end, start + MOST_COLOURED);
    const tokens = scene.notation.tokens(scene.text, { start, end });
    let html = "";
    for (let line = first; line <= last; line++) html += this.#row(scene, line, tokens);
    if (html !== this.#html) this.#root.innerHTML = this.#html = html;
    this.#root.style.setProperty("--top", `${top}px`);
    this.#root.style.setProperty("--left", `${left}px`);
  }

  /**
   * @param {Scene} scene
   * @param {number} line
   * @param {Token[]} tokens
   */
  #row(scene, line, tokens) {
    const { text } = scene;
    const span = this.#lines.span(line);
    const marks = scene.marks.filter((mark) => mark.line === line);
    const underlines = (scene.marksAreStale ? [] : marks.slice(0, MOST_UNDERLINES)).map((mark) => {
      const { start, end } = spanOf(mark, this.#lines);
      const [before, after] = [text.slice(span.start, start), text.slice(end, span.end)].map(escaped);
      const marked = `<u class="ux-${mark.severity}" data-at="${start}">${escaped(text.slice(start, end)) || " "}</u>`;
      return `<span class="ux-text ux-underline">${before}${marked}${after}</span>`;
    });
    const [from, to] = scene.selectedLines ?? [0, 0];
    const height = this.#lines.top(line + 1) - this.#lines.top(line);
    return (
      `<div class="ux-row line-${line}${line >= from && line <= to ? " ux-current" : ""}" style="height:${height}px">` +
      `<span class="ux-text">${coloured(scene, span, tokens)}</span>${underlines.join("")}` +
      `<span class="ux-number" data-line="${line}">${marks.length ? symbolOf(marks[0]) : ""}${line}</span></div>`
    );
  }

  /**
   * Where a place in the text is on the screen, if its line is painted.
   * @param {number} offset
   */
  rectangleAt(offset) {
    const line = this.#lines.at(offset);
    const row = this.#root.querySelector(`.line-${line} > .ux-text`);
    if (!row) return null;
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    let remaining = offset - this.#lines.span(line).start;
    for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
      if (remaining <= node.length) {
        const range = new Range();
        range.setStart(node, Math.max(remaining - 1, 0));
        range.setEnd(node, remaining);
        const last = [...range.getClientRects()].at(-1);
        if (last) return new DOMRect(last.right, last.top, 0, last.height);
      }
      remaining = Math.max(remaining - node.length, 0);
    }
    const { left, top, height } = row.getBoundingClientRect();
    return new DOMRect(left, top, 0, height);
  }

  /**
   * What is painted under the pointer: a line's number, or the starts of a token and of marks.
   * @param {MouseEvent} event
   */
  under({ clientX, clientY }) {
    const found = document.elementsFromPoint(clientX, clientY).filter((each) => this.#root.contains(each));
    const places = found.flatMap((each) => (each instanceof HTMLElement ? [each.dataset] : []));
    const line = places.find((place) => place.line)?.line;
    const offsets = places.flatMap(({ at }) => (at && !line ? [Number(at)] : []));
    return { line: Number(line ?? 0), offsets };
  }
}
