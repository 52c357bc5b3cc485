"""Mend a faulty text."""

from dataclasses import dataclass
from functools import cached_property

from explorer.analysis import Analysis, examine
from explorer.cellml.source import apply_edits
from explorer.fixing import fix_all
from explorer.teaching.closeness import agrees
from explorer.teaching.questions.about_faults import FaultQuestion
from explorer.teaching.questions.exhibits import Problem
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.sentences import Sentence, say

_MOST_GUESSES = 20


@dataclass(frozen=True)
class MendQuestion(FaultQuestion):
    kind = "mend"

    @property
    def prompt(self) -> Sentence:
        return say("Find the mistake and mend it here, changing nothing else.")

    @property
    def starter(self) -> str:
        return self.xml

    @cached_property
    def answer(self) -> str:
        """The text with every certain fix, and then with each that is only likely."""
        text = self.xml
        for _ in range(_MOST_GUESSES):
            text = fix_all(examine(text))
            fixes = [f.fix for f in examine(text).findings if f.fix and f.severity != "note"]
            if not fixes:
                break
            text = apply_edits(text, fixes[0].edits)
        return text

    @property
    def shown_answer(self) -> None:
        return None

    def problem(self, revealed: bool) -> tuple[Problem, ...]:
        """Until then, the text is in the editor."""
        return super().problem(revealed) if revealed else ()

    def _mark(self, answer: str) -> Verdict:
        if answer.split() == self.xml.split():
            return again(say("The text is as it was. Change the part that is wrong."))
        mended = examine(answer)
        if not (mended.own or mended.equations):
            return again(say("Give the whole text, with its mistake mended."))
        if any(finding.severity != "note" for finding in mended.findings):
            meaning = say("a text that still has a mistake")
            return Verdict("wrong", read_as=meaning, meaning=meaning)
        if loss := self._loss(mended):
            meaning = say("a valid text that means something else")
            return Verdict("wrong", loss, meaning, meaning)
        meaning = say("a mended text")
        return Verdict("right", read_as=meaning, meaning=meaning)

    def _loss(self, mended: Analysis) -> Sentence | None:
        """A mistake is not mended by deleting it, or by writing something else that is valid."""
        before = self.analysis
        if len(mended.equations) < len(before.equations):
            return say("An equation has gone. Mend it, and do not remove it.")
        # What these come to is the very thing in doubt.
        doubted = {fault.units for fault in self.faults if not fault.has_certain_fix}
        values = [units.value for units in mended.own if units.value]
        for units in before.own:
            if doubted & {each.name for each in before.ancestry(units)}:
                continue
            if units.value and not any(agrees(value, units.value) for value in values):
                return say("`{}` no longer means what its author meant.", units.name)
        if sum(not u.is_base for u in mended.own) < sum(not u.is_base for u in before.own):
            return say("A definition has gone. Mend it, and do not remove it.")
        return None
