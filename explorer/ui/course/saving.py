"""Keeps a student's progress in step with the copy in their browser."""

from collections import Counter
from dataclasses import dataclass, field

import streamlit as st

from explorer.render.markup import notice
from explorer.teaching.course.progress import Progress, Trouble, from_text
from explorer.ui.storing import store_in_browser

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
    store_in_browser("progress", text, _take_stored)


def _take_stored(stored: str | None, saved: str) -> None:
    current = saving()
    if stored is None:
        current.trouble = "blocked"
    else:
        found, current.trouble = from_text(stored)
        current.replace(current.progress.merged(found, from_text(saved).progress))
