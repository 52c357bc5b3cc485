// Keeps the course's progress in the browser's storage. ui/course/saving.py explains the exchange.

/** @import { Component } from "../loader.js" */
import * as storage from "../storage.js";

/** @typedef {{session: string, taken: number, text: string | null}} Data */

const STORAGE_KEY = "cellml-units-explorer:progress";

/** `stored` is null where the browser refuses storage. */
let offer = { session: "", number: 0, stored: /** @type {string | null} */ (""), saved: "" };
/** What the storage held when this tab last looked or wrote. */
let known = offer.stored;
/** The progress that the server last gave this tab to store. */
let saved = "";
let isRefused = false;

function read() {
  const text = isRefused ? undefined : storage.stored("localStorage", STORAGE_KEY);
  return text === undefined ? null : (text ?? "");
}

/** @param {Component<Data>} component */
function exchange(component) {
  const { session, taken, text } = component.data;
  const stored = read();
  if (session !== offer.session && stored !== null && (stored === text || stored === "")) {
    // There is nothing to tell, and a needless run could swallow the student's first click.
    offer = { session, number: 0, stored, saved };
    known = stored;
  } else if (session !== offer.session || stored !== known) {
    offer = { session, number: Math.max(offer.number, taken) + 1, stored, saved };
    known = stored;
  }
  if (taken < offer.number) {
    component.setStateValue("offer", offer);
  } else if (text !== null && stored !== null) {
    if (storage.store("localStorage", STORAGE_KEY, text)) {
      known = text;
      saved = text;
    } else {
      isRefused = true;
      exchange(component);
    }
  }
}

/** @type {Component<Data> | null} */
let mounted = null;

// Another tab has changed the progress.
addEventListener("storage", ({ key }) => {
  if ((key === STORAGE_KEY || key === null) && mounted?.parentElement.isConnected) exchange(mounted);
});

/** @param {Component<Data>} component */
export default function (component) {
  mounted = component;
  exchange(component);
}
