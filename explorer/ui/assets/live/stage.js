// Fits what the room must read to the projector: the largest type with which all of it is in view.
//
// Where even the least that reads from the back is too large, the parts marked `data-spare` go, the lowest first.

const STAGE = ".st-key-class_stage";
// In pixels, on a screen 768 high. Type under READABLE is a last resort, but better than an exponent that is cut off.
const LARGEST = 38;
const LARGEST_STEP = 32;
const READABLE = 24;
const SMALLEST = 16;
const SCROLLERS = ".ux-listing, .ux-table, .ux-step-maths, .ux-wide-maths, .ux-card";
const PROJECTOR = matchMedia("(min-width: 641px)");

const resizes = new ResizeObserver(fitSoon);
/** @type {HTMLElement | null} */
let watched = null;
let frame = 0;
// From step to step of one working the screen may grow more crowded, but does not jump back.
const UNBOUND = { size: Infinity, hidden: /** @type {HTMLElement[]} */ ([]) };
let last = { ...UNBOUND, working: "", step: "" };
let bound = UNBOUND;

/** @param {HTMLElement} spare */
function orderOf(spare) {
  return Number(spare.dataset.spare ?? Infinity);
}

/**
 * @param {HTMLElement} stage
 * @param {number} size
 */
function fitsAt(stage, size) {
  stage.style.setProperty("--large", `${size}px`);
  const scrolled = document.querySelector(":--main")?.scrollTop ?? 0;
  if (stage.getBoundingClientRect().bottom + scrolled > innerHeight - 8) return false;
  return [stage, ...stage.querySelectorAll(SCROLLERS)].every((part) => part.scrollWidth <= part.clientWidth + 1);
}

function fit() {
  const stage = document.querySelector(STAGE);
  if (!(stage instanceof HTMLElement)) return;
  const spares = /** @type {HTMLElement[]} */ ([...stage.querySelectorAll("[data-spare], .ux-ledger-box")]);
  const step = stage.querySelector(".ux-position")?.textContent ?? "";
  const working = step && `${innerWidth} ${innerHeight} ${stage.querySelector(".ux-listing")?.textContent}`;
  if (working !== last.working) bound = UNBOUND;
  else if (step !== last.step) bound = last;
  for (const spare of spares) spare.hidden = bound.hidden.includes(spare);
  if (!PROJECTOR.matches) return void stage.style.removeProperty("--large");
  const free = spares.filter((spare) => !spare.hidden).sort((one, other) => orderOf(one) - orderOf(other));
  for (const spare of free) spare.hidden = !fitsAt(stage, READABLE);
  // A large one that went may have left room for a small one that went before it.
  for (const spare of free.filter((each) => each.hidden).reverse()) {
    spare.hidden = false;
    spare.hidden = !fitsAt(stage, READABLE);
  }
  const largest = Math.max(Math.round(((step ? LARGEST_STEP : LARGEST) * innerHeight) / 768), READABLE);
  let [fits, tooLarge] = [SMALLEST, Math.max(Math.min(bound.size, largest), READABLE) + 1];
  // Each try lays the page out again, and the size that it had is most often still right.
  const likely = [last.size, last.size + 1];
  while (tooLarge - fits > 1) {
    const size = likely.find((each) => each > fits && each < tooLarge) ?? Math.floor((fits + tooLarge) / 2);
    if (fitsAt(stage, size)) fits = size;
    else tooLarge = size;
  }
  fitsAt(stage, fits);
  last = { working, step, size: fits, hidden: spares.filter((spare) => spare.hidden) };
  // A graph takes its height only once it is laid out.
  if (stage !== watched) resizes.observe(stage);
  watched = stage;
}

function fitSoon() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(fit);
}

new MutationObserver(fitSoon).observe(document.body, { childList: true, subtree: true, characterData: true });
addEventListener("resize", fitSoon);
document.fonts.addEventListener("loadingdone", fitSoon);
