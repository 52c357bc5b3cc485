// The browser's storage, which it may refuse at any time.

/** @typedef {"localStorage" | "sessionStorage"} Area */

const DRAFT_KEY = "cellml-units-explorer:draft";

/**
 * @param {Area} area
 * @param {string} key
 * @returns {string | null | undefined} Null if nothing is stored, and undefined if storage is refused.
 */
export function stored(area, key) {
  try {
    return window[area].getItem(key);
  } catch {
    return undefined;
  }
}

/**
 * Null unless there is JSON to be read.
 * @param {Area} area
 * @param {string} key
 */
export function storedJson(area, key) {
  try {
    return JSON.parse(stored(area, key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * Returns whether the browser took it.
 * @param {Area} area
 * @param {string} key
 * @param {string} text
 */
export function store(area, key, text) {
  try {
    window[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The tab keeps one draft, with the name of its question, so that it outlasts a reload.
 * @param {string} name
 * @returns {string | null}
 */
export function keptDraft(name) {
  const draft = storedJson("sessionStorage", DRAFT_KEY);
  return name && draft?.name === name ? draft.text : null;
}

/**
 * @param {string} name
 * @param {string} text
 */
export function keepDraft(name, text) {
  if (name) store("sessionStorage", DRAFT_KEY, JSON.stringify({ name, text }));
}
