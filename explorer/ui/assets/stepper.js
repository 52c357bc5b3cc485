// Steps through slides that the server has built and escaped. A step needs no server.

const REPORT_AFTER = 2000;
const FORWARDS = { ArrowRight: 1, ArrowLeft: -1, PageDown: 1, PageUp: -1, Home: -Infinity, End: Infinity };
const TEMPLATE = `
  <div class="ux-controls">
    <button type="button" class="ux-button" data-by="-1" aria-label="Previous step">← Previous<span> step</span></button>
    <button type="button" class="ux-button ux-primary" data-by="1" aria-label="Next step">Next<span> step</span> →</button>
    <span class="ux-position"></span>
    <progress aria-hidden="true"></progress>
    <label><input type="checkbox"> Show all</label>
  </div>
  <div class="ux-back"></div>
  <ol class="ux-slides" aria-live="polite"></ol>
  <div class="ux-ledger-box"></div>
  <style></style>`;

function actionButton(text, message) {
  const button = Object.assign(document.createElement("button"), { type: "button", className: "ux-link", textContent: text });
  button.dataset.action = JSON.stringify(message);
  return button;
}

class Stepper {
  data = null;
  step = 0;
  timer = null;
  listening = new AbortController();

  constructor(parent) {
    this.root = Object.assign(document.createElement("section"), { className: "ux-card ux-stepper", innerHTML: TEMPLATE });
    this.root.setAttribute("aria-label", "Steps");
    this.root.tabIndex = -1;
    parent.append(this.root);
    const { signal } = this.listening;
    const on = (target, type, listener) => target.addEventListener(type, listener, { signal, capture: true });
    for (const button of this.root.querySelectorAll("[data-by]")) on(button, "click", () => this.move(Number(button.dataset.by)));
    on(this.part("input"), "change", () => this.show(false));
    on(window, "keydown", (event) => this.onKey(event));
    // Whatever is used next, such as Share, must find the server up to date.
    on(document, "pointerdown", ({ target }) => this.root.contains(target) || this.report());
    on(this.root, "focusout", ({ relatedTarget }) => this.root.contains(relatedTarget) || this.report());
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  update(data, send) {
    const old = this.data;
    this.data = data;
    this.send = send;
    const sameMove = old?.view === data.view && old.moves === data.moves;
    if (!sameMove) this.step = data.start;
    else if (old.subject !== data.subject) this.moveTo(0);
    if (sameMove && JSON.stringify(old) === JSON.stringify(data)) return;
    this.step = Math.min(this.step, data.slides.length - 1);
    this.part(".ux-ledger-box").innerHTML = data.ledger;
    const back = data.backTo ? [actionButton(`↩ Back to ${data.backTo}`, { do: "back", view: data.view })] : [];
    this.part(".ux-back").replaceChildren(...back);
    this.show(false);
    // A clicker's keys go to whatever has the focus, which in a frame may be the page around it.
    const lostFocus = old && old.backTo !== data.backTo && document.activeElement === document.body;
    if ((data.presenting && !sameMove) || lostFocus) this.root.focus({ preventScroll: true });
  }

  onKey(event) {
    if (event.key === "Escape") this.report();
    if (!(event.key in FORWARDS) || event.altKey || event.ctrlKey || event.metaKey) return;
    const isInUse = event.target.matches?.("input:not([type=checkbox]), textarea") && !event.key.startsWith("Page");
    const scrolls = event.target.matches?.("[role=region]");
    if (this.data.presenting ? isInUse : scrolls || !this.root.contains(event.target)) return;
    event.preventDefault();
    this.move(FORWARDS[event.key]);
  }

  move(by) {
    this.moveTo(Math.min(Math.max(this.step + by, 0), this.data.slides.length - 1));
    this.show(true);
  }

  moveTo(step) {
    if (step === this.step) return;
    this.step = step;
    if (this.data.view === "explorer" && window.unitsText) window.unitsText.state.step = step;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.report(), REPORT_AFTER);
  }

  report() {
    if (this.timer === null) return;
    clearTimeout(this.timer);
    this.timer = null;
    if (this.root.isConnected) this.send("position", { step: this.step, moves: this.data.moves, view: this.data.view });
  }

  slide({ title, sentence, maths, inside }, index) {
    const item = Object.assign(document.createElement("li"), { value: index + 1 });
    item.innerHTML = `<h2>${title}</h2><p>${sentence} </p><div class="ux-step-maths" role="group" tabindex="0" aria-label="The maths">${maths}</div>`;
    item.classList.toggle("ux-here", index === this.step);
    const { view, subject } = this.data;
    const message = { do: "inside", view, from: subject, step: index, label: inside };
    if (inside) item.querySelector("p").append(actionButton(`Look inside ${inside}`, message));
    return item;
  }

  show(moved) {
    const { slides } = this.data;
    const all = this.part("input").checked;
    const items = all ? slides.map((slide, index) => this.slide(slide, index)) : [this.slide(slides[this.step], this.step)];
    this.part(".ux-slides").replaceChildren(...items);
    this.root.classList.toggle("ux-all", all);
    this.part(".ux-position").textContent = `Step ${this.step + 1} of ${slides.length}`;
    Object.assign(this.part("progress"), { max: slides.length, value: this.step + 1 });
    const [previous, next] = this.root.querySelectorAll("[data-by]");
    const focused = document.activeElement;
    previous.disabled = this.step === 0;
    next.disabled = this.step === slides.length - 1;
    if (focused?.disabled) this.root.focus({ preventScroll: true });
    for (const cell of this.root.querySelectorAll("[data-from]")) {
      const from = Number(cell.dataset.from);
      cell.className = from === this.step ? "ux-changed" : from > this.step && !all ? "ux-later" : "";
    }
    this.light(slides[this.step].lit, moved);
  }

  // A style rule outlasts the redrawing of the graph and the editor's lines.
  light(classes, moved) {
    const selector = classes.map((name) => `.${CSS.escape(name)}`).join(",");
    const rules = selector && `
      :is(.ux-row, mrow):is(${selector}) { background: var(--ux-highlight); }
      .stGraphVizChart svg :is(${selector}) > :is(path, polygon, ellipse) {
        stroke: var(--ux-lit) !important;
        stroke-width: 4px;
      }`;
    if (rules !== this.rules) this.part("style").textContent = this.rules = rules;
    const line = Number(classes.find((name) => name.startsWith("line-"))?.slice(5));
    document.dispatchEvent(new CustomEvent("ux-lit", { detail: { selector, line, moved } }));
  }
}

export default function ({ data, parentElement, setStateValue }) {
  parentElement.stepper ??= new Stepper(parentElement);
  parentElement.stepper.update(data, setStateValue);
  return () => parentElement.isConnected || parentElement.stepper.listening.abort();
}
