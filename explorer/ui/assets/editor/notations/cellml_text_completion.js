// Works out what may be written at the caret in CellML Text.

/** @import { Completion, Known, Option } from "./notation.js" */
import { MEANINGS } from "./xml_dialects.js";

export const COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/.source;
const COMMENTS_AND_STRINGS = new RegExp(`${COMMENT}|"[^"\\n]*"?`, "g");
const BLOCK_WORDS = /\b(?:def(?:\s*\{\w*\})?\s+(\w+)|sel(?!\s*\()|incl|end(?:def|sel|comp)|base\s+unit)\b/g;
export const KEYWORDS = new Set(
  `and as base between case comp containment def encapsulation endcomp enddef endsel for group import incl map model
  not or otherwise sel unit using var vars xor`.split(/\s+/),
);
// No statement that someone is typing is longer than this.
const REACH = 1000;

const DEFINITIONS = [
  { label: "def unit", meaning: MEANINGS.definition, insert: "def unit ‸ as\n\tunit ‸;‸\nenddef;‸" },
  { label: "def unit (base)", meaning: MEANINGS.base, insert: "def unit ‸ as base unit;‸" },
];
const COMPONENT = {
  label: "def comp",
  meaning: "variables and their equations",
  insert: "def comp ‸ as\n\t‸\nenddef;‸",
};
const MODEL = { label: "def model", meaning: "a whole model", insert: "def model ‸ as\n\t‸\nenddef;‸" };
const VARIABLE = { label: "var", meaning: MEANINGS.variable, insert: "var ‸: ‸;‸" };
const END = { label: "enddef", meaning: "the end of this block", insert: "enddef;" };
const LINKS = [
  { label: "def import", meaning: "takes things from another file", insert: 'def import using "‸" for\n\t‸\nenddef;‸' },
  {
    label: "def map",
    meaning: "connects two components",
    insert: "def map between ‸ and ‸ for\n\tvars ‸ and ‸;‸\nenddef;‸",
  },
  {
    label: "def group",
    meaning: "puts one component inside another",
    insert: "def group as encapsulation for\n\tcomp ‸ incl\n\t\tcomp ‸;‸\n\tendcomp;\nenddef;‸",
  },
];

/** @type {Record<string, Option[]>} What a statement may start with, in each kind of block. */
const STATEMENTS = {
  "": [...DEFINITIONS, VARIABLE, COMPONENT, MODEL],
  model: [...DEFINITIONS, COMPONENT, ...LINKS, END],
  comp: [VARIABLE, ...DEFINITIONS, END],
  unit: [{ label: "unit", meaning: MEANINGS.term, insert: "unit ‸;‸" }, END],
  import: [
    { label: "unit", meaning: "a definition from that file", insert: "unit ‸ using unit ‸;‸" },
    { label: "comp", meaning: "a component from that file", insert: "comp ‸ using comp ‸;‸" },
    END,
  ],
  map: [{ label: "vars", meaning: "connects two variables", insert: "vars ‸ and ‸;‸" }, END],
};

export const TEXT_STARTERS = [DEFINITIONS[0], VARIABLE].map((each) => ({
  ...each,
  meaning: `${each.meaning}, in CellML Text`,
}));

const TERM_SETTINGS = {
  pref: MEANINGS.prefix,
  expo: MEANINGS.exponent,
  mult: MEANINGS.multiplier,
  off: MEANINGS.offset,
};
const VARIABLE_SETTINGS = { init: MEANINGS.initial, pub: MEANINGS.public, priv: MEANINGS.private };
const DIRECTIONS = [
  { label: "in", meaning: "its value comes from another component" },
  { label: "out", meaning: "other components may read it" },
  { label: "none", meaning: "it cannot be connected" },
];
const CHOICE = {
  label: "sel",
  meaning: "a choice between cases",
  insert: "sel\n\tcase ‸:\n\t\t‸;\n\totherwise:\n\t\t‸;\nendsel‸",
};

/**
 * A place, at or before `offset`, that is inside neither a statement nor a comment.
 * @param {string} text
 * @param {number} offset
 */
export function startOfStatement(text, offset) {
  const line = text.lastIndexOf("\n", Math.max(text.lastIndexOf(";", offset - 1), 0)) + 1;
  const start = Math.min(line, offset);
  const comment = text.lastIndexOf("/*", start);
  return comment > text.lastIndexOf("*/", start - 2) ? comment : start;
}

/**
 * With spaces in the place of comments and strings.
 * @param {string} text
 */
export function codeOf(text) {
  return text.replace(COMMENTS_AND_STRINGS, (skipped) => " ".repeat(skipped.length));
}

/**
 * The blocks that are open at the end of some code, the outermost first. Only a `def` has a kind.
 * @param {string} code
 */
export function openBlocks(code) {
  const open = [];
  for (const { 0: word, 1: kind = "", index } of code.matchAll(BLOCK_WORDS)) {
    if (/^(def|sel|incl)/.test(word)) open.push({ kind, start: index });
    else if (word !== "enddef") open.pop();
    else
      open.length = Math.max(
        open.findLastIndex((block) => block.kind),
        0,
      );
  }
  return open;
}

/**
 * @param {string} code
 * @returns {Option[]}
 */
function variablesIn(code) {
  const declarations = code.matchAll(/\bvar\b(?:\s*\{\w*\})?\s+(\w+)\s*:\s*(\w+)/g);
  return [...declarations].map(([, label, units]) => ({ label, meaning: `a variable in ${units}` }));
}

/**
 * The units on offer, less any that are named with a word that OpenCOR would refuse here.
 * @param {{ label: string }[]} reserved
 * @param {Known} known
 */
function unitsBut(reserved, known) {
  const words = new Set([...reserved.map(({ label }) => label), ...KEYWORDS]);
  return known.units().filter(({ label }) => !words.has(label));
}

/**
 * @param {string} statement Up to the word at the caret, which is inside its braces.
 * @param {string} following
 * @param {Known} known
 * @returns {Option[]}
 */
function insideBraces(statement, following, known) {
  if (/\bpref\s*:\s*$/.test(statement)) return known.prefixes;
  if (/\b(pub|priv)\s*:\s*$/.test(statement)) return DIRECTIONS;
  if (!/[{,]\s*$/.test(statement) || /^\s*:/.test(following)) return [];
  if (/^(unit|var)\s*\{$/.test(statement)) return [];
  const all = statement + /^[^};\n]*/.exec(following)?.[0];
  return Object.entries(statement.startsWith("var") ? VARIABLE_SETTINGS : TERM_SETTINGS)
    .filter(([name]) => !new RegExp(`\\b${name}\\s*:`).test(all))
    .map(([label, meaning]) => ({ label, meaning, insert: `${label}: ‸${/^[^;\n]*\}/.test(following) ? "" : "}‸"}` }));
}

/**
 * @param {string} text
 * @param {number} caret
 * @param {Known} known
 * @param {boolean} isAsked
 * @returns {Completion | null}
 */
export function completeText(text, caret, known, isAsked) {
  // The last letter is blanked too if the caret is in a comment or a string.
  const marked = codeOf(`${text.slice(0, caret)}x`);
  if (!marked.endsWith("x")) return null;
  const code = marked.slice(0, -1);
  const typed = /\w*$/.exec(code.slice(-100))?.[0] ?? "";
  const rest = /^\w*/.exec(text.slice(caret, caret + 100))?.[0] ?? "";
  const word = { start: caret - typed.length, end: caret + rest.length, typed };
  const following = text.slice(word.end, word.end + REACH);
  const recent = code.slice(Math.max(word.start - REACH, 0), word.start);
  const statement = (recent.split(/;|\b(?:as|for|incl)\s/).at(-1) ?? "").trimStart();
  const blocks = openBlocks(code.slice(0, word.start - statement.length));
  const block = blocks.findLast(({ kind }) => kind) ?? { kind: "", start: 0 };
  const isDeclaration = /^(unit|var)\b/.test(statement);

  if (!isDeclaration && /\b\d[\w.]*\s*\{\s*$/.test(statement)) {
    const end = word.end + (following.startsWith("}") ? 1 : 0);
    const keys = Object.keys({ ...TERM_SETTINGS, ...VARIABLE_SETTINGS }).map((label) => ({ label }));
    const options = unitsBut([...known.maths, ...known.prefixes, ...DIRECTIONS, ...keys], known);
    return { ...word, end, options: options.map((option) => ({ ...option, insert: `${option.label}}` })) };
  }
  if (isDeclaration && /\{[^}]*$/.test(statement))
    return { ...word, options: insideBraces(statement, following, known) };
  if (/^var\b[^:]*:\s*$/.test(statement) || (/^unit\s+$/.test(statement) && block.kind !== "import")) {
    return { ...word, options: unitsBut(known.maths, known) };
  }
  if (isAsked && !typed && /^(unit\s+|var\b[^:]*:\s*)\w+\s+$/.test(statement)) {
    const options = insideBraces(`${statement}{`, "", known);
    return { ...word, options: options.map((option) => ({ ...option, insert: `{${option.insert}` })) };
  }
  const starters = Object.hasOwn(STATEMENTS, block.kind) ? STATEMENTS[block.kind] : [END];
  if (/^def[ \t]+$/.test(statement) && !/^[ \t]*\S/.test(following)) {
    return { ...word, start: word.start - statement.length, typed: `def ${typed}`, options: starters };
  }
  if (isDeclaration || /^def\b/.test(statement) || /^\d/.test(typed) || !(typed || isAsked)) return null;
  const hasEquations = block.kind === "comp" || block.kind === "";
  const maths = hasEquations ? [...variablesIn(code.slice(block.start)), ...known.maths, CHOICE] : [];
  return { ...word, options: statement ? maths : [...starters, ...maths] };
}
