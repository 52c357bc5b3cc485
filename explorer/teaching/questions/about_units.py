"""What the questions about one definition share."""

from dataclasses import dataclass
from functools import cached_property

from explorer.algebra.quantity import Quantity
from explorer.algebra.vocabulary import TYPED
from explorer.cellml.reduction import Units
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.marking.misconceptions import Misconception, wrong_values
from explorer.teaching.questions.exhibits import WorkedReduction, Working
from explorer.teaching.questions.question import Question, QuestionError
from explorer.wording.sentences import say


@dataclass(frozen=True)
class UnitsQuestion(Question):
    @property
    def units(self) -> Units:
        return self.analysis.by_label[self.about]

    @property
    def value(self) -> Quantity:
        assert self.units.value  # Lessons are checked as they load, and exercises always reduce.
        return self.units.value

    @cached_property
    def wrong_values(self) -> list[tuple[Misconception, Quantity]]:
        return list(wrong_values(self.analysis, self.units))

    @cached_property
    def lexicon(self) -> Lexicon:
        """For answers. No definition hides a known symbol, as the prompt uses those."""
        related = (*self.analysis.ancestry(self.units), *self.analysis.own)
        return Lexicon(units for units in related if units.is_base or not TYPED.read(units.name))

    def check(self) -> None:
        if not self.about:
            raise QuestionError(say("It needs `units`, the name of the definition asked about."))
        units = self.analysis.by_label.get(self.about)
        if units is None or units.value is None or not units.value.scale.is_real:
            raise QuestionError(say("The text has no units `{}` that can be reduced.", self.about))

    @property
    def working(self) -> tuple[Working, ...]:
        return (WorkedReduction(self.analysis, self.units),)
