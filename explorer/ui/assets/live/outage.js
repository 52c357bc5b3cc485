// While the server cannot be reached, says so in our words. Streamlit's are for a programmer, and cover the page.

import { create } from "../dom.js";

// A short break mends itself unseen.
const GRACE = 3000;

const banner = create("div", {
  className: "ux-notice ux-warning ux-outage",
  role: "alert",
  innerHTML: `<div><strong>The server cannot be reached.</strong>
    Keep this page open. It keeps what you have typed, and reconnects by itself.</div>`,
});
let timer = 0;

function look() {
  if (document.querySelector(":--connected")) {
    clearTimeout(timer);
    timer = 0;
    banner.remove();
    return;
  }
  timer ||= window.setTimeout(() => document.querySelector(":--app")?.append(banner), GRACE);
  // Once it is closed, Streamlit does not open it again until the next break.
  for (const dialog of document.querySelectorAll("[role=dialog]")) {
    const close = dialog.querySelector("button[aria-label=Close]");
    if (close instanceof HTMLElement && dialog.textContent?.includes("Connection error")) close.click();
  }
}

const app = document.querySelector(":--app");
const watcher = new MutationObserver(look);
if (app) watcher.observe(app, { attributes: true });
watcher.observe(document.body, { childList: true, subtree: true });
