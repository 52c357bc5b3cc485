// Where each line of a text starts, and how far down the editor it lies. Lines count from 1.

import { create } from "../dom.js";

export const LINE_HEIGHT = 20;
// A line this short fits any editor, so it need not be measured.
const NEVER_WRAPS = 12;
const MOST_REMEMBERED = 50000;

/**
 * The index of the last of some ascending numbers that is not above `limit`.
 * @param {number[]} numbers
 * @param {number} limit
 */
function lastAtMost(numbers, limit) {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (numbers[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Lines {
  #text = "";
  #starts = [0];
  /** @type {number[] | null} Where lines wrap: the top of each, then the bottom of the last. */
  #tops = null;
  /** @type {Map<string, number>} */
  #heights = new Map();
  #ruler;

  /** @param {HTMLElement} ruler A hidden element in which text wraps as it does in the editor. */
  constructor(ruler) {
    this.#ruler = ruler;
  }

  get count() {
    return this.#starts.length;
  }

  /**
   * @param {string} text
   * @param {boolean} wraps
   */
  index(text, wraps) {
    this.#text = text;
    this.#starts = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
    this.#tops = wraps ? this.#measured(text.split("\n")) : null;
  }

  forgetHeights() {
    this.#heights.clear();
  }

  /** @param {string[]} lines */
  #measured(lines) {
    if (this.#heights.size > MOST_REMEMBERED) this.forgetHeights();
    const unknown = [...new Set(lines.filter((line) => line.length > NEVER_WRAPS && !this.#heights.has(line)))];
    const rows = unknown.map((line) => this.#ruler.appendChild(create("div", { textContent: line })));
    for (const [index, row] of rows.entries()) this.#heights.set(unknown[index], row.offsetHeight);
    this.#ruler.replaceChildren();
    const tops = [0];
    for (const line of lines) tops.push(tops[tops.length - 1] + (this.#heights.get(line) || LINE_HEIGHT));
    return tops;
  }

  /** @param {number} offset */
  at(offset) {
    return lastAtMost(this.#starts, offset) + 1;
  }

  /** @param {number} line */
  span(line) {
    const end = line < this.count ? this.#starts[line] - 1 : this.#text.length;
    return { start: this.#starts[line - 1] ?? end, end };
  }

  /** @param {number} line */
  top(line) {
    return this.#tops ? this.#tops[Math.min(line - 1, this.count)] : (line - 1) * LINE_HEIGHT;
  }

  /** @param {number} height */
  atHeight(height) {
    const index = this.#tops ? lastAtMost(this.#tops, height) : Math.floor(height / LINE_HEIGHT);
    return Math.min(Math.max(index + 1, 1), this.count);
  }

  /**
   * The server counts characters, and JavaScript counts UTF-16 units.
   * @param {number} line
   * @param {number} column
   */
  offset(line, column) {
    const { start, end } = this.span(line);
    let offset = start;
    for (let passed = 1; passed < column && offset < end; passed++) {
      offset += (this.#text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }

  /** @param {number} offset */
  place(offset) {
    const line = this.at(offset);
    const before = this.#text.slice(this.span(line).start, offset);
    return { line, column: before.replace(/[\udc00-\udfff]/g, "").length + 1 };
  }
}
