// The form on a phone, and what it says of the answer. An answer is kept until the server has it.

/** @import { News } from "./line.js" */
import { closest, create, fill } from "../dom.js";
import { store, storedJson } from "../storage.js";

/**
 * The last answer that was sent from this tab. Each has a higher `stamp` than the one before.
 * @typedef {{ticket: string, poll: number, text: string, stamp: number, isReceived: boolean}} Answer
 */

const STORAGE_KEY = "cellml-units-explorer:class:1:answer";
const BOX =
  ".ux-class-foot input, body:not(:has(.ux-class-behind)) .st-key-class_widgets :is(textarea, .ux-answer-text)";
const SLOW = 1500;
// Enough to be refused as too long. The socket hangs up on far more, which would be repeated for ever.
const LONGEST_SENT = 20000;

function box() {
  return /** @type {HTMLInputElement | null} */ (document.querySelector(BOX));
}

/**
 * @param {string} kind
 * @param {string[]} paragraphs
 */
function notice(kind, ...paragraphs) {
  const html = paragraphs.map((each) => each && `<p>${each}</p>`).join("");
  return `<div class="ux-notice ux-${kind}"><div>${html}</div></div>`;
}

export class Answering {
  root = create("div", { className: "ux-class-foot" });
  // Says that an answer came too late. It goes at the top, as a working may fill the screen.
  lateness = create("div", { className: "ux-class-late", role: "status" });
  #form = this.root.appendChild(create("div"));
  #status = this.root.appendChild(create("div", { role: "status" }));
  /** @type {Answer | null} */
  #answer = storedJson("sessionStorage", STORAGE_KEY);
  /** @type {News | null} */
  #news = null;
  #ticket = "";
  #sentAt = 0;
  #isEdited = false;
  // The question that was open, if any, when the last answer was refused. The refusal goes when that changes.
  #refusedDuring = -1;

  /** @param {(message: object) => void} say */
  constructor(say) {
    this.say = say;
    this.root.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send(event.submitter?.getAttribute("value") ?? box()?.value);
    });
    document.addEventListener("keydown", (event) => {
      const isShortcut = event.key === "Enter" && (event.ctrlKey || event.metaKey);
      if (isShortcut && closest(event, ".st-key-class_widgets")) this.#send(box()?.value);
    });
    document.addEventListener("input", () => {
      this.#isEdited = box()?.value !== this.#answer?.text;
      this.drawStatus();
    });
  }

  /** The message that the server has yet to confirm. */
  get unconfirmed() {
    const answer = this.#answer;
    return answer && !answer.isReceived ? { answer } : null;
  }

  /**
   * @param {News} news
   * @param {string} ticket
   */
  update(news, ticket) {
    this.#news = news;
    this.#ticket = ticket;
    if (this.#answer?.ticket !== ticket) this.#answer = null;
    if (this.#answer && this.unconfirmed && this.#answer.stamp <= news.received) {
      this.#keep({ ...this.#answer, isReceived: true });
      this.#refusedDuring = news.refusal ? news.asked : -1;
    }
    if (news.asked !== this.#refusedDuring) this.#refusedDuring = -1;
    if (fill(this.#form, news.form)) {
      this.#isEdited = false;
      const line = this.#form.querySelector("input");
      if (line && this.#answer?.poll === news.asked) line.value = this.#answer.text;
    }
    this.drawStatus();
  }

  drawStatus() {
    const [news, answer] = [this.#news, this.#answer];
    if (!news) return;
    for (const choice of this.#form.querySelectorAll("[aria-pressed]")) {
      const isChosen = answer?.poll === news.asked && answer.text === choice.getAttribute("value");
      choice.setAttribute("aria-pressed", String(isChosen));
    }
    const refusal = news.refusal && this.#refusedDuring >= 0 && !this.unconfirmed ? news.refusal : "";
    const [words, isLate] = [`<strong>Not sent.</strong> ${refusal}`, answer?.poll !== news.asked];
    fill(this.lateness, refusal && isLate ? notice("warning", words) : "");
    fill(this.#status, refusal && !isLate ? notice("warning", words, news.standing) : this.#statusHtml(news));
  }

  /** @param {News} news */
  #statusHtml({ receipt, standing }) {
    if (this.unconfirmed) {
      if (Date.now() - this.#sentAt < SLOW) return notice("note", "Sending…");
      const promise = "It will go by itself when the connection is back, if the question is still open.";
      return notice("warning", `<strong>Not sent yet.</strong> Your answer is kept on this phone. ${promise}`);
    }
    return this.#isEdited && standing ? notice("note", "Press <strong>Send</strong> to change it.", standing) : receipt;
  }

  /** @param {string | undefined} text */
  #send(text) {
    if (text === undefined || !this.#news?.asked) return;
    const stamp = Math.max(Date.now(), this.#news.received + 1);
    const start = text.slice(0, LONGEST_SENT);
    this.#keep({ ticket: this.#ticket, poll: this.#news.asked, text: start, stamp, isReceived: false });
    this.#sentAt = Date.now();
    this.#isEdited = false;
    this.say({ answer: this.#answer });
    this.drawStatus();
  }

  /** @param {Answer} answer */
  #keep(answer) {
    this.#answer = answer;
    store("sessionStorage", STORAGE_KEY, JSON.stringify(answer));
  }
}
