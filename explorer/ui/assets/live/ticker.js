// Asks the server for news of the class. A phone in a pocket asks nothing until it is looked at.

/** @import { Component } from "../loader.js" */
import { act } from "../editor/document.js";

const PATIENCE = 10000;

/** @type {Component<{seconds: number, page: string, answered: number | null}> | null} */
let ticker = null;
let number = 0;
/** @type {number | null} */
let waitingSince = null;

function tick() {
  if (!ticker?.parentElement.isConnected || document.hidden) return;
  if (waitingSince === null) {
    waitingSince = Date.now();
    number += 1;
    ticker.setTriggerValue("tick", { number, page: ticker.data.page });
  } else if (Date.now() - waitingSince > PATIENCE) {
    waitingSince = Date.now();
    // Any action runs the whole page.
    act({ do: "redraw" });
  }
}

document.addEventListener("visibilitychange", tick);

/** @param {NonNullable<typeof ticker>} component */
export default function (component) {
  const { seconds, page, answered } = component.data;
  // The beat is kept from run to run, so that a hall's phones stay spread out.
  if (ticker === null) setInterval(tick, 1000 * seconds);
  if (answered === number || page !== ticker?.data.page) waitingSince = null;
  ticker = component;
}
