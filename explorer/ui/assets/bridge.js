// On every page: keeps the text in step with the server, and sends it clicks on our own HTML.

/** @import { Component } from "./loader.js" */
/** @import { Delivery } from "./editor/document.js" */
import { watchCopyButtons } from "./copying.js";
import { closest } from "./dom.js";
import { act, sharedText } from "./editor/document.js";
import "./frame.js";

const NARROW = matchMedia("(max-width: 640px)");

// New results replace the HTML, which would shut whatever the student had opened.
function rememberFoldings() {
  /** @type {Map<string | undefined, boolean>} */
  const chosen = new Map();
  const restored = new WeakSet();
  document.addEventListener("click", (event) => {
    const folding = closest(event, ".ux-folding > summary")?.parentElement;
    if (!(folding instanceof HTMLDetailsElement)) return;
    restored.add(folding);
    chosen.set(folding.dataset.title, !folding.open);
  });
  new MutationObserver(() => {
    if (chosen.size === 0) return;
    for (const folding of document.querySelectorAll("details")) {
      if (!restored.has(folding)) folding.open = chosen.get(folding.dataset.title) ?? folding.open;
      restored.add(folding);
    }
  }).observe(document.body, { childList: true, subtree: true });
}

document.addEventListener("click", (event) => {
  const message = closest(event, "[data-action]")?.dataset.action;
  if (message) act(JSON.parse(message));
});
addEventListener("beforeunload", (event) => {
  // Text too large for the tab's storage would be lost, so the browser asks first.
  if (!sharedText.save()) event.preventDefault();
});
addEventListener("pagehide", () => sharedText.save());
NARROW.addEventListener("change", () => act({ do: "resize", narrow: NARROW.matches }));
rememberFoldings();
watchCopyButtons();

/** @param {Component<Delivery & {narrow: boolean}>} component */
export default function ({ data, setTriggerValue }) {
  sharedText.receive(data, setTriggerValue);
  if (data.narrow !== NARROW.matches) act({ do: "resize", narrow: NARROW.matches });
}
