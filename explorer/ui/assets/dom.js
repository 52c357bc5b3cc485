// Small helpers for working with the page.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function create(tag, properties = {}) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  return element;
}

/**
 * An element that is known to be there, such as one from a template.
 * @template {Element} Kind
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => Kind} kind
 */
export function part(parent, selector, kind) {
  const found = parent.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`Nothing matches ${selector}`);
}

/**
 * The nearest HTML element that matches, from an event's target outwards.
 * @param {Event} event
 * @param {string} selector
 */
export function closest({ target }, selector) {
  const found = target instanceof Element ? target.closest(selector) : null;
  return found instanceof HTMLElement ? found : null;
}

/** @param {string} text */
export function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

/** @type {WeakMap<Element, string>} */
const filled = new WeakMap();

/**
 * Returns whether it changed. Replacing HTML with the same would lose what is typed or opened in it.
 * @param {Element} element
 * @param {string} html
 */
export function fill(element, html) {
  if (filled.get(element) === html) return false;
  filled.set(element, html);
  element.innerHTML = html;
  return true;
}
