"""What every kind of question has."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar

from explorer.algebra.quantity import Quantity
from explorer.analysis import Analysis, examine
from explorer.findings import Finding
from explorer.limits import LimitError
from explorer.simplify.engine import Simplification, simplify
from explorer.teaching.answers import UnreadAnswerError
from explorer.teaching.misconceptions import Misconception
from explorer.teaching.questions.exhibits import Problem, ShownText, Working
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.sentences import Sentence, UserError, say

LONGEST_ANSWER = 20_000


class QuestionError(UserError):
    """The question cannot be asked. The message is written for the teacher."""


class _ByKindName(type):
    """Lets `Question("scale", …)` work until its callers use `KINDS`."""

    def __call__(cls, *values: Any, **named: Any) -> Any:
        if cls is Question:
            from explorer.teaching.questions import KINDS

            return KINDS[values[0]](*values[1:])
        return super().__call__(*values, **named)


@dataclass(frozen=True)
class Question(metaclass=_ByKindName):
    """Any field that a kind adds is also a key of a lesson's part."""

    # The word that a lesson gives for `ask`.
    kind: ClassVar[str]
    placeholder: ClassVar[str] = ""
    # False where one wrong answer leaves only the right one.
    second_try_counts: ClassVar[bool] = True

    # Any text that `examine` reads.
    xml: str = ""
    # The label of the units asked about.
    about: str = ""
    expression: str = ""
    # A teacher's hint, which replaces the engine's.
    clue: str = field(default="", kw_only=True)

    @cached_property
    def analysis(self) -> Analysis:
        return examine(self.xml)

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.analysis.findings if finding.severity != "note"]

    @cached_property
    def simplification(self) -> Simplification:
        return simplify(self.expression)

    @property
    def value(self) -> Quantity:
        raise NotImplementedError

    def check(self) -> None:
        """Raise `QuestionError` unless the question has an answer."""
        raise NotImplementedError

    @property
    def prompt(self) -> Sentence:
        raise NotImplementedError

    @property
    def answer(self) -> str:
        """A right answer, as it could be typed."""
        raise NotImplementedError

    @property
    def shown_answer(self) -> Sentence | None:
        """To follow "The answer is". None where the answer is a text, which `problem` shows."""
        return self.mark(self.answer).meaning

    @property
    def hint(self) -> Sentence:
        """About this very question, without giving its answer."""
        return say(self.clue) if self.clue else self._hint()

    @property
    def starter(self) -> str | None:
        """The text that an editor starts with, or None where the answer is one line."""
        return None

    @property
    def retry(self) -> Question:
        """What is asked after a wrong answer."""
        return self

    @property
    def traps(self) -> list[Misconception]:
        """The misconceptions that would lead to a wrong answer here."""
        return []

    def problem(self, revealed: bool) -> tuple[Problem, ...]:
        """What the student looks at, before or after the answer is known."""
        return (ShownText(self.xml),) if self.xml else ()

    @property
    def working(self) -> tuple[Working, ...]:
        raise NotImplementedError

    def mark(self, answer: str) -> Verdict:
        if not answer.strip():
            return again(say("Type an answer first."))
        if len(answer) > LONGEST_ANSWER:
            return again(say("An answer can have at most {:,} characters.", LONGEST_ANSWER))
        try:
            verdict = self._mark(answer)
        except UnreadAnswerError as error:
            return again(error.message, error.read_as)
        except LimitError as error:
            return again(say("{} That is past the limit.", error))
        return replace(verdict, hint=self.hint) if verdict.outcome == "wrong" else verdict

    def _hint(self) -> Sentence:
        raise NotImplementedError

    def _mark(self, answer: str) -> Verdict:
        raise NotImplementedError
