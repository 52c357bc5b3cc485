// On a phone in a class, the lecturer's place. It comes with the news, ahead of any run of the page.

/** @import { Place } from "./frames.js" */

/** Sends `moved` to the steppers that follow it. */
export const leader = Object.assign(new EventTarget(), { place: /** @type {Place | null} */ (null) });

/** @param {Place | null} place Null while phones do not follow. */
export function lead(place) {
  leader.place = place;
  if (place) leader.dispatchEvent(new Event("moved"));
}
