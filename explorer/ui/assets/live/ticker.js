// Runs its fragment every second, but not on the heels of a press.
//
// Streamlit's own timer does not wait, and a tick that crosses a change of page leaves the new page blank.

/** @import { Component } from "../loader.js" */

const EVERY = 1000;
const PATIENCE = 10000;

/** @type {Component<null>} */
let mounted;
let pressedAt = 0;

for (const type of ["pointerdown", "click", "keydown"]) {
  window.addEventListener(type, () => (pressedAt = Date.now()), { capture: true });
}

setInterval(() => {
  const isQuiet = Date.now() - pressedAt > (document.querySelector(":--idle") ? EVERY : PATIENCE);
  const isUp = mounted?.parentElement.isConnected && document.querySelector(":--connected");
  if (isQuiet && isUp) mounted.setTriggerValue("tick", Date.now());
}, EVERY);

/** @param {typeof mounted} component */
export default function (component) {
  mounted = component;
}
