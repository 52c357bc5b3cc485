"""What does an expression come to?"""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from explorer.algebra.expression import Expression, Number
from explorer.algebra.numbers import write_real
from explorer.algebra.product import Product
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.limits import LimitError
from explorer.simplify.chain import Measure, as_measure, flatten
from explorer.simplify.engine import Simplification, converted, read_measure, simplify
from explorer.simplify.errors import SimplifyError
from explorer.teaching.marking.closeness import is_close, wrong_number
from explorer.teaching.marking.misconceptions import Misconception
from explorer.teaching.marking.misconverting import misconversions, respellings
from explorer.teaching.marking.own_units import KNOWN, own_units
from explorer.teaching.marking.quantities import TypedQuantity, did_you_mean, read_quantity
from explorer.teaching.marking.slips import Explanation
from explorer.teaching.marking.verdict import (
    RIGHT,
    Reading,
    UnreadAnswerError,
    Verdict,
    again,
    label_of,
    wrong,
)
from explorer.teaching.marking.word_problems import AskedFor, asked_for
from explorer.teaching.questions.exhibits import WorkedSimplification, Working
from explorer.teaching.questions.question import Question, QuestionError
from explorer.wording.expressions import expression_text
from explorer.wording.numbers import number_text, to_the_power
from explorer.wording.sentences import NOTHING, Sentence, joined, say
from explorer.wording.units import bases_text

_EXAMPLE = say("`7.5 m^2`")
_LONGEST_LINE = 100


@dataclass(frozen=True)
class SimplifyQuestion(Question):
    """With a `wording` it is a word problem, and the expression stays hidden until the working."""

    kind = "simplify"
    title = "Work out a quantity"
    needs = ("expression",)
    placeholder = "a number, and any units"

    expression: str = field(
        default="", kw_only=True, metadata={"label": "The formula", "example": "5 mg/kg * 70 kg"}
    )
    answer_in: str = field(
        default="", kw_only=True, metadata={"label": "Units of the answer", "example": "mg"}
    )

    @cached_property
    def _words(self) -> AskedFor:
        return asked_for(self.wording, self.answer_in)

    @cached_property
    def _worked(self) -> Simplification:
        is_direct = bool(self.wording or self.answer_in.strip())
        return simplify(self._words.uncounted(self.expression), direct=is_direct)

    @cached_property
    def _asked(self) -> Simplification:
        """Its `target` is the units that the teacher asked for, if any."""
        done, uncounted = self._worked, self._words.uncounted
        if units := uncounted(self.answer_in).strip():
            return converted(done, units, KNOWN)
        # "How many mg per day?" may be worked as a rate, or as one day's dose.
        for units in () if done.target else (self._words.units, *self._words.units.split()[:1]):
            with suppress(SimplifyError):
                return converted(done, uncounted(units), KNOWN)
        return done

    @property
    def doubt(self) -> Sentence:
        """For the teacher, where the formula may not say what was meant."""
        reasons, texts = self._worked.alternatives
        if texts:
            return joined([*reasons, did_you_mean(texts)])
        if not self.answer_in.strip() and not self._asked.target:
            with suppress(SimplifyError, LimitError):
                units = read_measure(self._words.uncounted(self._words.units), KNOWN)
                if units and units.number.value == ONE:
                    unlike = "The question asks for `{}`, but the formula does not come to that."
                    return say(unlike, self._words.units)
        return NOTHING

    @cached_property
    def simplification(self) -> Simplification:
        """It ends in the units in which answers are shown."""
        done = self._asked
        assert done.measure  # Lessons are checked as they load.
        units = self._shown(done.measure)
        is_there = units.names == done.measure.names
        return done if is_there else converted(done, units.units_text, KNOWN)

    @property
    def _measure(self) -> Measure:
        assert self.simplification.measure  # Lessons are checked as they load.
        return self.simplification.measure

    def check(self) -> None:
        if not self.expression.strip():
            raise QuestionError(say("It needs an `expression` to simplify."))
        doubt = NOTHING
        try:
            doubt = self.doubt
            if self._asked.measure is None or not self._measure.number.value.is_real:
                raise QuestionError(say("The `expression` must come to a single quantity."))
        except SimplifyError as error:
            raise QuestionError(joined([error.message, doubt])) from None

    def _prompt(self) -> Sentence:
        if self.answer_in.strip():
            return say("What does `{}` come to, in `{}`?", self.expression, self.answer_in)
        return say("What does `{}` come to?", self.expression)

    @property
    def facts(self) -> list[Sentence]:
        target = self._asked.target
        if target and self.wording and not self._words.units:
            return [say("Give the answer in {}.", self._units_text(target))]
        return []

    @property
    def answer(self) -> str:
        return expression_text(self.simplification.result)

    @property
    def shown_answer(self) -> Sentence:
        return self._measure_text(self._measure)

    @cached_property
    def traps(self) -> list[Misconception]:
        return list(dict.fromkeys(s for each in self.wrong_answers for s in each.verdict.suspects))

    @property
    def working(self) -> tuple[Working, ...]:
        done = self.simplification
        is_converted = done.target and not self._worked.target
        ending = f" to {self._measure.units_text}" if is_converted else ""
        return (WorkedSimplification(self._words.uncounted(self.expression) + ending, done),)

    def _hint(self) -> Sentence:
        if self.wording:
            return say(
                "Write each quantity with its units, and arrange them so that the "
                "units you do not want cancel."
            )
        return say(
            "Bring like units to the same size first. Then work out the numbers, and "
            "see what the same signs do to the units."
        )

    def _explanations(self, units: Measure) -> tuple[Explanation, ...]:
        return _known_slips(self._asked.read, self._measure, units.counting(ONE))

    def _slipped(self) -> list[str]:
        units = self._measure.units_text if self._measure.names else ""
        right = self._measure.number.value
        slipped = [each.value.scale for each in self._explanations(self._measure)]
        # The nearest first, as those are the ones that a student will believe.
        slipped.sort(key=lambda n: 0 if n.is_zero or right.is_zero else abs((n / right).log10()))
        numbers = [write_real(each, 4) for each in slipped]
        return [f"{number} {units.removeprefix('1 ')}".strip() for number in numbers]

    def mark(self, answer: str) -> Verdict:
        verdict = super().mark(answer)
        if verdict.outcome == "right" or len(answer) > _LONGEST_LINE or self._would_do(answer):
            return verdict
        if other := next(filter(self._would_do, respellings(answer)), None):
            advice = say("{} in units. Did you mean `{}`?", _what_differs(answer, other), other)
            return again(advice, verdict.read_as)
        return verdict

    def _would_do(self, answer: str) -> bool:
        with suppress(UnreadAnswerError, LimitError):
            return self._is_right(self._typed(answer).measure)
        return False

    def _typed(self, answer: str) -> TypedQuantity:
        return read_quantity(self._words.uncounted(answer), KNOWN, _EXAMPLE)

    def _read(self, answer: str) -> Reading[tuple[TypedQuantity, Measure]]:
        typed = self._typed(answer)
        target = self._asked.target
        if self._is_copied(typed) and not self.wording:
            raise typed.sent_back(say("That is the question itself. Work it out."))
        if typed.done.target or not typed.is_worked_out or _cancels_further(typed):
            raise typed.sent_back(say("Not finished: work it out to one number and its units."))
        # Simplified, the `mg / kg` that a teacher asks for would cancel.
        measure = _as_typed(typed)
        if target and not typed.names:
            measure = target.counting(measure.number)
        is_as_asked = target and _has_like_units(list(target.names))
        if typed.repeated_name or (_has_like_units(typed.names) and not is_as_asked):
            raise typed.sent_back(say("Not finished: some of those units can still be combined."))
        shown = self._shown(measure)
        read_as = self._measure_text(measure)
        if not self._units_text(measure):
            read_as += say(", with no units")
        label = label_of(shown.number.value, self._units_text(shown))
        return Reading((typed, measure), read_as, *label, typed.doubt)

    def _is_copied(self, typed: TypedQuantity) -> bool:
        """Even in other words, as `125 ml per minute` is for `125 mL/min`."""
        asked = self._asked.read
        plain, given = as_measure(asked), as_measure(typed.done.read)
        if plain and given and sum(bool(f.number) for f in flatten(asked)) == 1:
            number = given.number.value
            is_same = plain.value(KNOWN) == given.value(KNOWN) and plain.number.value == number
            return is_same and number != self._measure.number.value
        return typed.done.read == asked and expression_text(asked) != self.answer

    def _shown(self, measure: Measure) -> Measure:
        """By a rule that is the same for a right answer and a wrong one."""
        bases, units = measure.value(KNOWN).bases, self._asked.target
        if not (units and units.value(KNOWN).bases == bases):
            units = Measure(Number(ONE), own_units(self._asked.read, bases))
        return units.counting(measure.over(units).value(KNOWN).scale)

    def _units_text(self, measure: Measure) -> Sentence:
        """`km² hr⁻¹`, or `mg/kg/day` where the teacher writes them so."""
        names = list(measure.names.items())
        counted = self._words.counted
        is_count = counted and counted.removesuffix("s") in self.expression + self.answer_in
        if is_count and all(power < 0 for _, power in names):
            names.insert(0, (counted, 1))
        above = joined(_raised(name, power) for name, power in names if power > 0)
        if not (above and "/" in (self.answer_in or self.wording)):
            return joined(_raised(name, power) for name, power in names)
        return joined([above, *(_raised(name, -power) for name, power in names if power < 0)], "/")

    def _measure_text(self, measure: Measure) -> Sentence:
        return joined([number_text(measure.number.value, 6), self._units_text(measure)])

    def _wanted(self, units: Measure) -> Scale | None:
        """The right number in the student's units, where rounding is judged. None if unlike."""
        number, left_over = self._measure.over(units.counting(ONE)).value(KNOWN)
        return None if left_over else number

    def _is_right(self, measure: Measure) -> bool:
        wanted = self._wanted(measure)
        return wanted is not None and is_close(measure.number.value, wanted)

    def _judge(self, value: tuple[TypedQuantity, Measure]) -> Verdict:
        typed, measure = value
        if self._is_copied(typed):
            return again(say("Give it in `{}`.", self._measure.units_text))
        if self._is_right(measure):
            return RIGHT
        number, wanted = measure.number.value, self._wanted(measure)
        if self._measure.names and not measure.names:
            return again(say("Give the units as well as the number."))
        if wanted is None:
            bases = bases_text(measure.value(KNOWN).bases)
            return wrong(
                say("That measures a different kind of thing: in base units it is {}.", bases)
            )
        in_radians = Measure(measure.number, measure.names * Product({"rad": 1}))
        if all(power < 0 for _, power in measure.names.items()) and self._is_right(in_radians):
            return again(say("With no `rad` in it, that counts turns. Which do you mean?"))
        turns = self._measure.over(measure.counting(ONE)).turn_remark(KNOWN)
        kind = say("That measures the right kind of thing, but its size is wrong.")
        otherwise = (kind if typed.names else NOTHING) + turns
        return wrong_number(number, wanted, self._explanations(measure), otherwise)


@lru_cache(maxsize=64)
def _known_slips(expression: Expression, right: Measure, units: Measure) -> tuple[Explanation, ...]:
    """They can take a tenth of a second, and most of a class answers in the same units."""
    found = misconversions(expression, right, units)
    return tuple(each for each in found if each.value.scale.is_real)


def _what_differs(typed: str, meant: str) -> str:
    if typed.count("°") != meant.count("°"):
        return "The degree sign matters"
    return "Capitals matter" if typed.lower() == meant.lower() else "Spaces matter"


def _as_typed(typed: TypedQuantity) -> Measure:
    names = Product.of(factor.units for factor in flatten(typed.done.read) if factor.units)
    if set(names) != set(typed.names):
        return typed.measure
    units = Measure(Number(ONE), names)
    return units.counting(typed.measure.over(units).value(KNOWN).scale)


def _raised(name: str, exponent: Rational) -> Sentence:
    return say("{}{}", name, NOTHING if exponent == 1 else to_the_power(exponent))


def _has_like_units(names: list[str]) -> bool:
    """As `km m` and `ft / in` have."""
    return len({KNOWN[name].value.bases for name in names}) < len(set(names))


def _cancels_further(typed: TypedQuantity) -> bool:
    """Whether its number is a fraction such as 6/2, and not one in its lowest terms."""
    numbers = [factor for factor in typed.numbers if factor.number]
    if not any(factor.below for factor in numbers):
        return False
    parts = [factor.number.value.fraction() for factor in numbers if factor.number]
    wholes = [part for part in parts if isinstance(part, int)]
    return len(wholes) < len(parts) or (len(wholes) == 2 and math.gcd(*wholes) > 1)
