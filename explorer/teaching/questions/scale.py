"""What number stands in front of a definition's base units?"""

from dataclasses import dataclass
from decimal import Decimal

from explorer.algebra.numbers import write_real
from explorer.algebra.product import EMPTY
from explorer.algebra.scale import ONE, Scale
from explorer.teaching.marking.closeness import is_close, is_rounded_too_far
from explorer.teaching.marking.hints import hint_for_scale
from explorer.teaching.marking.misconceptions import SIZE_IGNORED, Misconception
from explorer.teaching.marking.quantities import TypedQuantity, read_quantity
from explorer.teaching.questions.about_units import UnitsQuestion
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.expressions import expression_text
from explorer.wording.numbers import number_text
from explorer.wording.sentences import NOTHING, Sentence, code, listed, say
from explorer.wording.units import bases_text

_EXAMPLE = say("`0.007`, `7e-3` or `7 x 10^-3`")


@dataclass(frozen=True)
class ScaleQuestion(UnitsQuestion):
    kind = "scale"
    placeholder = "such as 0.007, 7e-3 or 7 x 10^-3"

    @property
    def prompt(self) -> Sentence:
        if not self.value.bases:
            return say("In base units, 1 `{}` is a pure number. What is that number?", self.about)
        return say(
            "In base units, 1 `{}` is some number times {}. What is that number?",
            self.about,
            bases_text(self.value.bases),
        )

    @property
    def answer(self) -> str:
        return write_real(self.value.scale, 12)

    @property
    def traps(self) -> list[Misconception]:
        right = self.value.scale
        return [slip for slip, value in self.wrong_values if not is_close(value.scale, right)]

    def _hint(self) -> Sentence:
        return hint_for_scale(self.analysis, self.units, self.value.scale)

    def _mark(self, answer: str) -> Verdict:
        typed, aside = self._read(answer)
        (scale, bases), right = typed.value, self.value.scale
        units_fit = not bases or bases == self.value.bases
        is_right = units_fit and is_close(scale, right)
        if not (is_right and typed.is_worked_out):
            typed.send_back_if_in_doubt()
        self._send_back_if_unfinished(typed)
        number = say("{}", number_text(scale))
        read_as = say("{} {}", number, bases_text(bases)) if bases else number
        if is_right:
            return Verdict("right", aside, read_as, _meaning(right), size=_size(right))
        if not units_fit:
            wanted = bases_text(self.value.bases)
            feedback = say("The question is about {}, and those units are different.", wanted)
            return Verdict("wrong", feedback, read_as, read_as)
        slips = [slip for slip, value in self.wrong_values if is_close(scale, value.scale)]
        # Many slips can cancel to 1 by chance, but most who answer 1 have left the sizes out.
        slip = SIZE_IGNORED if scale == ONE and SIZE_IGNORED in slips else next(iter(slips), None)
        if slip is None and is_rounded_too_far(scale, right):
            return again(say("Give at least three significant figures."), read_as)
        return Verdict(
            "wrong",
            NOTHING if slip else _how_it_differs(scale, right),
            read_as,
            _meaning(scale),
            slip,
            size=_size(scale),
        )

    def _read(self, answer: str) -> tuple[TypedQuantity, Sentence]:
        """The prompt gives the units, and they settle what `1/60 s^-1` or `5 ms^-1` means."""
        typed = read_quantity(answer, self.lexicon, _EXAMPLE)
        others = typed.done.alternatives.texts
        if others and typed.value.bases not in (EMPTY, self.value.bases):
            meant = read_quantity(others[0], self.lexicon, _EXAMPLE)
            if meant.value.bases == self.value.bases:
                as_typed = expression_text(typed.done.read)
                return meant, say("As typed, it means `{}`. Write `{}`.", as_typed, others[0])
        return typed, NOTHING

    def _send_back_if_unfinished(self, typed: TypedQuantity) -> None:
        if others := [code(name) for name in typed.names_beyond_bases]:
            raise typed.sent_back(
                say("Not finished: that still uses {}. {}", listed(others), self._request)
            )
        if not typed.is_worked_out:
            raise typed.sent_back(say("Not finished: work that out to one number."))
        if not typed.numbers:
            raise typed.sent_back(say("That has no number in it. {}", self._request))

    @property
    def _request(self) -> Sentence:
        if not self.value.bases:
            return say("Give a pure number.")
        return say("Give the number that goes in front of {}.", bases_text(self.value.bases))


def _size(scale: Scale) -> Decimal:
    return scale.decimal() if scale.is_real else Decimal(0)


def _meaning(scale: Scale) -> Sentence:
    return say("{}", number_text(scale, 6))


def _how_it_differs(given: Scale, right: Scale) -> Sentence:
    """Where to look, and not what to write."""
    if given.is_zero or right.is_zero:
        return NOTHING
    if right.power_of_ten is None and (given / right).power_of_ten is not None:
        return say("The digits are right, but the power of ten is not.")
    return NOTHING
