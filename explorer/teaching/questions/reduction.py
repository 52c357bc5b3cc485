"""Which base units does a definition reduce to?"""

from dataclasses import dataclass

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.product import Product
from explorer.algebra.scale import ONE
from explorer.teaching.marking.closeness import is_close
from explorer.teaching.marking.hints import hint_for_reduction
from explorer.teaching.marking.misconceptions import Misconception
from explorer.teaching.marking.quantities import TypedQuantity, read_quantity
from explorer.teaching.questions.about_units import UnitsQuestion
from explorer.teaching.questions.verdict import Verdict
from explorer.wording.sentences import NOTHING, Sentence, code, listed, say
from explorer.wording.units import bases_text

_EXAMPLE = say("`kg^2 m s^-3` or `(metre, 4), (second, -3)`")
_NO_UNITS = {"none", "nothing", "empty", "nounits", "nounit", "unitless", "[]", "{}", "()"}
_NO_UNITS |= {"nobaseunits", "purenumber", "apurenumber", "theycancel", "none:dimensionless"}


@dataclass(frozen=True)
class ReductionQuestion(UnitsQuestion):
    kind = "reduction"
    placeholder = "such as kg^2 m s^-3"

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
        return hint_for_reduction(self.analysis, self.units, self.value)

    def _mark(self, answer: str) -> Verdict:
        says_none = answer.lower().strip(" .!").replace(" ", "") in _NO_UNITS
        typed = read_quantity("1" if says_none else answer, self.lexicon, _EXAMPLE)
        scale, bases = typed.value
        has_stray_number = scale != ONE and not is_close(scale, self.value.scale)
        if bases != self.value.bases or has_stray_number or typed.names_beyond_bases:
            typed.send_back_if_in_doubt()
        self._send_back_if_unfinished(typed)
        meaning, read_as = bases_text(bases), bases_text(bases, symbols=False)
        if has_stray_number:
            raise typed.sent_back(say("Give base units and their exponents, with no number."))
        if bases == self.value.bases:
            aside = say("The number in front is the scale, which is no part of the reduction.")
            return Verdict("right", NOTHING if scale == ONE else aside, read_as, meaning)
        slip = next((slip for slip, value in self.wrong_values if value.bases == bases), None)
        return Verdict("wrong", self._difference(bases), read_as, meaning, slip)

    def _send_back_if_unfinished(self, typed: TypedQuantity) -> None:
        if others := [code(name) for name in typed.names_beyond_bases]:
            own = [units.name for units in self.analysis.own if units.is_base]
            raise typed.sent_back(
                say(
                    "Not finished: {} {}. Use only {}.",
                    listed(others),
                    "is not a base unit" if len(others) == 1 else "are not base units",
                    listed([code(name) for name in (*BASE_SYMBOLS.values(), *own)], most=12),
                )
            )
        if not typed.is_worked_out:
            raise typed.sent_back(say("Not finished: give just the base units and exponents."))
        if name := typed.repeated_name:
            reason = say("Not finished: `{}` comes more than once. Add its exponents.", name)
            raise typed.sent_back(reason)

    def _difference(self, bases: Product) -> Sentence:
        """Where to look, and not what to write."""
        right = self.value.bases
        if extra := [code(base) for base in bases if not right[base]]:
            return say("The reduction has no {} in it.", listed(extra, last="or"))
        if len(bases) < len(right):
            return say("At least one base unit is missing.")
        astray = [code(base) for base in bases if bases[base] != right[base]]
        noun = "exponent" if len(astray) == 1 else "exponents"
        return say("The base units are the right ones. Check the {} of {}.", noun, listed(astray))
