// Which definition a name means at a place in the text.

/** @import { Span } from "./history.js" */
/** @import { Definition, Notation, Option, Vocabulary } from "./notations/notation.js" */

/**
 * @param {Span} span
 * @param {number} offset
 */
export function touches({ start, end }, offset) {
  return start <= offset && offset <= end;
}

/**
 * Those that may be used at a place. A component's own come first, as they hide the model's.
 * @param {Definition[]} definitions
 * @param {number} offset
 */
function inScope(definitions, offset) {
  const local = definitions.filter(({ component }) => component && touches(component, offset));
  return [...local, ...definitions.filter(({ component }) => !component)];
}

/**
 * @param {Definition[]} definitions
 * @param {string} name
 * @param {number} offset
 */
export function definitionOf(definitions, name, offset) {
  const namesakes = definitions.filter((each) => each.name === name);
  return namesakes.find((each) => touches(each, offset)) ?? inScope(namesakes, offset).at(0);
}

/**
 * @param {string} text
 * @param {Notation} notation
 * @param {number} offset
 */
export function nameAt(text, notation, offset) {
  const near = notation.tokens(text, { start: offset, end: offset });
  const token = near.find((each) => touches(each, offset) && ["definition", "reference"].includes(each.kind));
  return token && { ...token, name: text.slice(token.start, token.end) };
}

/**
 * @param {string} text
 * @param {Notation} notation
 * @param {Definition} definition
 * @returns {Span[]}
 */
export function referencesTo(text, notation, definition) {
  const { name } = definition;
  const namesakes = notation.definitions(text).filter((each) => each.name === name);
  return notation
    .tokens(text, { start: 0, end: text.length })
    .filter(({ kind, start, end }) => kind === "reference" && text.slice(start, end) === name)
    .filter(({ start }) => definitionOf(namesakes, name, start)?.start === definition.start);
}

/**
 * @param {Definition} definition
 * @param {Vocabulary} vocabulary
 */
export function meaningOf({ name, component }, { defined }) {
  return defined.find((each) => each.label === name && each.component === (component?.name ?? null));
}

/**
 * The names that may be written at a place, but not that of the definition which it is in.
 * @param {Definition[]} definitions
 * @param {number} offset
 * @param {Vocabulary} vocabulary
 * @returns {Option[]}
 */
export function usableNames(definitions, offset, vocabulary) {
  const own = inScope(definitions, offset)
    .filter(({ name, whole }) => name && !touches(whole, offset))
    .map((each) => ({ label: each.name, meaning: meaningOf(each, vocabulary)?.meaning ?? "defined in this text" }));
  const seen = new Set();
  return [...own, ...vocabulary.builtIn].filter(({ label }) => !seen.has(label) && seen.add(label));
}
