"""What number stands in front of a definition's base units?"""

from dataclasses import dataclass

from explorer.algebra.numbers import write_real
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.answers import read_quantities
from explorer.teaching.closeness import is_close
from explorer.teaching.misconceptions import Misconception
from explorer.teaching.questions.about_units import UnitsQuestion
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.numbers import number_text
from explorer.wording.sentences import Sentence, say
from explorer.wording.units import bases_text


@dataclass(frozen=True)
class ScaleQuestion(UnitsQuestion):
    kind = "scale"
    placeholder = "such as 0.002, 2e-3 or 2 x 10^-3"

    @property
    def prompt(self) -> Sentence:
        bases = bases_text(self.value.bases)
        return say(
            "In base units, 1 `{}` is some number times {}. What is that number?", self.about, bases
        )

    @property
    def answer(self) -> str:
        return write_real(self.value.scale, 12)

    @property
    def traps(self) -> list[Misconception]:
        right = self.value.scale
        return [slip for slip, value in self.wrong_values if not is_close(value.scale, right)]

    def _hint(self) -> Sentence:
        return say("Work out (10^prefix × units)^exponent first, and the multiplier last.")

    def _mark(self, answer: str) -> Verdict:
        readings = read_quantities(answer, Lexicon(u for u in self.analysis.own if u.is_base))
        if not readings:
            return again(say("That could not be read."))
        scale, bases = readings[0]
        read_as = say("{}", number_text(scale))
        if is_close(scale, self.value.scale) and (not bases or bases == self.value.bases):
            meaning = say("{}", number_text(self.value.scale))
            return Verdict("right", read_as=read_as, meaning=meaning)
        slip = next((s for s, value in self.wrong_values if is_close(scale, value.scale)), None)
        return Verdict("wrong", read_as=read_as, meaning=read_as, misconception=slip)
