// A short tour of the explorer, which lights one part of the page at a time.

import { closest, create, part } from "../dom.js";

const GAP = 12;
const STOPS = [
  {
    selector: ".st-key-editor",
    title: "The editor",
    words:
      "Type or paste definitions here, or open a sample. Suggestions appear as you type, and each mistake is " +
      "explained with its fix.",
  },
  {
    selector: ".st-key-graph",
    title: "The graph",
    words:
      "Each arrow leads from a unit to a definition that is built on it, one generation after another. " +
      "Click or tap a name to see what it comes to.",
  },
  {
    selector: ".st-key-steps",
    title: "The steps",
    words:
      "The working behind the answer, down to base units such as the metre. Press Next step, and the editor " +
      "and the graph light up the part that each step uses.",
  },
];
const CARD = `
  <div aria-live="polite"><h2></h2><p></p></div>
  <footer>
    <span class="ux-muted"></span>
    <button type="button" class="ux-link" data-end>End the tour</button>
    <button type="button" class="ux-button" data-by="-1">Back</button>
    <button type="button" class="ux-button ux-primary" data-by="1" autofocus></button>
  </footer>`;

/**
 * Below the part if there is room, or else above it, and never outside the window.
 * @param {HTMLElement} card
 * @param {DOMRect} box
 */
function placeBeside(card, box) {
  const [lowest, furthest] = [innerHeight - card.offsetHeight - GAP, innerWidth - card.offsetWidth - GAP];
  const above = box.top - card.offsetHeight - GAP;
  const top = box.bottom + GAP <= lowest || above < GAP ? Math.min(box.bottom + GAP, lowest) : above;
  card.style.top = `${top}px`;
  card.style.left = `${Math.max(GAP, Math.min(box.left + (box.width - card.offsetWidth) / 2, furthest))}px`;
}

export function startTour() {
  const stops = STOPS.filter(({ selector }) => document.querySelector(selector));
  const card = create("dialog", { className: "ux-tour", innerHTML: CARD });
  const spotlight = create("div", { className: "ux-spotlight" });
  const listening = new AbortController();
  let place = 0;

  const aim = () => {
    const box = document.querySelector(stops[place].selector)?.getBoundingClientRect();
    if (!box) return card.close();
    Object.assign(spotlight.style, {
      left: `${box.left}px`,
      top: `${box.top}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
    });
    placeBeside(card, box);
  };
  const show = () => {
    const { selector, title, words } = stops[place];
    const next = part(card, "[data-by='1']", HTMLElement);
    part(card, "h2", HTMLElement).textContent = title;
    part(card, "p", HTMLElement).textContent = words;
    part(card, "footer span", HTMLElement).textContent = `${place + 1} of ${stops.length}`;
    part(card, "[data-by='-1']", HTMLElement).hidden = place === 0;
    next.textContent = place + 1 < stops.length ? "Next" : "Done";
    next.focus();
    document.querySelector(selector)?.scrollIntoView({ block: "nearest" });
    aim();
  };

  card.setAttribute("aria-label", "Tour");
  card.addEventListener("click", (event) => {
    const by = Number(closest(event, "[data-by]")?.dataset.by ?? 0);
    // A click on the backdrop has the dialog itself as its target.
    if (event.target === card || closest(event, "[data-end]") || place + by === stops.length) return card.close();
    place += by;
    show();
  });
  card.addEventListener("close", () => {
    listening.abort();
    card.remove();
    spotlight.remove();
  });
  for (const type of ["resize", "scroll"]) addEventListener(type, aim, { signal: listening.signal, capture: true });
  document.querySelector(":--app")?.append(spotlight, card);
  card.showModal();
  show();
}
