// Works out what may be written at the caret in XML.

/** @import { Completion, Known, Option } from "./notation.js" */
/** @import { Dialect } from "./xml_dialects.js" */
import { TEXT_STARTERS } from "./cellml_text_completion.js";

// No tag that someone is typing is longer than this.
const REACH = 2000;

/**
 * Where the comment that a place is in starts, or else the last tag before it. Otherwise -1.
 * @param {string} text
 * @param {number} offset
 */
export function startOfMarkup(text, offset) {
  if (offset === 0) return -1;
  const comment = text.lastIndexOf("<!--", offset - 1);
  const tag = text.lastIndexOf("<", offset - 1);
  const commentEnd = comment < 0 ? 0 : text.indexOf("-->", comment);
  return commentEnd < 0 || commentEnd > tag ? comment : tag;
}

/**
 * The innermost element that is open at a place, as it is spelt there.
 * @param {string} text
 * @param {number} offset
 */
export function openElement(text, offset) {
  let depth = 0;
  let end = offset;
  while (end > 0) {
    const start = text.lastIndexOf("<", end - 1);
    if (start < 0) break;
    const markup = text.slice(start, end);
    const [, slash, name, empty] = /^<(\/?)([\w:.-]+)[^>]*?(\/?)>/.exec(markup) ?? [];
    end = markup.includes("-->") ? text.lastIndexOf("<!--", start) : start;
    if (!name || empty || end !== start) continue;
    depth += slash ? 1 : -1;
    if (depth < 0) return { name, start };
  }
  return { name: "", start: 0 };
}

/** @param {string} name */
function local(name) {
  return name.slice(name.indexOf(":") + 1);
}

/**
 * @param {Dialect} dialect
 * @param {string} text
 * @param {number} caret
 * @param {Known} known
 * @param {boolean} isAsked
 * @returns {Completion | null}
 */
export function completeXml(dialect, text, caret, known, isAsked) {
  const start = startOfMarkup(text, caret);
  const markup = start < 0 ? ">" : text.slice(start, caret);
  if (markup.startsWith("<!--") && !markup.includes("-->")) return null;
  const before = text.slice(Math.max(caret - REACH, 0), caret);
  const after = text.slice(caret, caret + REACH);
  const typed = /[\w:.-]*$/.exec(before.slice(-100))?.[0] ?? "";
  const rest = /^[\w:.-]*/.exec(after)?.[0] ?? "";
  const word = { start: caret - typed.length, end: caret + rest.length, typed };
  const following = after.slice(rest.length);

  if (markup.includes(">")) {
    const startsLine = /(^|\n)[ \t]*$/.test(before.slice(0, before.length - typed.length));
    if (!isAsked && !(typed && startsLine)) return null;
    const starters = text.trim() === typed ? TEXT_STARTERS : [];
    return { ...word, options: [...elements(dialect, openElement(text, caret).name, known), ...starters] };
  }
  if (markup.length > REACH) return null;
  if (markup === `</${typed}`) {
    const { name } = openElement(text, start);
    const end = word.end + (following.startsWith(">") ? 1 : 0);
    return { ...word, end, options: name ? [{ label: name, meaning: "the closing tag", insert: `${name}>` }] : [] };
  }
  if (markup === `<${typed}`) {
    // A tag that already has its ending needs no skeleton.
    if (/^[^<\n]*>/.test(after)) return null;
    return { ...word, start, options: elements(dialect, openElement(text, start).name, known) };
  }
  const outsideValues = markup.replace(/=\s*("[^"]*"|'[^']*')/g, "=…");
  const [, attribute, quote, value] = /([\w.-]+)\s*=\s*(["'])([^"']*)$/.exec(outsideValues) ?? [];
  if (attribute) {
    const end = word.end + (following.startsWith(quote) ? 1 : 0);
    const options = value === typed ? dialect.values(attribute, known) : [];
    return { ...word, end, options: options.map((option) => ({ ...option, insert: option.label + quote })) };
  }
  const isAfterSpace = /\s$/.test(markup.slice(0, markup.length - typed.length));
  if (/^\s*=/.test(following) || !(isAfterSpace || (isAsked && outsideValues.endsWith("…")))) return null;
  const element = local(/^<([\w:.-]*)/.exec(markup)?.[1] ?? "");
  const tag = markup + /^[^<>]*/.exec(following)?.[0];
  const given = [...tag.matchAll(/([\w:.-]+)\s*=/g)].map(([, name]) => local(name));
  const parent = element === dialect.definition ? local(openElement(text, start).name) : "";
  const options = Object.entries(dialect.attributes(element, parent, known.version))
    .filter(([name]) => !given.includes(local(name)))
    .map(([label, meaning]) => ({ label, meaning, insert: `${isAfterSpace ? "" : " "}${label}="‸"‸` }));
  return { ...word, options };
}

/**
 * Skeletons take the namespace prefix of the element that they go in.
 * @param {Dialect} dialect
 * @param {string} parent
 * @param {Known} known
 * @returns {Option[]}
 */
function elements(dialect, parent, known) {
  const prefix = parent.slice(0, parent.indexOf(":") + 1);
  return dialect
    .elements(local(parent), known.version)
    .map((option) => ({ ...option, insert: option.insert?.replace(/<\/?/g, (opening) => opening + prefix) }));
}
