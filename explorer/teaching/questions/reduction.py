"""Which base units does a definition reduce to?"""

from dataclasses import dataclass

from explorer.algebra.scale import ONE
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.answers import read_quantities
from explorer.teaching.misconceptions import GRAM_AS_BASE, Misconception
from explorer.teaching.questions.about_units import UnitsQuestion
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.sentences import Sentence, say
from explorer.wording.units import bases_text


@dataclass(frozen=True)
class ReductionQuestion(UnitsQuestion):
    kind = "reduction"
    placeholder = "such as kg m^2 s^-1"

    @property
    def prompt(self) -> Sentence:
        return say("Which base units does `{}` reduce to, and with what exponents?", self.about)

    @property
    def answer(self) -> str:
        return str(bases_text(self.value.bases))

    @property
    def traps(self) -> list[Misconception]:
        return [slip for slip, value in self.wrong_values if value.bases != self.value.bases]

    def _hint(self) -> Sentence:
        return say("Multiply exponents through, and add like ones.")

    def _mark(self, answer: str) -> Verdict:
        readings = read_quantities(answer, Lexicon(u for u in self.analysis.own if u.is_base))
        if not readings:
            return again(say("That could not be read."))
        bases = readings[0].bases
        meaning = bases_text(bases)
        if bases == self.value.bases and readings[0].scale != ONE and answer[0].isalpha():
            slip = GRAM_AS_BASE if "gram" in answer else None
            return Verdict("wrong", read_as=meaning, meaning=meaning, misconception=slip)
        if bases == self.value.bases:
            return Verdict("right", read_as=meaning, meaning=meaning)
        slip = next((slip for slip, value in self.wrong_values if value.bases == bases), None)
        return Verdict("wrong", read_as=meaning, meaning=meaning, misconception=slip)
