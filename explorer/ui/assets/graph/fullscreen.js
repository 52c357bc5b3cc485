// Spreads a panel over the window with CSS, which works on an iPhone and in any frame. Where the
// browser allows it, the window then takes the whole screen too.

/**
 * Everything on the page that neither is the element nor holds it.
 * @param {Element} element
 * @returns {HTMLElement[]}
 */
function allAround(element) {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  const siblings = [...parent.children].filter((child) => child instanceof HTMLElement);
  return [...siblings.filter((sibling) => sibling !== element), ...allAround(parent)];
}

export class FullScreen {
  /** @type {AbortController | null} */
  #session = null;

  /**
   * @param {HTMLElement} panel
   * @param {() => void} onChange
   */
  constructor(panel, onChange) {
    this.panel = panel;
    this.onChange = onChange;
  }

  get isOn() {
    return this.#session !== null;
  }

  enter() {
    this.#session = new AbortController();
    const { signal } = this.#session;
    const covered = allAround(this.panel).filter((element) => !element.inert);
    const cover = (/** @type {boolean} */ isCovered) => {
      for (const element of covered) element.inert = isCovered;
      this.panel.toggleAttribute("data-full-screen", isCovered);
    };
    cover(true);
    signal.addEventListener("abort", () => cover(false));
    addEventListener("keydown", (event) => this.#onKey(event), { signal, capture: true });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.leave(), { signal });
    if (document.fullscreenEnabled && !document.fullscreenElement) this.#takeScreen(signal);
    this.onChange();
  }

  leave() {
    if (!this.#session) return;
    this.#session.abort();
    this.#session = null;
    this.onChange();
  }

  /** @param {AbortSignal} signal */
  async #takeScreen(signal) {
    // If the browser refuses, the panel still fills the window.
    await document.documentElement.requestFullscreen().catch(() => {});
    const giveBack = () => document.fullscreenElement && document.exitFullscreen().catch(() => {});
    if (signal.aborted) giveBack();
    else signal.addEventListener("abort", giveBack);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key !== "Escape") return;
    // In the presenter, the same press would also leave the page.
    event.stopImmediatePropagation();
    this.leave();
  }
}
