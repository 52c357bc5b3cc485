// Fits what the room must read to the projector: the largest type with which all of it is in view.
//
// Where even the least that reads from the back is too large, the parts marked `data-spare` go, the lowest first.

const STAGE = ".st-key-class_stage";
// In pixels. Type under READABLE is a last resort, but better than an exponent that is cut off.
const LARGEST = 44;
const READABLE = 24;
const SMALLEST = 16;
const SCROLLERS = ".ux-listing, .ux-table, .ux-step-maths, .ux-wide-maths, .ux-card";
const PROJECTOR = matchMedia("(min-width: 641px)");

let frame = 0;

/**
 * @param {HTMLElement} stage
 * @param {number} size
 */
function fitsAt(stage, size) {
  stage.style.setProperty("--large", `${size}px`);
  const scrolled = document.querySelector(":--main")?.scrollTop ?? 0;
  if (stage.getBoundingClientRect().bottom + scrolled > innerHeight - 4) return false;
  return [stage, ...stage.querySelectorAll(SCROLLERS)].every((part) => part.scrollWidth <= part.clientWidth + 1);
}

function fit() {
  const stage = document.querySelector(STAGE);
  if (!(stage instanceof HTMLElement)) return;
  const spares = /** @type {HTMLElement[]} */ ([...stage.querySelectorAll("[data-spare]")]);
  for (const spare of spares) spare.hidden = false;
  if (!PROJECTOR.matches) return void stage.style.removeProperty("--large");
  spares.sort((one, other) => Number(one.dataset.spare) - Number(other.dataset.spare));
  for (const spare of spares) spare.hidden = !fitsAt(stage, READABLE);
  let [fits, tooLarge] = [SMALLEST, Math.max(LARGEST * (innerHeight / 768), READABLE) + 1];
  while (tooLarge - fits > 1) {
    const size = Math.round((fits + tooLarge) / 2 - 0.25);
    if (fitsAt(stage, size)) fits = size;
    else tooLarge = size;
  }
  fitsAt(stage, fits);
}

function fitSoon() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(fit);
}

new MutationObserver(fitSoon).observe(document.body, { childList: true, subtree: true, characterData: true });
addEventListener("resize", fitSoon);
document.fonts.addEventListener("loadingdone", fitSoon);
