// While a definition's name is edited, its references follow.

/** @import { Change, Edit, Span } from "../history.js" */
/** @import { Notation, Vocabulary } from "./notation.js" */
import { moved, replacing } from "../history.js";
import { referencesTo, touches } from "./names.js";

const NAME = /^[\p{L}\p{N}_]*$/u;

/** References are known by their places, so a name may pass through another's on its way. */
export class Renaming {
  #original;

  /**
   * @param {string} original
   * @param {Span} name
   * @param {Span[]} references
   */
  constructor(original, name, references) {
    this.#original = original;
    this.name = name;
    this.references = references;
  }

  /**
   * The renaming that a change to `text` would begin, if any.
   * @param {string} text
   * @param {Change} change
   * @param {Notation} notation
   * @param {Vocabulary} vocabulary
   */
  static begunBy(text, change, notation, vocabulary) {
    const near = notation.tokens(text, { start: change.start, end: change.start });
    if (!near.some((token) => token.kind === "definition" && touches(token, change.start))) return null;
    const definitions = notation.definitions(text);
    const definition = definitions.find((each) => touches(each, change.start));
    if (!definition) return null;
    const { name, component } = definition;
    // The references to a copied definition, or to a built-in name, are not this one's.
    const isShared =
      definitions.some((each) => each !== definition && each.name === name && each.component === component) ||
      vocabulary.builtIn.some(({ label }) => label === name);
    const renaming = new Renaming(name, definition, name && !isShared ? referencesTo(text, notation, definition) : []);
    return renaming.covers(change) ? renaming : null;
  }

  /** @param {Change} change */
  covers({ start, removed, inserted }) {
    return touches(this.name, start) && touches(this.name, start + removed.length) && NAME.test(inserted);
  }

  /**
   * The change, together with those that it calls for in the references.
   * @param {string} text As it is before the change.
   * @param {Change} change
   * @returns {Edit}
   */
  extend(text, change) {
    const { start, end } = this.name;
    const name =
      text.slice(start, change.start) + change.inserted + text.slice(change.start + change.removed.length, end);
    // With no name to follow, the references keep the one that they had.
    const written = name || this.#original;
    const edit = [change, ...this.references.map((span) => replacing(text, span, written))];
    edit.sort((one, other) => one.start - other.start);
    let shift = 0;
    this.references = edit.flatMap((each) => {
      const place = each.start + shift;
      shift += each.inserted.length - each.removed.length;
      return each === change ? [] : [{ start: place, end: place + written.length }];
    });
    this.name = { start: moved(start, edit), end: moved(start, edit) + name.length };
    return edit;
  }
}
