// Keeps a lecturer's key and a student's place in the browser, and so out of the address bar.
//
// The tab keeps its role. The browser keeps its random name, so that scanning the code again
// counts no one twice, and the last key, so that closing the tab does not lose a class.

import { store, stored } from "../storage.js";
/** @import { Component } from "../loader.js" */
/** @import { Area } from "../storage.js" */
import "./buttons.js";
import "./outage.js";
import "./stage.js";

/** @typedef {{key: string, code: string}} Role */

const PREFIX = "cellml-units-explorer:class:1:";
const REPEAT_AFTER = 3000;

/**
 * What was stored, for a browser that refuses storage. It still outlasts a dropped connection.
 * @type {Map<string, string>}
 */
const unstored = new Map();
let timer = 0;

/**
 * @param {Area} storage
 * @param {string} name
 */
function read(storage, name) {
  return stored(storage, PREFIX + name) ?? unstored.get(name) ?? "";
}

/**
 * @param {Area} storage
 * @param {string} name
 * @param {string} value
 */
function write(storage, name, value) {
  if (!store(storage, PREFIX + name, value)) unstored.set(name, value);
}

function browserName() {
  if (!read("localStorage", "browser")) {
    // randomUUID needs HTTPS, which a classroom's network does not have.
    const parts = crypto.getRandomValues(new Uint32Array(4));
    write("localStorage", "browser", Array.from(parts, (part) => part.toString(36)).join("-"));
  }
  return read("localStorage", "browser");
}

/** @param {Role} role */
function keep({ key, code }) {
  if (key && key !== read("sessionStorage", "key")) write("localStorage", "lastKey", key);
  write("sessionStorage", "key", key);
  write("sessionStorage", "code", code);
}

/** @param {Component<{session: string, needsName: boolean, role: Role | null}>} component */
export default function ({ data, setStateValue }) {
  if (data.role) {
    clearInterval(timer);
    keep(data.role);
    return;
  }
  const role = { key: read("sessionStorage", "key"), code: read("sessionStorage", "code") };
  if (!(data.needsName || role.key || role.code)) return;
  const kept = { ...role, session: data.session, browser: browserName(), lastKey: read("localStorage", "lastKey") };
  const tell = () => setStateValue("kept", { ...kept, at: Date.now() });
  // A message can be lost as the page changes, so it is repeated until the server answers.
  clearInterval(timer);
  timer = window.setInterval(tell, REPEAT_AFTER);
  tell();
}
