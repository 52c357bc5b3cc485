// The list of completions. The focus stays in the textarea, which points at the active one.

/** @import { Completion, Option } from "./notations/notation.js" */
import { closest, create, escaped, part } from "../dom.js";
import { placeBeside } from "./popup.js";

const MOST_SHOWN = 100;
const TEMPLATE = `<ul role="listbox" aria-label="Suggestions" tabindex="0"></ul>
  <p aria-hidden="true"><kbd>Tab</kbd> accepts · <kbd>↑</kbd> <kbd>↓</kbd> choose · <kbd>Esc</kbd> closes</p>`;
let listsMade = 0;

/**
 * The likeliest first: the very name, then those that start so, then those that contain it.
 * @param {Completion} completion
 */
function matching({ typed, options }) {
  const lower = typed.toLowerCase();
  /** @type {((label: string) => boolean)[]} */
  const tests = [
    (label) => label === typed,
    (label) => label.startsWith(typed),
    (label) => label.toLowerCase().startsWith(lower),
    (label) => typed.length > 2 && label.toLowerCase().includes(lower),
  ];
  return [...new Set(tests.flatMap((test) => options.filter(({ label }) => test(label))))].slice(0, MOST_SHOWN);
}

export class Suggestions {
  root = create("div", { className: "ux-popup ux-suggestions", innerHTML: TEMPLATE, hidden: true });
  #list = part(this.root, "ul", HTMLUListElement);
  #area;
  #onAccept;
  /** @type {Completion | null} */
  #shown = null;
  #active = 0;
  // Enter starts a new line, unless the list was asked for or its arrows were used.
  isWanted = false;

  /**
   * @param {HTMLTextAreaElement} area
   * @param {(completion: Completion, option: Option) => void} onAccept
   */
  constructor(area, onAccept) {
    this.#area = area;
    this.#onAccept = onAccept;
    this.#list.id = `ux-suggestions-${++listsMade}`;
    area.setAttribute("aria-autocomplete", "list");
    area.setAttribute("aria-haspopup", "listbox");
    this.root.addEventListener("mousedown", (event) => event.preventDefault());
    this.root.addEventListener("click", (event) => {
      const item = closest(event, "li");
      if (item) this.#accept([...this.#list.children].indexOf(item));
    });
  }

  get isOpen() {
    return this.#shown !== null;
  }

  /**
   * @param {Completion | null} completion
   * @param {(offset: number) => DOMRect | null} locate
   */
  show(completion, locate) {
    const options = completion ? matching(completion) : [];
    const anchor = completion && options.length > 0 && locate(completion.start);
    if (!anchor) return this.close();
    this.#shown = { ...completion, options };
    this.#list.innerHTML = options
      .map(({ label, meaning }, index) => {
        const words = `<b>${escaped(label)}</b> <span>${meaning}</span>`;
        return `<li role="option" id="${this.#list.id}-${index}" aria-selected="false">${words}</li>`;
      })
      .join("");
    this.#area.setAttribute("aria-controls", this.#list.id);
    placeBeside(this.root, anchor, "below");
    this.#activate(0);
  }

  close() {
    this.isWanted = false;
    if (!this.#shown) return;
    this.#shown = null;
    this.root.hidden = true;
    this.#area.removeAttribute("aria-controls");
    this.#area.removeAttribute("aria-activedescendant");
  }

  /**
   * Returns whether the key was for the list.
   * @param {KeyboardEvent} event
   */
  takeKey({ key, shiftKey, ctrlKey, metaKey, altKey }) {
    if (!this.#shown || shiftKey || ctrlKey || metaKey || altKey) return false;
    const count = this.#shown.options.length;
    if (key === "ArrowDown" || key === "ArrowUp") {
      this.isWanted = true;
      this.#activate((this.#active + (key === "ArrowDown" ? 1 : count - 1)) % count);
      return true;
    }
    const accepts = key === "Tab" || (key === "Enter" && this.isWanted);
    if (accepts) this.#accept(this.#active);
    return accepts;
  }

  /** @param {number} index */
  #activate(index) {
    const list = this.#list;
    list.children[this.#active]?.setAttribute("aria-selected", "false");
    this.#active = index;
    const item = part(list, `li:nth-child(${index + 1})`, HTMLLIElement);
    item.setAttribute("aria-selected", "true");
    this.#area.setAttribute("aria-activedescendant", item.id);
    const lowest = item.offsetTop + item.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), item.offsetTop);
  }

  /** @param {number} index */
  #accept(index) {
    const shown = this.#shown;
    this.close();
    if (shown) this.#onAccept(shown, shown.options[index]);
  }
}
