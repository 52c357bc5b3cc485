// Inserts a suggestion, and remembers the blanks in it for Tab to visit.

/** @import { Completion, Option } from "./notations/notation.js" */
import { replacing } from "./history.js";
import { INDENT, indentAt } from "./indenting.js";

export class Blanks {
  /** @type {number[]} Counted back from the end of the text, so that filling one does not move the rest. */
  #distances = [];

  /**
   * The change that inserts an option, and where the caret goes.
   * @param {string} text
   * @param {Completion} completion
   * @param {Option} option
   */
  insert(text, completion, { label, insert = label }) {
    const laidOut = insert.replaceAll("\t", INDENT).replaceAll("\n", `\n${indentAt(text, completion.start)}`);
    const [first, ...rest] = laidOut.split("‸");
    const tail = text.length - completion.end;
    this.#distances.unshift(...rest.map((_, index) => tail + rest.slice(index).join("").length));
    const change = replacing(text, completion, first + rest.join(""));
    return { change, caret: completion.start + first.length, isInBlank: rest.length > 0 };
  }

  /**
   * The first blank after the caret. Those before it are forgotten.
   * @param {string} text
   * @param {number} caret
   */
  next(text, caret) {
    this.#distances = this.#distances.filter((distance) => text.length - distance > caret);
    return this.#distances.length > 0 ? text.length - this.#distances[0] : null;
  }

  forget() {
    this.#distances = [];
  }
}
