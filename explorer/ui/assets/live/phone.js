// A student's phone: it draws the news of the class as it comes, with no run of the page.

/** @import { Component } from "../loader.js" */
/** @import { News } from "./line.js" */
import { closest, create, fill } from "../dom.js";
import { Answering } from "./answering.js";
import { Line } from "./line.js";
import { foot, want } from "./widgets.js";

const BEAT = 250;
const FETCH_AGAIN_AFTER = 10000;

/** @type {Component<{ticket: string, news: News, isAway: boolean}>} */
let mounted;
/** @type {Line | null} */
let line = null;
/** @type {News | null} */
let latest = null;
// The last question that this tab has had, or been fetched back for.
let seen = 0;
let fetchedAt = 0;

const question = create("div", { className: "ux-class-question" });
const answering = new Answering((message) => line?.say(message));
const head = create("div");
head.append(answering.lateness, question);
foot.append(answering.root);

// A line of the text stands for its button.
question.addEventListener("click", (event) => {
  const number = closest(event, ".ux-row")?.querySelector(".ux-number")?.textContent;
  const choice = answering.root.querySelector(`[aria-pressed][value="${number}"]`);
  if (choice instanceof HTMLElement) choice.click();
});

/** @param {News} news */
function draw(news) {
  if (latest === null) seen = news.asked;
  if (latest === null || news.at > latest.at) latest = news;
  fill(question, latest.question);
  answering.update(latest, mounted.data.ticket);
  if (!mounted.data.isAway) [seen, fetchedAt] = [latest.asked || seen, 0];
  else if (latest.asked > seen) setTimeout(fetchBack, 1000 * latest.spread * Math.random());
  want(latest);
}

/** A second request that crosses the change of page can leave the new page blank. */
function fetchBack() {
  if (!mounted.data.isAway || Date.now() - fetchedAt < FETCH_AGAIN_AFTER) return;
  fetchedAt = Date.now();
  mounted.setTriggerValue("message", { fetch: fetchedAt });
}

setInterval(() => {
  if (mounted?.parentElement.isConnected) {
    line?.tend(answering.unconfirmed);
    answering.drawStatus();
  } else line?.hangUp();
}, BEAT);

/** @param {typeof mounted} component */
export default function (component) {
  mounted = component;
  const { ticket, news, isAway } = component.data;
  if (line?.ticket !== ticket) {
    line?.hangUp();
    line = new Line(ticket, draw, (message) => mounted.setTriggerValue("message", message));
    latest = null;
  }
  if (isAway) head.remove();
  else if (head.parentElement !== component.parentElement) component.parentElement.append(head);
  line.hear(news);
}
