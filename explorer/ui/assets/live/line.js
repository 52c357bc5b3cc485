// A phone's line to its class: its own socket, or where a host does not pass that, asking through Streamlit.

/** @import { Place } from "../stepper/frames.js" */
import { act } from "../editor/document.js";

/**
 * `question`, `form`, `receipt`, `refusal` and `standing` are the HTML of `render/live/phone.py`.
 * @typedef {object} News
 * @property {number} at When the server made it, as it may come by either way.
 * @property {string} question
 * @property {string} form
 * @property {string} receipt
 * @property {string} refusal
 * @property {string} standing
 * @property {number} asked The number of the open question, or 0.
 * @property {number} received The stamp of the last answer that arrived.
 * @property {{subject: string, edition: string}} wanted What Streamlit should have drawn.
 * @property {Place | null} place The lecturer's step.
 * @property {number} spread The seconds in which Streamlit can serve every phone once.
 */

// In milliseconds. The server repeats its news every 20 seconds.
const DEAD_AFTER = 45000;
const UNANSWERED_AFTER = 4000;
const REDIAL = 2000;
const REDIAL_IF_NEVER_PASSED = 30000;
const ASK_EVERY = 2000;
const PATIENCE = 10000;

export class Line {
  /** @type {WebSocket | null} */
  #socket = null;
  #isOpen = false;
  #hasPassed = false;
  #dialledAt = 0;
  #openedAt = 0;
  #heardAt = Date.now();
  #saidAt = 0;
  #askedAt = 0;
  #askEvery = ASK_EVERY;

  /**
   * @param {string} ticket
   * @param {(news: News) => void} onNews
   * @param {(message: object) => void} askStreamlit
   */
  constructor(ticket, onNews, askStreamlit) {
    this.ticket = ticket;
    this.onNews = onNews;
    this.askStreamlit = askStreamlit;
  }

  /** @param {News} news */
  hear(news) {
    this.#heardAt = Date.now();
    // A large class asks less often, so that it never takes the whole server.
    this.#askEvery = Math.max(ASK_EVERY, 650 * news.spread);
    this.onNews(news);
  }

  /** @param {object} message */
  say(message) {
    this.#saidAt = Date.now();
    if (this.#isOpen) this.#socket?.send(JSON.stringify(message));
    else this.#ask(message);
  }

  /**
   * Keeps the line up. Call it often.
   * @param {object | null} unconfirmed A message to repeat.
   */
  tend(unconfirmed) {
    const now = Date.now();
    const isOverdue = unconfirmed !== null && now - this.#saidAt > UNANSWERED_AFTER;
    const isStuck = now - this.#dialledAt > PATIENCE && !this.#isOpen;
    // A phone that loses its network is not told that its socket has gone.
    if (isStuck || (this.#isOpen && (isOverdue || now - this.#heardAt > DEAD_AFTER))) this.hangUp();
    if (!this.#socket && now - this.#dialledAt > (this.#hasPassed ? REDIAL : REDIAL_IF_NEVER_PASSED)) this.#dial();
    if (unconfirmed && (isOverdue || (this.#isOpen && this.#saidAt < this.#openedAt))) this.say(unconfirmed);
    else if (!(this.#isOpen || document.hidden)) this.#poll(now);
  }

  hangUp() {
    this.#socket?.close();
    this.#socket = null;
    this.#isOpen = false;
    document.documentElement.classList.remove("ux-class-line-open");
  }

  #dial() {
    this.#dialledAt = Date.now();
    // Beside the page, so that it keeps any base path.
    const socket = new WebSocket(new URL("class-news", location.href).href.replace("http", "ws"));
    this.#socket = socket;
    socket.onopen = () => socket.send(JSON.stringify({ ticket: this.ticket }));
    socket.onclose = () => socket === this.#socket && this.hangUp();
    socket.onmessage = ({ data }) => {
      if (socket !== this.#socket) return;
      if (!this.#isOpen) this.#openedAt = Date.now();
      this.#isOpen = this.#hasPassed = true;
      document.documentElement.classList.add("ux-class-line-open");
      this.hear(JSON.parse(data));
    };
  }

  /**
   * A busy server can drop what one run drew when the next request overtakes it, so each waits for its answer.
   * @param {number} now
   */
  #poll(now) {
    if (this.#askedAt <= this.#heardAt) {
      if (now - this.#heardAt > this.#askEvery) this.#ask({});
    } else if (now - this.#askedAt > PATIENCE) {
      this.#askedAt = now;
      // Any action runs the whole page.
      act({ do: "redraw" });
    }
  }

  /** @param {object} message */
  #ask(message) {
    this.#askedAt = Date.now();
    this.askStreamlit({ ...message, at: this.#askedAt });
  }
}
