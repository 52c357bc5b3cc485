// Small choices that this browser keeps between visits. With storage refused, they last until a reload.

import { store, stored } from "../storage.js";

const PREFIX = "units-explorer.";
/** @type {Map<string, string>} */
const chosen = new Map();

/** @param {string} name */
export function preference(name) {
  return chosen.get(name) ?? stored("localStorage", PREFIX + name) ?? null;
}

/**
 * @param {string} name
 * @param {string} value
 */
export function prefer(name, value) {
  chosen.set(name, value);
  store("localStorage", PREFIX + name, value);
}
