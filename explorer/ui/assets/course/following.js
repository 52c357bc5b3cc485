// Brings what has just changed to where the student is looking: new feedback, or a new question.

/** @import { Component } from "../loader.js" */

/** @typedef {{subject: string, replies: number}} Data */

// The rest of the page arrives piece by piece, and moves things as it does.
const SETTLING = 1200;
const HAS_KEYBOARD = matchMedia("(pointer: fine)");

/** @type {Data | null} */
let last = null;
let stop = () => {};

/**
 * Repeats an action as the page changes, until it has settled or the student takes over.
 * @param {() => void} action
 */
function whileSettling(action) {
  stop();
  const listening = new AbortController();
  const observer = new MutationObserver(() => action());
  const timer = setTimeout(() => stop(), SETTLING);
  stop = () => {
    listening.abort();
    observer.disconnect();
    clearTimeout(timer);
  };
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => stop(), { signal: listening.signal, capture: true, passive: true });
  }
  observer.observe(document.body, { childList: true, subtree: true });
  action();
}

/**
 * The button that was pressed may have gone, which would leave a keyboard at the top of the page.
 * @param {string} selector
 */
function rescueFocus(selector) {
  const target = document.querySelector(selector);
  if (document.activeElement === document.body && target instanceof HTMLElement) target.focus({ preventScroll: true });
}

function showFeedback() {
  // If they do not both fit, the start of the feedback wins.
  for (const selector of [".st-key-way_on", ".ux-feedback > :first-child", ".ux-sheet .ux-notice"]) {
    document.querySelector(selector)?.scrollIntoView({ block: "nearest" });
  }
  rescueFocus(".ux-feedback");
}

function showTop() {
  document.querySelector(":--main")?.scrollTo(0, 0);
  // On a phone, the keyboard would cover the question before it had been read.
  if (HAS_KEYBOARD.matches) rescueFocus(".st-key-answering :is(input[type=text], textarea)");
}

/** @param {Component<Data>} component */
export default function ({ data }) {
  if (last && data.subject !== last.subject) whileSettling(showTop);
  else if (last && data.replies !== last.replies) whileSettling(showFeedback);
  last = data;
}
