// While a definition's name is edited, its references follow.

/** @import { Change, Edit, Span } from "./history.js" */
/** @import { Notation, Vocabulary } from "./notations/notation.js" */
import { moved, replacing } from "./history.js";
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

  /** @param {Change} change One that it covers. */
  track({ removed, inserted }) {
    const growth = inserted.length - removed.length;
    this.name = { start: this.name.start, end: this.name.end + growth };
    this.references = this.references.map(({ start, end }) =>
      start > this.name.start ? { start: start + growth, end: end + growth } : { start, end },
    );
  }

  /**
   * The edit that gives the references the name as it now is. The caller must make it.
   * @param {string} text
   * @returns {Edit}
   */
  catchUp(text) {
    const name = text.slice(this.name.start, this.name.end);
    // With no name to follow, the references go back to the one that they had.
    const written = name || this.#original;
    const edit = this.references.map((span) => replacing(text, span, written));
    let shift = 0;
    this.references = edit.map(({ start, removed }) => {
      const place = start + shift;
      shift += written.length - removed.length;
      return { start: place, end: place + written.length };
    });
    const start = moved(this.name.start, edit);
    this.name = { start, end: start + name.length };
    return edit;
  }
}
