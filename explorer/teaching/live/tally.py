"""Answers counted by meaning. A tally holds the engine's words, never what a student typed."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from explorer.teaching.marking.misconceptions import Misconception
from explorer.teaching.questions import Question, Verdict
from explorer.wording.sentences import NOTHING, Sentence


class Bar(NamedTuple):
    meaning: Sentence
    students: int
    is_right: bool
    # How many of those students showed each misconception.
    misconceptions: Counter[Misconception]

    @property
    def misconception(self) -> Misconception | None:
        return next((slip for slip, _ in self.misconceptions.most_common(1)), None)


class Tally(NamedTuple):
    # The longest first. Ties go by size or label, so that the order gives nothing away.
    bars: tuple[Bar, ...]

    @property
    def students(self) -> int:
        return sum(bar.students for bar in self.bars)

    @property
    def right(self) -> int:
        return sum(bar.students for bar in self.bars if bar.is_right)

    @property
    def misconceptions(self) -> Counter[Misconception]:
        return sum((bar.misconceptions for bar in self.bars), Counter[Misconception]())

    def students_at(self, bar: Bar) -> int:
        """The length here of a bar from another tally."""
        return sum(each.students for each in self.bars if _group(each) == _group(bar))


def _group(bar: Bar) -> tuple[Sentence, bool]:
    return bar.meaning, bar.is_right


def count(verdicts: Iterable[Verdict]) -> Tally:
    groups: dict[tuple[Sentence, bool], list[Verdict]] = {}
    for verdict in verdicts:
        group = (verdict.meaning or NOTHING, verdict.outcome == "right")
        groups.setdefault(group, []).append(verdict)
    in_order = sorted(
        groups.items(), key=lambda item: (-len(item[1]), item[1][0].size, str(item[0][0]))
    )
    bars = [
        Bar(
            meaning,
            len(group),
            is_right,
            Counter(v.misconception for v in group if v.misconception),
        )
        for (meaning, is_right), group in in_order
    ]
    return Tally(tuple(bars))


def empty_right_bar(question: Question) -> Bar:
    """For when nobody gave the right answer."""
    return Bar(question.mark(question.answer).meaning or NOTHING, 0, True, Counter())
