"""Where a class's next question comes from. The room keeps this, so that it outlasts a reload."""

import secrets
from dataclasses import dataclass, field

from explorer.teaching.course.exercises import PHYSIOLOGY
from explorer.teaching.course.lesson_files import Lesson

READY_MADE, SELECTION, LESSON, PRACTICE = "Ready-made", "My units", "Lesson", "Practice"


def new_seed() -> str:
    return str(secrets.randbelow(10_000))


@dataclass(frozen=True)
class Plan:
    """What is None has not been chosen, and takes the page's default."""

    source: str | None = None
    title: str | None = None
    lesson: Lesson | None = None
    level: int = PHYSIOLOGY
    seed: str = field(default_factory=new_seed)
