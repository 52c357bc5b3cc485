// Shows HTML that the server has built and escaped.

/** @import { Component } from "./loader.js" */
import { create, fill } from "./dom.js";

/** @param {Component<{html: string}>} component */
export default function ({ data, parentElement }) {
  const box =
    parentElement.querySelector(".ux-stack") ?? parentElement.appendChild(create("div", { className: "ux-stack" }));
  fill(box, data.html);
}
