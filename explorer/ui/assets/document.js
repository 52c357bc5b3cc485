// The student's text. It lives here, outside any page, with its undo history, and is copied to
// the tab's storage so that a reload or a dropped connection loses nothing.

const PAUSE = 200;
const FIRST_RETRY = 3000;
const UNDO_GROUP = 700;
const MOST_UNDO = 500;
const LARGE = 20000;
const STORAGE_KEY = "cellml-units-explorer:1";

function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let tail = 0;
  while (
    tail < shorter - start &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  // Joining copies the pieces. A bare slice would keep the whole old text alive.
  const piece = (text) => text.slice(start, text.length - tail).split("\n").join("\n");
  return { start, removed: piece(before), inserted: piece(after) };
}

class SharedText extends EventTarget {
  state = { text: "", path: "", files: {}, version: "2.0", selected: null, step: 0 };
  // `state` also gains `edited`, and `earlier`: the last edited text that something replaced.
  session = null;
  revision = null;
  send = null;
  past = [];
  future = [];
  lastEdit = 0;
  // Whether the server has yet to answer for the latest text.
  dirty = false;
  number = 0;
  unconfirmed = null;
  timer = null;

  get text() {
    return this.state.text;
  }

  receive(data, send) {
    this.send = send;
    if (data.acknowledged >= this.number && data.session === this.session) {
      this.unconfirmed = null;
      if (this.timer === null) this.dirty = false;
    }
    if (data.revision !== this.revision) {
      if (!data.content) return this.post({});
      if (this.take(data)) return;
    }
    if (!this.unconfirmed?.resume) {
      Object.assign(this.state, { version: data.version, selected: data.selected });
    }
    this.save();
    this.dispatchEvent(new Event("answered"));
  }

  // Returns whether the text kept from an earlier session won.
  take(data) {
    const kept = data.session === this.session ? null : this.session ? { ...this.state } : this.load();
    const differs = kept && (kept.text !== data.content.text || kept.version !== data.version || kept.selected);
    const first = this.revision === null;
    this.flush();
    this.session = data.session;
    this.revision = data.revision;
    this.number = Math.max(this.number, data.acknowledged);
    this.unconfirmed = null;
    this.dirty = false;
    if (differs && data.fresh) {
      this.state = kept;
      this.post({ resume: { ...kept, earlier: null }, keep: kept.earlier });
      if (first) this.replaced(0);
      return true;
    }
    const change = first ? null : this.record(data.content.text, true);
    const old = kept ?? this.state;
    const earlier = old.edited ? { ...old, earlier: null } : old.earlier;
    Object.assign(this.state, data.content, { step: 0, edited: false, earlier });
    if (kept && kept.text !== this.text) this.post({ keep: { ...kept, earlier: null } });
    else if (this.text.length > LARGE) this.post({}); // So that the server stops sending it.
    this.replaced(change ? change.start : 0);
    return false;
  }

  record(text, alone) {
    if (text === this.text) return null;
    const change = difference(this.text, text);
    const isSmall = change.inserted.length + change.removed.length < 3 && !alone;
    if (isSmall && this.past.length && Date.now() - this.lastEdit < UNDO_GROUP) this.past.at(-1).push(change);
    else this.past.push([change]);
    if (this.past.length > MOST_UNDO) this.past.shift();
    this.lastEdit = isSmall ? Date.now() : 0;
    this.future = [];
    return change;
  }

  type(text) {
    if (this.record(text, false)) this.changeTo(text);
  }

  travel(backwards) {
    const [from, to] = backwards ? [this.past, this.future] : [this.future, this.past];
    const group = from.pop();
    if (!group) return;
    to.push(group);
    let text = this.text;
    let caret = 0;
    for (const { start, removed, inserted } of backwards ? [...group].reverse() : group) {
      const [out, back] = backwards ? [inserted, removed] : [removed, inserted];
      text = text.slice(0, start) + back + text.slice(start + out.length);
      caret = start + back.length;
    }
    this.lastEdit = 0;
    this.changeTo(text);
    this.replaced(caret);
  }

  changeTo(text) {
    Object.assign(this.state, { text, edited: true });
    this.dirty = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), PAUSE);
  }

  replaced(caret) {
    this.dispatchEvent(new CustomEvent("replaced", { detail: caret }));
  }

  flush() {
    if (this.timer === null) return;
    clearTimeout(this.timer);
    this.timer = null;
    this.post({ ...this.unconfirmed, text: this.text });
    this.save();
  }

  // A message is repeated, less and less often, until the server confirms it.
  post(message) {
    const edit = { ...message, number: ++this.number, session: this.session, revision: this.revision ?? "" };
    this.unconfirmed = edit;
    const attempt = (wait) => {
      if (this.unconfirmed !== edit) return;
      this.send("edit", edit);
      setTimeout(() => attempt(Math.min(wait * 2, 30000)), wait);
    };
    attempt(FIRST_RETRY);
  }

  load() {
    try {
      return JSON.parse(sessionStorage.getItem(STORAGE_KEY));
    } catch {
      return null;
    }
  }

  save() {
    if (this.revision === null) return true;
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.state));
      return true;
    } catch {
      return false;
    }
  }
}

export const sharedText = new SharedText();

/**
 * Asks the server to do something, once it has the latest text.
 * @param {object} message
 */
export function act(message) {
  sharedText.flush();
  sharedText.send?.("action", message);
}

/**
 * Notes the explorer's step, so that a reload returns to it.
 * @param {number} step
 */
export function rememberStep(step) {
  sharedText.state.step = step;
}
