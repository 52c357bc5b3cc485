"""Write a definition that comes to a given quantity."""

from dataclasses import dataclass, field

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.quantity import Quantity
from explorer.analysis import Analysis, examine
from explorer.cellml.reduction import Units
from explorer.teaching.marking.closeness import agrees, is_close, is_rounded_too_far
from explorer.teaching.marking.hints import hint_for_bases, hint_for_goal
from explorer.teaching.marking.misconceptions import (
    EXPONENT_SIGN,
    PREFIX_NOT_RAISED,
    PREFIX_SIGN,
    Misconception,
    wrong_values,
)
from explorer.teaching.questions.about_units import UnitsQuestion
from explorer.teaching.questions.exhibits import Problem
from explorer.teaching.questions.verdict import Verdict, again
from explorer.wording.numbers import how_far_off, is_shown_exactly
from explorer.wording.sentences import Sentence, code, listed, say
from explorer.wording.units import equals_text, familiar_text, quantity_text

_STARTER = '<units name="mine">\n  \n</units>'


@dataclass(frozen=True)
class WriteQuestion(UnitsQuestion):
    """Its text is the model answer, which stays hidden until the working."""

    kind = "write"

    # What to define, in words. Without it, the prompt gives the value in base units.
    goal: str = field(default="", kw_only=True)
    # The text that the editor starts with.
    start: str | None = field(default=None, kw_only=True)

    @property
    def prompt(self) -> Sentence:
        if self.goal:
            return say("Write a definition of {}.", say(self.goal))
        value = quantity_text(self.value)
        verb = "equals" if is_shown_exactly(self.value.scale) else "is"
        return say("Write a definition that {} {}, in any way you like.", verb, value)

    @property
    def starter(self) -> str:
        return _STARTER if self.start is None else self.start

    @property
    def answer(self) -> str:
        return self.xml

    @property
    def shown_answer(self) -> None:
        return None

    @property
    def traps(self) -> list[Misconception]:
        return [slip for slip, value in self.wrong_values if not agrees(value, self.value)]

    def problem(self, revealed: bool) -> tuple[Problem, ...]:
        return super().problem(revealed) if revealed else ()

    def _hint(self) -> Sentence:
        if self.goal:
            return hint_for_goal(self.analysis, self.units)
        return hint_for_bases(self.value)

    def _mark(self, answer: str) -> Verdict:
        if answer.split() == self.starter.split():
            return again(say("The text is as it was. Write your definition in it."))
        written = examine(answer)
        if not written.own:
            return again(say("Write a whole definition, with its name."))
        if error := next((f for f in written.findings if f.severity == "error"), None):
            line = written.source.line(error.span.start)
            return again(say("Line {} is not valid yet. {}", line, error.message))
        units = self._offered(written)
        if units.is_base and not self.units.is_base:
            return again(say("`{}` has no `unit` inside it yet.", units.name))
        if units.value is None or not units.value.scale.is_real:
            return again(say("`{}` cannot be worked out, so it cannot be marked.", units.name))
        read_as = equals_text(units.name, units.value, familiar=True)
        if agrees(units.value, self.value):
            return Verdict("right", read_as=read_as, meaning=familiar_text(self.value))
        if self._is_only_a_helper(units.value):
            return again(
                say("`{}` is a good start. Now write the definition that uses it.", units.name),
                read_as,
            )
        beliefs = wrong_values(written, units)
        slip = next((slip for slip, believed in beliefs if agrees(believed, self.value)), None)
        has_stray_prefix = _prefixed(written, units) - _prefixed(self.analysis, self.units)
        if has_stray_prefix and slip in (PREFIX_SIGN, PREFIX_NOT_RAISED):
            slip = None  # A prefix on the wrong `unit` comes to the same only by chance.
        is_rough = units.value.bases == self.value.bases and is_rounded_too_far(
            units.value.scale, self.value.scale
        )
        if slip is None and is_rough:
            return again(say("Give at least three significant figures."), read_as)
        if slip is None and (EXPONENT_SIGN, units.value) in self.wrong_values:
            slip = EXPONENT_SIGN
        feedback = self._difference(units.value)
        return Verdict("wrong", feedback, read_as, self._meaning(units.value), slip)

    def _is_only_a_helper(self, value: Quantity) -> bool:
        helpers = [each for each in self.analysis.ancestry(self.units)[1:] if each.definition]
        is_other_kind = value.bases != self.value.bases and value.bases != self.value.bases**-1
        return is_other_kind and any(each.value and agrees(value, each.value) for each in helpers)

    def _offered(self, written: Analysis) -> Units:
        """The definition meant as the answer: one with the name asked for, or one that no other
        uses. Of several, a right one if there is one, and otherwise the last."""
        used = {target for units in written.own for target in units.targets}
        named = [units for units in written.own if units.name == self.units.name]
        candidates = named or [units for units in written.own if units.key not in used]
        right = [units for units in candidates if units.value and agrees(units.value, self.value)]
        return (right or candidates)[-1]

    def _meaning(self, value: Quantity) -> Sentence:
        """The name of a student's own base unit is their text, which a tally never shows."""
        if all(base in BASE_SYMBOLS or base in self.value.bases for base in value.bases):
            return familiar_text(value)
        return say("a new base unit")

    def _difference(self, value: Quantity) -> Sentence:
        if value.bases == self.value.bases:
            if value.scale.is_zero or self.value.scale.is_zero:
                return say("It measures the right thing, but its size is wrong.")
            ratio = how_far_off(value.scale / self.value.scale)
            return say("It measures the right thing, but it is {}.", ratio)
        if set(value.bases) == set(self.value.bases):
            astray = [
                code(base) for base in value.bases if value.bases[base] != self.value.bases[base]
            ]
            return say("The base units are the right ones. Check the power of {}.", listed(astray))
        if is_close(value.scale, self.value.scale):
            return say("Its scale is right, but its base units are not.")
        return say("Its base units are not the right ones. Settle those first, then the size.")


def _prefixed(analysis: Analysis, units: Units) -> set[str | None]:
    """The names that carry a prefix anywhere in a definition or its ancestors."""
    definitions = [each.definition for each in analysis.ancestry(units) if each.definition]
    return {term.reference for each in definitions for term in each.terms if term.prefix}
