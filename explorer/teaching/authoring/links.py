"""A whole lesson in a link: the table of its file, packed as a share link packs a text."""

from functools import lru_cache

from explorer.sharing import DAMAGED, LinkError, pack, unpack
from explorer.teaching.authoring.drafts import Draft, LessonError, draft_of
from explorer.teaching.course.lesson_files import Lesson, lesson_of
from explorer.wording.sentences import say

PARAMETER = "own"


def lesson_payload(draft: Draft) -> str | None:
    """None where it is too long for a link."""
    return pack(draft.to_table())


@lru_cache(maxsize=8)
def linked_lesson(payload: str) -> Lesson:
    """A class that opens one link shares one lesson. Raises `LinkError`."""
    if not (isinstance(table := unpack(payload), dict) and "format" in table):
        raise LinkError(DAMAGED)
    try:
        return lesson_of(draft_of(table))
    except LessonError as error:
        raise LinkError(say("This link’s lesson cannot be opened. {}", error.message)) from None
