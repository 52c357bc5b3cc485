"""The draft that a teacher is writing, and the JSON that their browser keeps it as."""

import json
import uuid
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import streamlit as st

from explorer.teaching.authoring.drafts import Draft, Written, draft_of, without_sample
from explorer.ui.storing import store_in_browser
from explorer.wording.sentences import UserError

NEW_PART: Written = {"ask": "simplify"}
BLANK = Draft(parts=(NEW_PART,))
TITLE = "lesson_title"
MOST_EARLIER = 49


@dataclass
class Desk:
    draft: Draft = BLANK
    place: int = 0
    # The most recent first.
    earlier: tuple[Draft, ...] = ()
    # Questions that can be put back, the most recent last.
    removed: list[Written] = field(default_factory=list)
    # False if the browser stores nothing, or holds drafts that this release cannot read.
    is_kept: bool = True
    # The last that came from the browser, which is nothing new even before it is stored again.
    found: Draft = BLANK
    # In every box's key, so that a new one fills them all afresh.
    revision: str = field(default_factory=lambda: uuid.uuid4().hex)
    # For each key that has a box on the page, a way to read it.
    boxes: dict[str, Callable[[], str | None]] = field(default_factory=dict)

    @property
    def written(self) -> Written:
        return without_sample(self.draft.parts[self.place])

    def write(self, key: str, text: str) -> None:
        if key == TITLE:
            self.draft = replace(self.draft, title=text)
        elif text != self.written.get(key, ""):
            others = {name: value for name, value in self.written.items() if name != key}
            changed = others | {key: text} if text else others
            self.draft = self.draft.spliced(self.place, self.place + 1, changed)

    def show(self, draft: Draft, place: int) -> None:
        self.draft = draft if draft.parts else replace(draft, parts=BLANK.parts)
        self.place = max(0, min(place, len(draft.parts) - 1))
        self.revision, self.boxes = uuid.uuid4().hex, {}

    def open(self, draft: Draft) -> None:
        """The draft that was open joins the earlier ones."""
        others = [each for each in (self.draft, *self.earlier) if each not in (draft, BLANK)]
        self.earlier, self.removed = tuple(others[:MOST_EARLIER]), []
        self.show(draft, 0)

    def save(self) -> None:
        text = self.to_text() if self.is_kept else None
        store_in_browser("drafts", text, lambda stored, saved: desk().take_stored(stored, saved))

    def to_text(self) -> str:
        drafts = [each.to_table() for each in (self.draft, *self.earlier)]
        return json.dumps({"format": 1, "place": self.place, "drafts": drafts})

    def take_stored(self, stored: str | None, saved: str) -> None:
        unsaved = self.draft if self.to_text() != saved and self.draft != self.found else BLANK
        try:
            match json.loads(stored or "null"):
                case {"format": 1, "place": int(place), "drafts": [first, *rest]}:
                    self.found, self.earlier = draft_of(first), tuple(map(draft_of, rest))
                    self.show(self.found, place)
                    if unsaved != BLANK:
                        self.open(unsaved)
                case _:
                    self.is_kept = stored == ""
        except (ValueError, RecursionError, UserError) as error:
            # What is not even JSON is no use to a later release either.
            self.is_kept = not isinstance(error, UserError)


def desk() -> Desk:
    """With all that is typed in its boxes, as the last keystrokes can arrive along with a click."""
    current: Desk = st.session_state.setdefault("desk", Desk())
    for key, read in current.boxes.items():
        if (text := read()) is not None:
            current.write(key, text)
    return current
