// Asks the server for news of the class. A phone in a pocket asks nothing until it is looked at.

/** @import { Component } from "./loader.js" */

let timer = 0;
let tick = () => {
  // There is nobody to ask until the component is on the page.
};

document.addEventListener("visibilitychange", () => tick());

/** @param {Component<{seconds: number}>} component */
export default function ({ data, parentElement, setTriggerValue }) {
  tick = () => {
    if (parentElement.isConnected && !document.hidden) setTriggerValue("tick", true);
  };
  // The beat is kept from run to run, so that a hall's phones stay spread out.
  if (timer === 0) timer = window.setInterval(() => tick(), 1000 * data.seconds);
}
