// A native textarea with see-through text, over a coloured copy of just the lines in view.

import { colourLine } from "./colouring.js";
import { sharedText } from "./document.js";
import { escaped } from "./dom.js";

const LINE_HEIGHT = 20;
const SYMBOLS = { error: "✕", warning: "!", note: "i" };
const TEMPLATE = `
  <div class="ux-editor-body">
    <div class="ux-painting" aria-hidden="true"></div>
    <textarea aria-label="Units XML" wrap="off" spellcheck="false" autocapitalize="off"
      autocomplete="off" autocorrect="off" placeholder="Paste or type units XML here"></textarea>
  </div>
  <div class="ux-editor-status" role="status"></div>`;

class Editor {
  data = { marks: [], summary: "", selectedLines: null };
  moves = null;
  starts = [0];
  listening = new AbortController();

  constructor(parent, text) {
    this.text = text;
    this.root = Object.assign(document.createElement("div"), { className: "ux-editor", innerHTML: TEMPLATE });
    parent.append(this.root);
    this.area = this.root.querySelector("textarea");
    this.painting = this.root.querySelector(".ux-painting");
    this.status = this.root.querySelector(".ux-editor-status");
    const on = (target, type, listener) => target.addEventListener(type, listener, { signal: this.listening.signal });
    on(this.area, "input", () => this.onInput());
    on(this.area, "scroll", () => this.paint());
    on(this.area, "blur", () => text.flush());
    on(this.area, "keydown", (event) => this.onKey(event));
    on(this.area, "beforeinput", (event) => {
      if (event.inputType.startsWith("history")) this.travel(event, event.inputType === "historyUndo");
    });
    on(document, "selectionchange", () => this.showStatus());
    on(text, "replaced", ({ detail }) => this.load(detail));
    on(text, "answered", () => this.paintSoon());
    on(document, "ux-lit", ({ detail }) => detail.moved && detail.line && this.scrollTo(detail.line, detail.line));
    on(document, "click", ({ target }) => {
      const place = target.closest("button[data-line]")?.dataset;
      if (place) this.goTo(Number(place.line), Number(place.column));
    });
    new ResizeObserver(() => this.paint()).observe(this.area);
    this.load(0);
  }

  load(caret) {
    const { scrollTop, scrollLeft } = this.area;
    this.area.value = this.text.text;
    // Typing before the text has arrived would be overwritten by it.
    this.area.disabled = this.text.revision === null;
    this.area.setSelectionRange(caret, caret);
    this.index();
    Object.assign(this.area, { scrollTop, scrollLeft });
    this.scrollTo(this.lineAt(caret), this.lineAt(caret));
    this.paint();
  }

  index() {
    const text = this.text.text;
    this.starts = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    this.root.style.setProperty("--digits", Math.max(2, String(this.starts.length).length));
  }

  lineAt(offset) {
    return this.starts.findLastIndex((start) => start <= offset) + 1;
  }

  lineText(line) {
    return this.text.text.slice(this.starts[line - 1], line < this.starts.length ? this.starts[line] - 1 : undefined);
  }

  // The server counts characters, and JavaScript counts UTF-16 units.
  width(line, characters) {
    return [...this.lineText(line).slice(0, characters * 2)].slice(0, characters).join("").length;
  }

  onInput() {
    this.text.type(this.area.value);
    this.index();
    this.paint();
  }

  onKey(event) {
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y")) {
      this.travel(event, key === "z" && !event.shiftKey);
    }
  }

  travel(event, backwards) {
    event.preventDefault();
    this.text.travel(backwards);
  }

  scrollTo(first, last) {
    const { scrollTop, clientHeight } = this.area;
    const top = (first - 1) * LINE_HEIGHT;
    if (top < scrollTop || (last + 1) * LINE_HEIGHT > scrollTop + clientHeight) {
      const spare = clientHeight - (last - first + 1) * LINE_HEIGHT;
      this.area.scrollTop = top - Math.max(spare / 2, 0);
    }
  }

  goTo(line, column) {
    if (line > this.starts.length) return;
    const offset = this.starts[line - 1] + this.width(line, column - 1);
    this.area.setSelectionRange(offset, offset);
    this.area.focus({ preventScroll: true });
    this.root.scrollIntoView({ block: "nearest" });
    this.scrollTo(line, line);
    this.showStatus();
  }

  update(data) {
    this.data = data;
    if (data.jumps && data.selectedLines && data.moves !== this.moves && !this.text.dirty) this.scrollTo(...data.selectedLines);
    this.moves = data.moves;
    this.paintSoon();
  }

  // Painting measures the page, which is best done once all of the results are in it.
  paintSoon() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint());
  }

  paint() {
    const { scrollTop, scrollLeft, clientHeight } = this.area;
    const first = Math.min(Math.max(Math.floor(scrollTop / LINE_HEIGHT), 1), this.starts.length);
    const last = Math.min(first + Math.ceil(clientHeight / LINE_HEIGHT) + 1, this.starts.length);
    const before = this.starts[first - 1] - 1;
    const text = this.text.text;
    const state = { inComment: before >= 0 && text.lastIndexOf("<!--", before) > text.lastIndexOf("-->", before) };
    let html = "";
    for (let line = first; line <= last; line++) html += this.row(line, state);
    if (html !== this.painted) this.painting.innerHTML = this.painted = html;
    this.painting.style.setProperty("--top", `${(first - 1) * LINE_HEIGHT - scrollTop}px`);
    this.painting.style.setProperty("--left", `${-scrollLeft}px`);
    this.showStatus();
  }

  row(line, state) {
    const text = this.lineText(line);
    const marks = this.data.marks.filter((mark) => mark.line === line);
    const [from, to] = this.data.selectedLines ?? [];
    // Until the server has seen the latest text, its columns may be out of date.
    const underlines = (this.text.dirty ? [] : marks.slice(0, 10)).map(({ column, length, severity }) => {
      const [start, end] = [column - 1, column - 1 + length].map((count) => this.width(line, count));
      const underlined = `<u class="ux-${severity}">${escaped(text.slice(start, end)) || " "}</u>`;
      return `<span class="ux-text ux-underline">${escaped(text.slice(0, start))}${underlined}</span>`;
    });
    const symbol = marks.length ? `<b class="ux-mark ux-${marks[0].severity}">${SYMBOLS[marks[0].severity]}</b>` : "";
    return (
      `<div class="ux-row line-${line}${line >= from && line <= to ? " ux-current" : ""}">` +
      `<span class="ux-text">${colourLine(text, state)}</span>${underlines.join("")}` +
      `<span class="ux-number">${symbol}${line}</span></div>`
    );
  }

  showStatus() {
    const line = document.activeElement === this.area ? this.lineAt(this.area.selectionStart) : 0;
    const mark = this.data.marks.find((each) => each.line === line) ?? this.data.marks[0];
    const html = mark
      ? `<b class="ux-mark ux-${mark.severity}">${SYMBOLS[mark.severity]}</b> Line ${mark.line}: ${mark.html}`
      : escaped(this.data.summary);
    if (html !== this.shownStatus) this.status.innerHTML = this.shownStatus = html;
  }
}

export default function ({ data, parentElement }) {
  parentElement.editor ??= new Editor(parentElement, sharedText);
  parentElement.editor.update(data);
  return () => parentElement.isConnected || parentElement.editor.listening.abort();
}
