"""What does an expression come to?"""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from explorer.algebra.expression import Expression, Name, mapped, walk
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, Scale
from explorer.simplify.chain import Measure
from explorer.simplify.engine import Simplification, simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.marking.closeness import is_close, is_rounded_too_far
from explorer.teaching.marking.misconceptions import SIZE_IGNORED, Misconception
from explorer.teaching.marking.quantities import TypedQuantity, read_quantity
from explorer.teaching.questions.exhibits import WorkedSimplification, Working
from explorer.teaching.questions.question import Question, QuestionError
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.expressions import expression_text
from explorer.wording.numbers import number_text, to_the_power
from explorer.wording.sentences import NOTHING, Sentence, joined, say
from explorer.wording.units import bases_text, quantity_text

_KNOWN = Lexicon()
_EXAMPLE = say("`7.5 m^2`")
_MOST_FACTS = 3


@dataclass(frozen=True)
class SimplifyQuestion(Question):
    kind = "simplify"
    placeholder = "a number, and any units"

    expression: str = field(default="", kw_only=True)

    @cached_property
    def simplification(self) -> Simplification:
        return simplify(self.expression)

    @property
    def _measure(self) -> Measure:
        assert self.simplification.measure  # Lessons are checked as they load.
        return self.simplification.measure

    @property
    def value(self) -> Quantity:
        return self._measure.value(_KNOWN)

    def check(self) -> None:
        if not self.expression.strip():
            raise QuestionError(say("It needs an `expression` to simplify."))
        try:
            measure = self.simplification.measure
        except SimplifyError as error:
            raise QuestionError(error.message) from None
        if measure is None:
            raise QuestionError(say("The `expression` must come to a single quantity."))

    @property
    def prompt(self) -> Sentence:
        return say("What does `{}` come to?", self.expression)

    @property
    def answer(self) -> str:
        return expression_text(self.simplification.result)

    @property
    def traps(self) -> list[Misconception]:
        careless = self._number_if_sizes_are_ignored
        misleads = careless is not None and not is_close(careless, self._measure.number.value)
        return [SIZE_IGNORED] if misleads else []

    @cached_property
    def _number_if_sizes_are_ignored(self) -> Scale | None:
        """The 42 that comes of `2 m + 40 cm`."""

        def unsized(part: Expression) -> Expression:
            if not isinstance(part, Name):
                return part
            return _KNOWN.in_base_units(Quantity(ONE, _KNOWN[part.text].value.bases))

        with suppress(SimplifyError):
            text = expression_text(mapped(self.simplification.read, unsized))
            if measure := simplify(text).measure:
                return measure.number.value
        return None

    @property
    def working(self) -> tuple[Working, ...]:
        return (WorkedSimplification(self.expression, self.simplification),)

    def _hint(self) -> Sentence:
        names = (part.text for part in walk(self.simplification.read) if isinstance(part, Name))
        values = {name: _KNOWN[name].value for name in names}
        given_away = (self.value.scale, self._measure.number.value)
        facts = [
            say("1 `{}` is {}.", name, quantity_text(value))
            for name, value in values.items()
            if expression_text(_KNOWN.in_base_units(value)) != name
            and (value.scale == ONE or value.scale not in given_away)
        ]
        if facts:
            return joined([say("Bring everything to the same units first."), *facts[:_MOST_FACTS]])
        return say(
            "In `{}`, work out the numbers first. Then see what the same signs do to the units.",
            self.expression,
        )

    def _mark(self, answer: str) -> Verdict:
        typed = read_quantity(answer, _KNOWN, _EXAMPLE)
        # Rounding is judged in the units that the student chose.
        number, wanted = typed.measure.number.value, self.value.scale / _size_of(typed.measure)
        is_right = typed.value.bases == self.value.bases and is_close(number, wanted)
        if not (is_right and typed.is_worked_out):
            typed.send_back_if_in_doubt()
        self._send_back_if_unfinished(typed)
        read_as = _measure_text(typed.measure)
        if is_right:
            return Verdict("right", NOTHING, read_as, self._in_result_units(self.value))
        if self._measure.names and not typed.names:
            return again(say("Not finished: give the units as well as the number."), read_as)
        if typed.value.bases != self.value.bases:
            feedback = say(
                "That measures a different kind of thing: in base units it is {}.",
                bases_text(typed.value.bases),
            )
            return Verdict("wrong", feedback, read_as, quantity_text(typed.value))
        careless = self._number_if_sizes_are_ignored
        slip = SIZE_IGNORED if careless is not None and is_close(number, careless) else None
        if not slip and is_rounded_too_far(number, wanted):
            return again(say("Give at least three significant figures."), read_as)
        feedback = say("That measures the right kind of thing, but its size is wrong.")
        return Verdict("wrong", feedback, read_as, self._in_result_units(typed.value), slip)

    def _send_back_if_unfinished(self, typed: TypedQuantity) -> None:
        asked = self.simplification
        if typed.done.read == asked.read and expression_text(asked.read) != self.answer:
            raise typed.sent_back(say("That is the question itself. Work it out."))
        if not typed.is_worked_out or _cancels_further(typed):
            raise typed.sent_back(say("Not finished: work it out to one number and its units."))
        has_cancelled = len(typed.measure.names) < len(set(typed.names))
        is_mixed = _has_like_units(typed.measure) and not _has_like_units(self._measure)
        if typed.repeated_name or has_cancelled or is_mixed:
            raise typed.sent_back(say("Not finished: some of those units can still be combined."))

    def _in_result_units(self, value: Quantity) -> Sentence:
        count = value.scale / _size_of(self._measure)
        return _measure_text(self._measure.counting(count))


def _measure_text(measure: Measure) -> Sentence:
    """`7.5 km² hr⁻¹`."""
    powers = [
        say("{}{}", name, NOTHING if exponent == 1 else to_the_power(exponent))
        for name, exponent in measure.names.items()
    ]
    return joined([number_text(measure.number.value, 6), *powers])


def _size_of(measure: Measure) -> Scale:
    return measure.counting(ONE).value(_KNOWN).scale


def _has_like_units(measure: Measure) -> bool:
    """As `km m` and `ft in` have."""
    return len({_KNOWN[name].value.bases for name in measure.names}) < len(measure.names)


def _cancels_further(typed: TypedQuantity) -> bool:
    """Whether its number is a fraction such as 6/2, and not one in its lowest terms."""
    numbers = [factor for factor in typed.numbers if factor.number]
    if not any(factor.below for factor in numbers):
        return False
    parts = [factor.number.value.fraction() for factor in numbers if factor.number]
    wholes = [part for part in parts if isinstance(part, int)]
    return len(wholes) < len(parts) or (len(wholes) == 2 and math.gcd(*wholes) > 1)
