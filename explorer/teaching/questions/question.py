"""What every kind of question has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar

from explorer.analysis import Analysis, examine
from explorer.findings import Finding
from explorer.limits import LimitError
from explorer.teaching.marking.misconceptions import Misconception
from explorer.teaching.marking.quantities import UnreadAnswerError
from explorer.teaching.questions.exhibits import Problem, ShownText, Working
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.sentences import Sentence, UserError, say

LONGEST_ANSWER = 20_000


class QuestionError(UserError):
    """The question cannot be asked. The message is written for the teacher."""


@dataclass(frozen=True)
class Question(ABC):
    """Any field that a kind adds is also a key of a lesson's part."""

    # The word that a lesson gives for `ask`.
    kind: ClassVar[str]
    placeholder: ClassVar[str] = ""

    # Any text that `examine` reads.
    xml: str = ""
    # The label of the units asked about.
    about: str = ""
    # A teacher's hint, which replaces the engine's.
    clue: str = field(default="", kw_only=True)

    @cached_property
    def analysis(self) -> Analysis:
        return examine(self.xml)

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.analysis.findings if finding.severity != "note"]

    @abstractmethod
    def check(self) -> None:
        """Raise `QuestionError` unless the question has an answer."""

    @property
    @abstractmethod
    def prompt(self) -> Sentence: ...

    @property
    @abstractmethod
    def answer(self) -> str:
        """A right answer, as it could be typed."""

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
    @abstractmethod
    def working(self) -> tuple[Working, ...]: ...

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

    @abstractmethod
    def _hint(self) -> Sentence: ...

    @abstractmethod
    def _mark(self, answer: str) -> Verdict: ...
