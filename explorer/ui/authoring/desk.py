"""The draft that a teacher is writing, and the copy of it that their browser keeps."""

import uuid
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import streamlit as st

from explorer.teaching.authoring.drafts import Draft, Written, without_sample
from explorer.teaching.authoring.shelf import BLANK, Shelf, read_shelf
from explorer.teaching.course.lesson_files import Lesson, Part, lesson_of, part_of
from explorer.ui.storing import store_in_browser

# The box for the lesson's title, which no key of a part can clash with.
TITLE = "lesson"


@dataclass
class Desk:
    shelf: Shelf = field(default_factory=Shelf)
    # The last part that was removed, and its place.
    removed: tuple[int, Written] | None = None
    # False if the browser stores nothing, or holds drafts that only a newer explorer can read.
    is_kept: bool = True
    # In every box's key, so that a new one fills them all afresh.
    revision: str = field(default_factory=lambda: uuid.uuid4().hex)
    # For each key that has a box on the page, a way to read it.
    boxes: dict[str, Callable[[], str | None]] = field(default_factory=dict)
    # Only the part that is being typed is worked out again.
    _parts: dict[int, tuple[Written, Part]] = field(default_factory=dict)

    @property
    def draft(self) -> Draft:
        return self.shelf.draft

    @property
    def place(self) -> int:
        return self.shelf.place

    @property
    def written(self) -> Written:
        return self.draft.parts[self.place]

    def take_typing(self) -> None:
        """Before anything else, as the last keystrokes can arrive along with a click."""
        for key, read in self.boxes.items():
            if (text := read()) is not None:
                self.write(key, text)

    def write(self, key: str, text: str) -> None:
        if key == TITLE:
            self.shelf = replace(self.shelf, draft=replace(self.draft, title=text))
        elif text != without_sample(self.written).get(key, ""):
            before = without_sample(self.written) if key == "xml" else self.written
            after = {**before, key: text}
            if not text:
                del after[key]
            draft = self.draft.spliced(self.place, self.place + 1, after)
            self.shelf = replace(self.shelf, draft=draft)

    def show(self, shelf: Shelf) -> None:
        self.shelf, self.revision, self.boxes = shelf, uuid.uuid4().hex, {}

    def open(self, draft: Draft) -> None:
        self.take_typing()
        self.removed = None
        self.show(self.shelf.opening(draft))

    def part(self, written: Written, number: int) -> Part:
        if number not in self._parts or self._parts[number][0] != written:
            self._parts[number] = written, part_of(written, number)
        return self._parts[number][1]

    def lesson(self) -> Lesson:
        """Raises `LessonError` until every question can be asked."""
        self.take_typing()
        return lesson_of(self.draft, self.part)

    def _take_stored(self, stored: str | None, saved: str) -> None:
        self.take_typing()
        found = None if stored is None else read_shelf(stored)
        self.is_kept = found is not None
        if found is not None:
            is_unsaved = self.draft != BLANK and self.shelf.to_text() != saved
            self.show(found.opening(self.draft) if is_unsaved else found)

    def save(self) -> None:
        store_in_browser(
            "drafts", self.shelf.to_text() if self.is_kept else None, self._take_stored
        )


def desk() -> Desk:
    current: Desk = st.session_state.setdefault("desk", Desk())
    return current
