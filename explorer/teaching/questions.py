"""Questions for lessons and practice. The engine supplies every answer and marks by meaning."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from explorer.algebra.comparison import ROUNDED_MULTIPLIER
from explorer.algebra.numbers import rounded, write_real
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis, examine
from explorer.cellml.reduction import Units
from explorer.findings import Finding
from explorer.simplify.engine import Simplification, simplify
from explorer.simplify.lexicon import Lexicon
from explorer.teaching.answers import read_quantities
from explorer.teaching.misconceptions import GRAM_AS_BASE, Misconception, wrong_values
from explorer.wording.expressions import expression_text
from explorer.wording.sentences import (
    NOTHING,
    Sentence,
    code,
    joined,
    say,
)
from explorer.wording.units import bases_text, quantity_text

Kind = Literal["reduction", "scale", "generation", "write", "mistake", "balance", "simplify"]
KINDS: tuple[Kind, ...] = get_args(Kind)
ABOUT_ONE_UNITS = ("reduction", "scale", "generation", "write")


class Verdict(NamedTuple):
    # None where the answer could not be read, which costs no attempt.
    right: bool | None
    message: Sentence = NOTHING
    misconception: Misconception | None = None


@dataclass(frozen=True)
class Question:
    kind: Kind
    # For "write", this is the model answer, and stays hidden until the working.
    xml: str = ""
    about: str = ""
    expression: str = ""

    @cached_property
    def analysis(self) -> Analysis:
        return examine(self.xml)

    @cached_property
    def simplification(self) -> Simplification:
        return simplify(self.expression)

    @property
    def units(self) -> Units:
        return self.analysis.by_label[self.about]

    @property
    def value(self) -> Quantity:
        if self.kind == "simplify":
            measure = self.simplification.measure
            value = measure and measure.value(Lexicon())
        else:
            value = self.units.value
        assert value  # Lessons are checked as they load, and exercises are made to reduce.
        return value

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.analysis.findings if finding.severity != "note"]

    @property
    def prompt(self) -> Sentence:
        name = code(self.about)
        match self.kind:
            case "reduction":
                return say("Which base units does {} reduce to, and with what exponents?", name)
            case "scale":
                bases = bases_text(self.value.bases)
                return say(
                    "In base units, 1 {} is some number times {}. What is that number?", name, bases
                )
            case "generation":
                return say("Which generation is {} in?", name)
            case "write":
                return say(
                    "Write a `units` that equals {}, in any way you like.",
                    quantity_text(self.value),
                )
            case "mistake":
                return say("Which line has a mistake? Give its number.")
            case "balance":
                return say("Do the units of this equation balance? Answer yes or no.")
            case "simplify":
                return say("What does `{}` come to?", self.expression)

    @property
    def answer(self) -> str:
        """A right answer, as it could be typed."""
        match self.kind:
            case "reduction":
                return str(bases_text(self.value.bases))
            case "scale":
                return write_real(self.value.scale, 12)
            case "generation":
                return str(self.units.generation)
            case "write":
                return self.xml
            case "mistake":
                return str(self.analysis.source.line(self.faults[0].span.start))
            case "balance":
                return "no" if any(e.mismatches for e in self.analysis.equations) else "yes"
            case "simplify":
                return expression_text(self.simplification.result)

    @property
    def hint(self) -> Sentence:
        if self.kind == "mistake":
            return say("Look for this: {}.", self.faults[0].mistake.title.lower())
        if self.kind in ("reduction", "scale", "write"):
            parts = [
                u for u in self.analysis.ancestry(self.units)[1:] if not u.is_base and u.built_in
            ]
            facts = [say("`{}` is {}.", u.name, quantity_text(u.value)) for u in parts if u.value]
            return joined([say(_HINTS[self.kind]), *facts[:3]])
        return say(_HINTS[self.kind])

    def mark(self, answer: str) -> Verdict:
        if not answer.strip():
            return Verdict(None, say("Type an answer first."))
        if self.kind == "write":
            return self._mark_xml(answer)
        if self.kind in ("reduction", "scale", "simplify"):
            return self._mark_quantity(answer)
        if self.kind == "balance":
            word = answer.strip().lower()[:1]
            return (
                Verdict(word == self.answer[0])
                if word in "yn"
                else Verdict(None, say("Answer yes or no."))
            )
        numbers = re.findall(r"-?[0-9]{1,9}", answer)
        if len(numbers) != 1:
            wanted = "line" if self.kind == "mistake" else "generation"
            return Verdict(None, say("Give just the number of the {}.", wanted))
        if self.kind == "generation":
            return Verdict(int(numbers[0]) == self.units.generation)
        line = self.analysis.source.line
        return Verdict(int(numbers[0]) in {line(fault.span.start) for fault in self.faults})

    def _mark_quantity(self, answer: str) -> Verdict:
        # Only the model's base units may be named, or `bottle` would answer its own question.
        readings = read_quantities(answer, Lexicon(u for u in self.analysis.own if u.is_base))
        if not readings:
            return Verdict(
                None, say("That could not be read. Write something like {}.", _LIKE[self.kind])
            )
        if any(self._agrees(reading, self.value) for reading in readings):
            return (
                self._check_bases(answer, readings[0])
                if self.kind == "reduction"
                else Verdict(True)
            )
        message = (
            say("Yours reads as {}.", bases_text(readings[0].bases, False))
            if self.kind == "reduction"
            else NOTHING
        )
        for misconception, value in wrong_values(self.analysis, self.units) if self.about else ():
            if any(self._agrees(reading, value) for reading in readings):
                return Verdict(False, message, misconception)
        return Verdict(False, message)

    def _check_bases(self, answer: str, given: Quantity) -> Verdict:
        """`km / hr` is the right kind of thing, but only `m / s` is in base units."""
        states_scale = re.match(r"\W*\d", answer) and _close(given.scale, self.value.scale)
        if given.scale == ONE or states_scale:
            return Verdict(True)
        message = say("That measures the right thing, but it is not in base units.")
        return Verdict(
            False, message, GRAM_AS_BASE if re.search(r"\bg(rams?)?\b", answer) else None
        )

    def _agrees(self, given: Quantity, value: Quantity) -> bool:
        if self.kind == "reduction":
            return given.bases == value.bases
        bare_number = self.kind == "scale" and not given.bases
        return (bare_number or given.bases == value.bases) and _close(given.scale, value.scale)

    def _mark_xml(self, answer: str) -> Verdict:
        written = examine(answer)
        error = next((finding for finding in written.findings if finding.severity == "error"), None)
        if error:
            return Verdict(
                False, say("Line {}: {}", written.source.line(error.span.start), error.message)
            )
        used = {target for units in written.own for target in units.targets}
        candidates = [units for units in written.own if units.key not in used][-20:]
        if any(units.value and self._agrees(units.value, self.value) for units in candidates):
            return Verdict(True)
        if not candidates or not (value := candidates[-1].value):
            return Verdict(None, say("Write a whole definition, from `<units` to `</units>`."))
        message = say("Yours comes to {}.", quantity_text(value))
        for misconception, believed in wrong_values(written, candidates[-1]):
            if self._agrees(believed, self.value):
                return Verdict(False, message, misconception)
        return Verdict(False, message)


def _close(given: Scale, right: Scale) -> bool:
    """Three significant figures will do for an answer that has more."""
    return given.near(right, 1e-9 if rounded(right, 3)[1] else ROUNDED_MULTIPLIER)


_LIKE = {
    "reduction": say("`kg m^2 s^-1` or `(metre, 1), (second, -1)`"),
    "scale": say("`0.002`, `2e-3` or `2 x 10^-3`"),
    "simplify": say("`2.5 m^2`"),
}
_HINTS = {
    "reduction": "Ignore prefixes and multipliers. Multiply exponents through, and add like ones.",
    "scale": (
        "For each `unit`, work out (10^prefix × units)^exponent first, and multiply by the "
        "multiplier last."
    ),
    "write": (
        "Write one `unit` for each base, with its exponent. The whole scale can go in one "
        "`multiplier`."
    ),
    "generation": "Built-in and base units are generation 0. Add 1 to the highest that it uses.",
    "balance": "Work out the units of each side. They must match in base units and in scale.",
    "simplify": "Bring everything to the same units first.",
}
