// Keeps texts of the server's in the browser's storage. ui/storing.py explains the exchange.

/** @import { Component } from "./loader.js" */
import * as storage from "./storage.js";

/** @typedef {Component<{name: string, session: string, taken: number, text: string | null}>} Mounted */

class Store {
  /** `stored` is null where the browser refuses storage. */
  #offer = { session: "", number: 0, stored: /** @type {string | null} */ (""), saved: "" };
  /** What the storage held when this tab last looked or wrote. */
  #known = this.#offer.stored;
  /** The text that the server last gave this tab to store. */
  #saved = "";
  #isRefused = false;

  /** @param {Mounted} component */
  constructor(component) {
    this.component = component;
    this.key = `cellml-units-explorer:${component.data.name}`;
    // Another tab has changed the text.
    addEventListener("storage", ({ key }) => {
      if ((key === this.key || key === null) && this.component.parentElement.isConnected) this.exchange();
    });
  }

  exchange() {
    const { session, taken, text } = this.component.data;
    const found = this.#isRefused ? undefined : storage.stored("localStorage", this.key);
    const stored = found === undefined ? null : (found ?? "");
    const isNew = session !== this.#offer.session;
    if (isNew || stored !== this.#known) {
      // With nothing to tell, a needless run could swallow the user's first click.
      const isSilent = isNew && stored !== null && (stored === text || stored === "");
      const number = isSilent ? 0 : Math.max(this.#offer.number, taken) + 1;
      this.#offer = { session, number, stored, saved: this.#saved };
      this.#known = stored;
    }
    if (taken < this.#offer.number) {
      this.component.setStateValue("offer", this.#offer);
    } else if (text !== null && stored !== null) {
      if (storage.store("localStorage", this.key, text)) {
        this.#known = this.#saved = text;
      } else {
        this.#isRefused = true;
        this.exchange();
      }
    }
  }
}

/** @type {Map<string, Store>} */
const stores = new Map();

/** @param {Mounted} component */
export default function (component) {
  const store = stores.get(component.data.name) ?? new Store(component);
  stores.set(component.data.name, store);
  store.component = component;
  store.exchange();
}
