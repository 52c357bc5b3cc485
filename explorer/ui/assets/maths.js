// Shows HTML that the server has built and escaped.

/** @import { Component } from "./loader.js" */
import { create } from "./dom.js";

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/** @param {Component<{html: string}>} component */
export default function ({ data, parentElement }) {
  const box =
    parentElement.querySelector(".ux-stack") ?? parentElement.appendChild(create("div", { className: "ux-stack" }));
  if (shown.get(box) !== data.html) box.innerHTML = data.html;
  shown.set(box, data.html);
}
