"""Keeps a student's progress in step with the copy in their browser.

The browser offers what it has stored, and stores nothing until the server has taken that offer.
So a new session, or a second tab, never writes over progress that it has not seen.
"""

from collections import Counter
from dataclasses import dataclass, field

import streamlit as st

from explorer.render.markup import notice
from explorer.teaching.course.progress import Progress, Trouble, from_text
from explorer.ui.components import mount, sent
from explorer.ui.session import session

_KEY = "saved_progress"
_TROUBLES: dict[Trouble, str] = {
    "damaged": "Some of the progress kept in this browser could not be read, so those questions "
    "start afresh.",
    "newer": "The progress in this browser was saved by a newer explorer, so it is left as it is. "
    "Today’s answers will not be kept unless you reset it in the course overview.",
    "blocked": "This browser does not let the page store anything, so your progress will last "
    "only until you reload.",
}


@dataclass
class Saving:
    progress: Progress = field(default_factory=Progress)
    trouble: Trouble | None = None
    # The number of the browser's last offer that has arrived.
    taken: int = 0
    # For each question, the times that its box has been filled afresh from the progress.
    revisions: Counter[str] = field(default_factory=Counter)

    def replace(self, progress: Progress) -> None:
        keys = self.progress.attempts.keys() | progress.attempts.keys()
        self.revisions.update(key for key in keys if self.progress[key] != progress[key])
        self.progress = progress

    def reset(self) -> None:
        self.replace(Progress())
        if self.trouble != "blocked":
            self.trouble = None


def saving() -> Saving:
    current: Saving = st.session_state.setdefault("saving", Saving())
    return current


def progress() -> Progress:
    return saving().progress


def show_trouble() -> None:
    trouble = saving().trouble
    # The element is always there, so that what follows it is not rebuilt when it fills.
    place = st.empty()
    if trouble:
        place.html(notice("note", _TROUBLES[trouble]))


def save_progress() -> None:
    """Call it last, once the page has made its changes."""
    current = saving()
    text = None if current.trouble == "newer" else current.progress.to_text()
    data = {"session": session().id, "taken": current.taken, "text": text}
    mount("course/saving", _KEY, data, on_offer_change=_take_offer)


def _take_offer() -> None:
    current = saving()
    session().repeat_problem()
    match sent(_KEY, "offer"):
        case {"session": str(to), "number": int(number), "stored": stored, "saved": str(saved)} if (
            to == session().id and number > current.taken
        ):
            current.taken = number
            if isinstance(stored, str):
                found, current.trouble = from_text(stored)
                current.replace(current.progress.merged(found, from_text(saved).progress))
            else:
                current.trouble = "blocked"
