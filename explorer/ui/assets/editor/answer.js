// The editor in which a question is answered. Its text has nothing to do with the explorer's.

import { keepDraft, keptDraft } from "../storage.js";
/** @import { Results } from "./surface.js" */
/** @import { Component } from "../loader.js" */
import { Editor } from "./editor.js";
import { EditableText } from "./history.js";

/** @typedef {Component<Results & {text: string, keptAs: string, label: string}>} Mounted */

/** @type {WeakMap<HTMLElement, AnswerEditor>} */
const editors = new WeakMap();

class AnswerEditor extends Editor {
  /** @param {Mounted} component */
  constructor(component) {
    const { text, keptAs, label } = component.data;
    const source = Object.assign(new EditableText(), { text: keptDraft(keptAs) ?? text });
    super(component.parentElement, source, component.data, { label, placeholder: "Write here." });
    this.component = component;
    this.root.classList.add("ux-answer-editor");
    this.surface.addEventListener("painted", () => {
      const { lines } = this.surface;
      this.root.style.setProperty("--text-height", `${lines.top(lines.count + 1)}px`);
    });
    source.addEventListener("due", () => {
      keepDraft(keptAs, source.text);
      this.component.setStateValue("text", source.text);
    });
    if (source.text !== text) component.setStateValue("text", source.text);
    // Whatever is pressed next, such as Check, must find the server up to date.
    this.surface.area.addEventListener("blur", () => source.flush());
    document.addEventListener("pointerdown", () => source.flush(), { capture: true, signal: this.signal });
    this.surface.area.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      source.flush();
      this.component.setTriggerValue("submit", true);
    });
  }
}

/** @param {Mounted} component */
export default function (component) {
  const editor = editors.get(component.parentElement) ?? new AnswerEditor(component);
  editors.set(component.parentElement, editor);
  editor.component = component;
  const { source } = editor.surface;
  source.dirty = component.data.text !== source.text;
  editor.update(component.data);
  return () => editor.release();
}
