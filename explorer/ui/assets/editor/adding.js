// "Add units": the server writes a definition for a quantity such as `mmol / (l min)`.

import { create, part } from "../dom.js";
import { act } from "./document.js";

/** @typedef {{number: number, problem: string}} Addition The answer to a request. Its problem is HTML, or empty. */

const TEMPLATE = `
  <label>Units to add
    <input placeholder="such as mmol / (l min)" maxlength="300" autocomplete="off" autocapitalize="off"
      autocorrect="off" spellcheck="false" enterkeyhint="done"></label>
  <button class="ux-button ux-primary">Add</button>
  <button type="button" class="ux-button">Cancel</button>
  <p role="alert"></p>`;

export class AddUnits {
  button = create("button", { type: "button", className: "ux-button ux-add-units", textContent: "Add units" });
  form = create("form", { className: "ux-popup ux-adding", innerHTML: TEMPLATE, hidden: true });
  #field = part(this.form, "input", HTMLInputElement);
  #problem = part(this.form, "p", HTMLElement);
  // The number of the request that has yet to be answered.
  #awaited = 0;

  constructor() {
    this.button.setAttribute("aria-expanded", "false");
    this.button.addEventListener("click", () => this.#setOpen(Boolean(this.form.hidden)));
    part(this.form, "[type=button]", HTMLElement).addEventListener("click", () => this.#setOpen(false));
    this.form.addEventListener("keydown", ({ key }) => key === "Escape" && this.#setOpen(false));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#awaited = Date.now();
      act({ do: "add", expression: this.#field.value, number: this.#awaited });
    });
  }

  /** @param {boolean} isOpen */
  #setOpen(isOpen) {
    this.form.hidden = !isOpen;
    this.button.setAttribute("aria-expanded", `${isOpen}`);
    this.#problem.replaceChildren();
    (isOpen ? this.#field : this.button).focus();
  }

  /** @param {Addition | null} addition */
  update(addition) {
    if (addition?.number !== this.#awaited) return;
    this.#awaited = 0;
    this.#problem.innerHTML = addition.problem;
    if (addition.problem) return;
    this.#field.value = "";
    this.#setOpen(false);
  }
}
