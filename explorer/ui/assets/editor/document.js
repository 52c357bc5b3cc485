// The student's text. It lives here, outside any page, with its undo history, and is copied to
// the tab's storage so that a reload or a dropped connection loses nothing.

import { store, storedJson } from "../storage.js";
import { difference, EditableText } from "./history.js";

/** @typedef {{text: string, path: string, files: Record<string, string>}} Content */
/** @typedef {{line: number, column: number, typing: boolean}} Caret */

/** @typedef {{session: string, acknowledged: number, version: string, selected: string | null}} Receipt */
/** @typedef {Receipt & {fresh: boolean, revision: string, content: Content | null}} Delivery From `ui/bridge.py`. */
/** @typedef {(event: string, message: object) => void} Send */

/**
 * What is kept beside the text.
 * @typedef {object} Details
 * @property {string} path
 * @property {Record<string, string>} files
 * @property {string} version
 * @property {string | null} selected
 * @property {number} step
 * @property {boolean} [edited]
 * @property {Kept | null} [earlier] The last edited text that something replaced.
 */
/** @typedef {Details & {text: string}} Kept */

/**
 * @typedef {object} Message
 * @property {string} [text]
 * @property {Caret | null} [caret]
 * @property {number} [checkpoint] The server's Undo leads back to the text before this message.
 * @property {string | null} [before] That text, if the message that held it may have been overtaken.
 * @property {number[] | null} [pasted] The first and last lines of a paste.
 * @property {Kept} [resume]
 * @property {Kept | null} [keep]
 */

const FIRST_RETRY = 3000;
const LAST_RETRY = 30000;
const LARGE = 20000;
const SHORT_PAUSE = 100;
const STORAGE_KEY = "cellml-units-explorer:1";

/** It sends the event `answered` after each delivery. */
class SharedText extends EditableText {
  /** @type {Details} */
  details = { path: "", files: {}, version: "2.0", selected: null, step: 0 };
  /** @type {string | null} */
  revision = null;
  /** @type {Send} */
  send = () => {};
  /** @type {Send | null} The editor's way to the server, which redraws less, while it has the focus. */
  express = null;
  /** @type {string | null} */
  #session = null;
  #number = 0;
  /** @type {Message} */
  #unsent = {};
  /** @type {Message | null} */
  #unconfirmed = null;
  // Undo or redo has brought back another model's files, and the server has yet to be told.
  #hasSwapped = false;

  constructor() {
    super();
    this.addEventListener("due", () => {
      if (this.#hasSwapped) this.#unsent.resume = { ...this.#kept, earlier: null };
      this.#hasSwapped = false;
      this.#post({ ...this.#unconfirmed, ...this.#unsent, ...(this.dirty ? { text: this.text } : {}) }, true);
      this.#unsent = {};
      this.save();
    });
  }

  /** A large text takes longer to send and to analyse, so it waits for a longer gap. */
  get pause() {
    return this.text.length > LARGE ? super.pause : SHORT_PAUSE;
  }

  /** @returns {Kept} */
  get #kept() {
    return { ...this.details, text: this.text };
  }

  changed() {
    this.details.edited = true;
    Object.assign(this.#unsent, { caret: null, pasted: null });
    super.changed();
  }

  /** @param {Caret | null} caret */
  reportCaret(caret) {
    Object.assign(this.#unsent, { caret, pasted: null });
    this.sendSoon();
  }

  /** @param {number[]} lines The first and the last. */
  reportPaste(lines) {
    this.#unsent.pasted = lines;
  }

  /** What takes the text's present files, version and selection away, and the next time brings them back. */
  #swapper() {
    let other = this.details;
    this.details = { ...other };
    return () => {
      [this.details, other] = [other, this.details];
      this.#hasSwapped = true;
    };
  }

  /** Lets the page's Undo button, as well as the keyboard's, take back the edit that follows. */
  checkpoint() {
    this.flush();
    Object.assign(this.#unsent, { checkpoint: this.#number + 1, before: this.dirty ? this.text : null });
  }

  /**
   * @param {Delivery} data
   * @param {Send} send
   */
  receive(data, send) {
    this.send = send;
    if (data.revision !== this.revision) {
      if (!data.content) return this.#post({});
      this.#take(data, data.content);
    }
    this.confirm(data);
    this.save();
    this.dispatchEvent(new Event("answered"));
  }

  /** @param {Receipt} receipt */
  confirm({ session, acknowledged, version, selected }) {
    if (session !== this.#session) return;
    if (acknowledged >= this.#number) {
      this.#unconfirmed = null;
      if (!this.isWaitingToSend) this.dirty = false;
    }
    if (!this.#unconfirmed?.resume && !this.#hasSwapped) Object.assign(this.details, { version, selected });
  }

  /**
   * @param {Delivery} data
   * @param {Content} content
   */
  #take(data, { text, path, files }) {
    const isFirst = this.revision === null;
    /** @type {Kept | null} */
    const before = isFirst ? storedJson("sessionStorage", STORAGE_KEY) : this.#kept;
    // What the browser holds from a session that this server knows nothing of.
    const kept = data.session === this.#session ? null : before;
    this.flush();
    this.#session = data.session;
    this.revision = data.revision;
    this.#number = Math.max(this.#number, data.acknowledged);
    this.#unconfirmed = null;
    this.dirty = false;
    if (kept && data.fresh && (kept.text !== text || kept.version !== data.version || kept.selected)) {
      ({ text: this.text, ...this.details } = kept);
      this.#post({ resume: { ...kept, earlier: null }, keep: kept.earlier });
      if (isFirst) this.replaced(0);
      return;
    }
    const change = difference(this.text, text);
    if (isFirst) this.text = text;
    else if (text !== this.text) this.record([change], null, this.#swapper());
    const earlier = before?.edited ? { ...before, earlier: null } : before?.earlier;
    Object.assign(this.details, { path, files, step: 0, edited: false, earlier });
    if (kept && kept.text !== text) this.#post({ keep: { ...kept, earlier: null } });
    else if (text.length > LARGE) this.#post({}); // So that the server stops sending it.
    this.replaced(change.removed || change.inserted ? change.start : 0);
  }

  /**
   * A message is repeated, less and less often, until the server confirms it.
   * @param {Message} message
   */
  #post(message, isExpress = false) {
    const edit = { ...message, number: ++this.#number, session: this.#session, revision: this.revision ?? "" };
    // A fragment that runs straight after the whole page makes Streamlit drop the editor, and the focus with it.
    const isIdle = !this.#unconfirmed && document.querySelector(":--idle") !== null;
    this.#unconfirmed = edit;
    /** @param {number} wait */
    const repeat = (wait) =>
      setTimeout(() => {
        if (this.#unconfirmed !== edit) return;
        this.send("edit", edit);
        repeat(Math.min(wait * 2, LAST_RETRY));
      }, wait);
    ((isExpress && isIdle && this.express) || this.send)("edit", edit);
    repeat(FIRST_RETRY);
  }

  /** Returns whether a reload would lose nothing. */
  save() {
    return this.revision === null || store("sessionStorage", STORAGE_KEY, JSON.stringify(this.#kept));
  }
}

export const sharedText = new SharedText();

/**
 * Asks the server to do something, once it has the latest text.
 * @param {object} message
 */
export function act(message) {
  sharedText.express = null;
  sharedText.flush();
  sharedText.send("action", message);
}

/**
 * Notes the explorer's step, so that a reload returns to it.
 * @param {number} step
 */
export function rememberStep(step) {
  sharedText.details.step = step;
}
