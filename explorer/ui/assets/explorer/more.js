// Shows and hides the rest of a row of controls. layout.css does the hiding.

/** @import { Component } from "../loader.js" */
import { create } from "../dom.js";

/** @param {Component<{label: string}>} component */
export default function ({ data, parentElement }) {
  if (parentElement.querySelector(".ux-tuck")) return;
  const button = create("button", { type: "button", className: "ux-button ux-tuck", textContent: "More" });
  button.setAttribute("aria-label", data.label);
  button.setAttribute("aria-expanded", "false");
  button.addEventListener("click", () => {
    const isOpen = parentElement.closest(":--row")?.toggleAttribute("data-open");
    button.setAttribute("aria-expanded", String(isOpen));
  });
  parentElement.append(button);
}
