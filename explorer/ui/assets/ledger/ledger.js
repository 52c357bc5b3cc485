// The ledger that a student fills in. The server draws and marks it; the cells' text lives here.

/** @import { Component } from "../loader.js" */
import { closest, create, part } from "../dom.js";
import { light } from "../stepper/lighting.js";
import { keepDraft, keptDraft } from "../storage.js";

/**
 * @typedef {object} Data
 * @property {string} html
 * @property {string[][]} cells The answer to start from.
 * @property {string} keptAs The name under which the tab keeps the cells through a reload, if any.
 * @property {string[][] | null} marked The cells that the marks are about.
 * @property {string[][]} lit For each row, the classes of its lines and its arrow.
 * @property {string} blamed Selects the attribute behind the first wrong cell.
 * @property {boolean} isAskedFor Whether a button has just brought it to the page.
 * @property {boolean} isReported Whether the server is told of the answer, or a script reads it.
 */

const HAS_KEYBOARD = matchMedia("(pointer: fine)");
const ROWS_DOWN = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
]);

// The cells of each ledger as they were left. The server can miss a report that a click follows closely.
/** @type {Map<string, string[][]>} */
const left = new Map();

class Sheet {
  root = create("div", {
    className: "ux-stack",
    innerHTML: '<div></div><style></style><style></style><input type="hidden" class="ux-answer-text">',
  });
  listening = new AbortController();
  html = "";
  reported = "";

  /** @param {Component<Data>} component */
  constructor(component) {
    const { root } = this;
    this.component = component;
    const { cells, keptAs } = component.data;
    /** @type {string[][]} */
    this.cells = JSON.parse(keptDraft(keptAs) ?? "null") ?? left.get(component.key) ?? cells;
    component.parentElement.append(root);
    root.addEventListener("input", () => this.onInput());
    root.addEventListener("keydown", (event) => this.onKey(event));
    root.addEventListener("focusin", (event) => this.lightRow(closest(event, "[data-row]")));
    // Whatever is pressed next, such as Check, must find the server up to date.
    root.addEventListener("focusout", ({ relatedTarget }) => this.reportUnlessCell(relatedTarget));
    const options = { capture: true, signal: this.listening.signal };
    document.addEventListener("pointerdown", ({ target }) => this.reportUnlessCell(target), options);
  }

  get rows() {
    return [...this.root.querySelectorAll("[data-row]")].map((row) => [...row.querySelectorAll("input")]);
  }

  /** As `Ledger.cells_of` reads it. */
  get text() {
    return this.cells.map((row) => row.map((cell) => cell.replace(/[|;]/g, "¦").trim()).join("|")).join(";");
  }

  /** @param {Component<Data>} component */
  update(component) {
    const { html, blamed, marked } = component.data;
    const isNew = !this.html;
    const isNewlyMarked = !isNew && JSON.stringify(marked) !== JSON.stringify(this.component.data.marked);
    this.component = component;
    if (html !== this.html) this.draw(html);
    part(this.root, "style + style", HTMLElement).textContent =
      blamed && `${blamed} { background: var(--ux-blamed); box-shadow: 0 2px var(--ux-error); color: var(--ux-ink); }`;
    this.onInput();
    if (isNew && !left.has(component.key)) this.reported = this.text;
    if (isNew && component.data.isAskedFor && document.activeElement?.matches("body, button")) this.arrive();
    const slip = this.root.querySelector("input[data-first]");
    if (isNewlyMarked && slip instanceof HTMLInputElement) {
      // On a phone, the keyboard would cover what is said of the cell.
      if (HAS_KEYBOARD.matches) slip.focus({ preventScroll: true });
      this.root.querySelector(".ux-notice")?.scrollIntoView({ block: "nearest" });
    }
    this.lightRow((this.root.querySelector(":focus") ?? slip)?.closest("[data-row]"), isNewlyMarked);
  }

  arrive() {
    const scales = this.rows.map(([scale]) => scale).filter((cell) => cell.type === "text");
    const first = scales.find((cell) => !cell.value) ?? scales[0];
    if (HAS_KEYBOARD.matches) first.focus({ preventScroll: true });
    this.root.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} html */
  draw(html) {
    const focused = this.rows.flat().findIndex((cell) => cell.matches(":focus"));
    this.html = part(this.root, "div", HTMLElement).innerHTML = html;
    for (const [number, row] of this.rows.entries()) {
      for (const [column, cell] of row.entries()) if (cell.type === "text") cell.value = this.cells[number][column];
    }
    this.rows.flat()[focused]?.focus({ preventScroll: true });
  }

  /** A mark is about the text that was checked, so it goes when that is changed. */
  onInput() {
    const { marked, keptAs } = this.component.data;
    this.cells = this.rows.map((row, number) =>
      row.map((cell, column) => {
        cell.classList.toggle("ux-edited", marked !== null && cell.value.trim() !== marked[number][column]);
        return cell.value;
      }),
    );
    part(this.root, ".ux-answer-text", HTMLInputElement).value = this.text;
    keepDraft(keptAs, JSON.stringify(this.cells));
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { target, key } = event;
    if (!(target instanceof HTMLInputElement) || event.isComposing) return;
    const rows = this.rows.filter(([scale]) => scale.type === "text");
    const row = rows.findIndex((cells) => cells.includes(target));
    const down = ROWS_DOWN.get(key);
    if (key === "Enter") {
      const next = rows.flat()[rows.flat().indexOf(target) + 1];
      if (next && !event.ctrlKey && !event.metaKey) next.focus();
      else this.submit();
    } else if (down) rows[row + down]?.[rows[row].indexOf(target)].focus();
    else return;
    event.preventDefault();
  }

  submit() {
    this.reportUnlessCell(null);
    if (this.component.data.isReported) this.component.setTriggerValue("submit", true);
  }

  /** @param {EventTarget | null} next */
  reportUnlessCell(next) {
    const isCell = next instanceof HTMLInputElement && this.root.contains(next);
    if (isCell || this.text === this.reported || !this.component.data.isReported) return;
    this.reported = this.text;
    left.set(this.component.key, this.cells);
    this.component.setStateValue("text", this.text);
  }

  /**
   * @param {Element | null | undefined} row
   * @param {boolean} reveals Whether the editor and the graph should bring it into view.
   */
  lightRow(row, reveals = false) {
    const lit = row instanceof HTMLElement ? this.component.data.lit[Number(row.dataset.row)] : [];
    light(part(this.root, "style", HTMLStyleElement), { slide: { lit } }, null, reveals);
  }
}

/** @type {WeakMap<HTMLElement, Sheet>} */
const sheets = new WeakMap();

/** @param {Component<Data>} component */
export default function (component) {
  const { parentElement } = component;
  const sheet = sheets.get(parentElement) ?? new Sheet(component);
  sheets.set(parentElement, sheet);
  sheet.update(component);
  return () => parentElement.isConnected || sheet.listening.abort();
}
