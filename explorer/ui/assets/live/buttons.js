import { closest } from "../dom.js";

/** The lecturer's next button takes the place of the last, so a double click would press both. */
export function ignoreDoubleClicks() {
  /** @param {MouseEvent} event */
  const swallow = (event) => {
    if (event.detail > 1 && closest(event, ".st-key-class_row button")) event.stopPropagation();
  };
  window.addEventListener("click", swallow, { capture: true });
}
