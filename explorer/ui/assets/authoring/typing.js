// Streamlit sends a box of several lines only when it is left, which is too late for a preview,
// and for a draft that must outlast a reload. So a pause presses its Ctrl+Enter.

import { closest } from "../dom.js";

const PAUSE = 300;
let timer = 0;

document.addEventListener("input", (event) => {
  const box = closest(event, '[class*="st-key-written_"] textarea');
  const send = new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true });
  clearTimeout(timer);
  timer = window.setTimeout(() => box?.dispatchEvent(send), PAUSE);
});

export default function () {}
