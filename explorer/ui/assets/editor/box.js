// The native textarea, which takes the keys and shows the caret and the selection.
//
// A browser goes through the whole of a textarea for every key. So while someone types in a long
// text, it holds only an excerpt round the caret. Anything else brings the whole text back.

/** @import { EditableText, Span } from "./history.js" */
/** @import { Lines } from "./lines.js" */
import { difference, replacing } from "./history.js";

const LONG_TEXT = 30000;
// In lines: how far an excerpt reaches beyond the view, and how near its end the view may come.
const MARGIN = 60;
const NEAREST = 20;
const REST = 3000;
const PADDING = 10;
// With Ctrl or Cmd, any other key may reach beyond the excerpt.
const LOCAL_SHORTCUT = /^(Control|Meta|Shift|Alt.*|Arrow(Left|Right)|Backspace|Delete|[ cvxyz])$/i;

export class Box {
  #text;
  #lines;
  // What the textarea holds, and the lengths of what it leaves out.
  #held = "";
  #before = 0;
  #after = 0;
  /** @type {Span} */
  #replaced = { start: 0, end: 0 };
  isComposing = false;
  /** @type {number | undefined} */
  #timer;

  /**
   * @param {HTMLTextAreaElement} area
   * @param {EditableText} text
   * @param {Lines} lines
   */
  constructor(area, text, lines) {
    this.area = area;
    this.#text = text;
    this.#lines = lines;
    for (const type of ["blur", "pointerdown", "wheel"]) {
      area.addEventListener(type, () => this.#showWhole(), { passive: true });
    }
    area.addEventListener("keydown", (event) => {
      const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && !LOCAL_SHORTCUT.test(event.key);
      if (isShortcut || event.key.startsWith("Page")) this.#showWhole();
      else if (this.#isExcerpt) this.#showWholeAtRest();
    });
    area.addEventListener("beforeinput", () => {
      this.#replaced = this.selection;
    });
    for (const type of ["compositionstart", "compositionend"]) {
      area.addEventListener(type, () => {
        this.isComposing = type === "compositionstart";
      });
    }
  }

  get #isExcerpt() {
    return this.#before + this.#after > 0;
  }

  get hasFocus() {
    return document.activeElement === this.area;
  }

  /** @returns {Span} */
  get selection() {
    const { selectionStart: start, selectionEnd: end } = this.area;
    // "Select all", chosen from a menu, means all of the text.
    if (start === 0 && end === this.#held.length) return { start, end: this.#before + end + this.#after };
    return { start: this.#before + start, end: this.#before + end };
  }

  get caret() {
    return this.area.selectionDirection === "backward" ? this.selection.start : this.selection.end;
  }

  get scrollTop() {
    return this.area.scrollTop + this.#lines.top(this.#lines.at(this.#before));
  }

  set scrollTop(top) {
    this.area.scrollTop = top - this.#lines.top(this.#lines.at(this.#before));
  }

  get linesInView() {
    const top = this.scrollTop;
    return { first: this.#lines.atHeight(top - PADDING), last: this.#lines.atHeight(top + this.area.clientHeight) };
  }

  /** What the user has just done to the textarea, as a change to the whole text. */
  takeChange() {
    const [old, value, whole] = [this.#held, this.area.value, this.#text.text];
    const hadAll = this.#replaced.end - this.#replaced.start === whole.length;
    const start = Math.min(this.#replaced.start - this.#before, this.area.selectionEnd);
    const tail = value.slice(this.area.selectionEnd);
    this.#replaced = { start: 0, end: 0 };
    this.#held = value;
    if (hadAll && this.#isExcerpt) {
      this.#before = this.#after = 0;
      return difference(whole, value);
    }
    if (value === old) return null;
    // The selection says which of two like letters was typed, and that a paste replaced them all.
    const end = old.length - tail.length;
    const isAtCaret = start >= 0 && start <= end && old.endsWith(tail) && old.startsWith(value.slice(0, start));
    const change = isAtCaret
      ? replacing(old, { start, end }, value.slice(start, value.length - tail.length))
      : difference(old, value);
    return { ...change, start: this.#before + change.start };
  }

  /** Makes the next key quick, once this one has been painted. */
  prepareForTyping() {
    if (this.#text.text.length < LONG_TEXT) return;
    this.#showWholeAtRest();
    requestAnimationFrame(() =>
      setTimeout(() => {
        const needsExcerpt = this.hasFocus && (!this.#isExcerpt || this.#isNearEnd());
        if (needsExcerpt && !this.isComposing) this.show(this.selection, this.scrollTop, true);
      }),
    );
  }

  /** After the caret or the view has moved. */
  keepInReach() {
    if (this.#isExcerpt && this.#isNearEnd()) this.#showWhole();
  }

  #isNearEnd() {
    const { first, last } = this.#linesRound(this.selection, this.scrollTop, NEAREST);
    return (
      this.#lines.span(first).start < this.#before || this.#lines.span(last).end > this.#before + this.#held.length
    );
  }

  /**
   * @param {Span} selection
   * @param {number} top
   * @param {number} margin
   */
  #linesRound({ start, end }, top, margin) {
    const lines = this.#lines;
    const first = Math.min(lines.at(start), lines.atHeight(top));
    const last = Math.max(lines.at(end), lines.atHeight(top + this.area.clientHeight));
    return { first: Math.max(first - margin, 1), last: Math.min(last + margin, lines.count) };
  }

  #showWhole() {
    if (this.#isExcerpt && !this.isComposing) this.show(this.selection, this.scrollTop, false);
  }

  #showWholeAtRest() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#showWhole(), REST);
  }

  /**
   * Puts the text, as it now is, into the textarea.
   * @param {Span} selection
   * @param {number} top
   * @param {boolean} isTyping
   */
  show(selection, top, isTyping) {
    const { text } = this.#text;
    const { scrollLeft, selectionDirection } = this.area;
    const { first, last } = this.#linesRound(selection, top, MARGIN);
    const isExcerpt = isTyping && text.length >= LONG_TEXT;
    const end = isExcerpt ? this.#lines.span(last).end : text.length;
    this.#before = isExcerpt ? this.#lines.span(first).start : 0;
    this.#after = text.length - end;
    this.isComposing = false;
    this.area.value = this.#held = text.slice(this.#before, end);
    this.area.setSelectionRange(selection.start - this.#before, selection.end - this.#before, selectionDirection);
    this.area.classList.toggle("ux-excerpt", this.#isExcerpt);
    this.area.scrollLeft = scrollLeft;
    this.scrollTop = top;
    if (isExcerpt) this.#showWholeAtRest();
  }

  /**
   * Scrolls only if some of these lines are out of view.
   * @param {number} first
   * @param {number} last
   */
  scrollTo(first, last) {
    const [top, bottom] = [this.#lines.top(first), this.#lines.top(last + 1) + PADDING];
    const [now, height] = [this.scrollTop, this.area.clientHeight];
    if (top >= now && bottom <= now + height) return;
    const isJustBelow = top > now && top <= now + height && bottom - top < height;
    const wanted = isJustBelow ? bottom - height : top - Math.max((height - (bottom - top)) / 2, 0);
    if (this.#isExcerpt) this.show(this.selection, wanted, isJustBelow);
    else this.scrollTop = wanted;
  }
}
