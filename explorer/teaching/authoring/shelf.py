"""A teacher's drafts, and the text that their browser keeps them as.

Format 1 is a JSON object. Each of `drafts` is the table of a lesson file, and the first is open at
the part `place`, counted from 0.
"""

import json
from dataclasses import dataclass, replace

from explorer.teaching.authoring.drafts import Draft, LessonError, Written, draft_of

FORMAT = 1
NEW_PART: Written = {"ask": "simplify"}
BLANK = Draft(parts=(NEW_PART,))
_MOST_EARLIER = 9


@dataclass(frozen=True)
class Shelf:
    draft: Draft = BLANK
    place: int = 0
    # The most recent first.
    earlier: tuple[Draft, ...] = ()

    def opening(self, draft: Draft) -> "Shelf":
        """The draft that was open joins the earlier ones."""
        others = [each for each in (self.draft, *self.earlier) if each not in (draft, BLANK)]
        return Shelf(draft, 0, tuple(others[:_MOST_EARLIER]))

    def adding(self, place: int, written: Written) -> "Shelf":
        place = min(place, len(self.draft.parts))
        return replace(self, draft=self.draft.spliced(place, place, written), place=place)

    def removing(self) -> "Shelf":
        """A draft always has a part."""
        left = (NEW_PART,) if len(self.draft.parts) == 1 else ()
        draft = self.draft.spliced(self.place, self.place + 1, *left)
        return replace(self, draft=draft, place=min(self.place, len(draft.parts) - 1))

    def moving(self, step: int) -> "Shelf":
        parts, place = list(self.draft.parts), self.place + step
        if not 0 <= place < len(parts):
            return self
        parts.insert(place, parts.pop(self.place))
        return replace(self, draft=replace(self.draft, parts=tuple(parts)), place=place)

    def to_text(self) -> str:
        drafts = [each.to_table() for each in (self.draft, *self.earlier)]
        return json.dumps({"format": FORMAT, "place": self.place, "drafts": drafts})


def read_shelf(text: str) -> Shelf | None:
    """None for drafts that this release cannot read, and so must leave as they are."""
    try:
        match json.loads(text):
            case {"format": 1, "place": int(place), "drafts": [first, *rest]}:
                draft, earlier = draft_of(first), map(draft_of, rest[:_MOST_EARLIER])
                return Shelf(draft, place % len(draft.parts), tuple(earlier))
    except LessonError:
        return None
    except (ValueError, RecursionError):
        return Shelf()
    return None
