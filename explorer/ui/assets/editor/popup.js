// Places a list or a card beside a place in the text.

const GAP = 3;

/**
 * It goes on the other side where that has more of the room that it needs.
 * @param {HTMLElement} popup
 * @param {DOMRect} anchor
 * @param {"above" | "below"} side
 */
export function placeBeside(popup, anchor, side) {
  popup.hidden = false;
  const frame = popup.offsetParent?.getBoundingClientRect();
  if (!frame) return;
  // A phone's keyboard covers the bottom of the window, and the page's header its top.
  const bottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
  const header = document.querySelector("header")?.getBoundingClientRect().bottom ?? 0;
  const room = { above: anchor.top - header, below: bottom - anchor.bottom };
  const fits = room[side] >= Math.min(popup.offsetHeight + GAP, Math.max(room.above, room.below));
  const isAbove = fits === (side === "above");
  const top = isAbove ? anchor.top - GAP - popup.offsetHeight : anchor.bottom + GAP;
  const left = Math.max(Math.min(anchor.left - frame.left - 10, frame.width - popup.offsetWidth - 4), 0);
  Object.assign(popup.style, { top: `${top - frame.top}px`, left: `${left}px` });
}
