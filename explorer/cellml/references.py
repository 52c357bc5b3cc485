"""References to units that do not exist, and what each probably meant."""

import re
from typing import NamedTuple

from explorer.algebra.built_in import BUILT_IN_1X, US_SPELLINGS
from explorer.algebra.scale import ONE
from explorer.cellml.model import Model
from explorer.cellml.scopes import Scope
from explorer.cellml.writing import definition_from
from explorer.findings import Edit, Finding, Fix, Mistake
from explorer.mistakes.identifiers import IDENTIFIER
from explorer.mistakes.intent import Diagnosis, nearest, trimmed
from explorer.mistakes.legacy import LEGACY_FEATURE
from explorer.mistakes.name_reading import NameReader
from explorer.mistakes.prefixes import write_prefix
from explorer.mistakes.spelling import us_spelling
from explorer.wording.sentences import (
    Sentence,
    code,
    say,
)

UNKNOWN_UNITS = Mistake(
    code="unknown-units",
    title="Units that do not exist",
    why="A reference must match, letter for letter, a built-in units or one that the model "
    "defines. Built-in names are singular, in small letters, and carry no prefix.",
    rule="CellML 2.0, section 3.2",
    rule_1x="CellML 1.1, sections 3.4.3.3, 4.4.3.2 and 5.4.3.2",
    wrong='<units name="tick">\n  <unit units="millisecond"/>\n</units>',
    right='<units name="tick">\n  <unit units="second" prefix="milli"/>\n</units>',
)

# Names compared in the search for typos. Past it there are no suggestions, to keep the time linear.
_BUDGET = 150_000


class Place(NamedTuple):
    """Where a reference stands."""

    at: int
    attribute: str
    component: str | None
    # The definition that holds it, if one does.
    owner: str | None
    # The element before which a new definition can go.
    room_at: int
    can_take_prefix: bool = False


class _Reading(NamedTuple):
    diagnosis: Diagnosis
    # For a prefix fused into the name: the built-in units and the prefix.
    split: tuple[str, str] | None = None
    definition: str | None = None


class ReferenceChecker:
    def __init__(self, model: Model, scope: Scope) -> None:
        self._model = model
        self._scope = scope
        self._names = NameReader()
        self._budget = _BUDGET
        self._readings: dict[tuple[str, str | None], _Reading] = {}

    def check(self, reference: str, place: Place) -> tuple[int | None, Finding]:
        """For a reference that the scope lacks: what it certainly meant, and the finding."""
        key = reference, place.component
        reading = self._readings.get(key) or self._readings.setdefault(key, self._read(*key))
        diagnosis, span = reading.diagnosis, self._model.locator.value(place.at, place.attribute)
        if diagnosis.replacement == place.owner is not None:
            diagnosis = self._unknown(reference)  # That would only make a cycle.
        finding = diagnosis.at(span, place.owner)
        if reading.split and place.can_take_prefix:
            name, prefix = reading.split
            right = f'units="{name}" prefix="{prefix}"'
            edit = Edit(*self._model.locator.attribute(place.at, "units"), f" {right}")
            message = say(
                "`{}` is not built in. A prefix has its own attribute: `{}`.", reference, right
            )
            finding = finding._replace(
                message=message, fix=Fix(say("Split off the prefix"), (edit,), False)
            )
        elif reading.definition:
            finding = finding._replace(fix=self._adding(reference, reading.definition, place))
        meant = diagnosis.replacement if diagnosis.certain else None
        return (self._scope.find(meant, place.component) if meant else None), finding

    def _adding(self, name: str, xml: str, place: Place) -> Fix:
        source, start = self._model.locator.source, self._model.locator.offset(place.room_at)
        new_line = source.newline + (source.indent(start) or "")
        edit = Edit(start, start, (xml + "\n").replace("\n", new_line))
        return Fix(say("Define `{}`", name), (edit,), certain=False)

    def _read(self, reference: str, component: str | None) -> _Reading:
        clean = trimmed(reference)
        if slip := self._slip_of_the_pen(reference, clean, component):
            return _Reading(slip)
        if clean.lower() == "celsius":
            message = say(
                "CellML 2.0 has no `celsius`. Use `kelvin`, whose degrees are the same size."
            )
            return _Reading(Diagnosis(LEGACY_FEATURE, message, "kelvin"))
        if homes := self._scope.components_defining(clean):
            message = say(
                "`{}` is defined only inside the component `{}`. Move its definition up into the "
                "`model`.",
                clean,
                homes[0],
            )
            return _Reading(Diagnosis(UNKNOWN_UNITS, message))
        if re.search(r"\w\s*[/*^·]\s*[\w(-]|[²³⁻]", clean):
            message = say(
                "`{}` is a formula, but `units` takes one name. Give each factor its own `unit`, "
                'with `exponent="-1"` to divide or `exponent="2"` to square.',
                reference,
            )
            return _Reading(Diagnosis(UNKNOWN_UNITS, message))
        known = self._known_word(reference, clean)
        if known and known.definition is None:
            return known
        near = self._nearest(clean, component)
        # The model's own `centimeter` is a likelier intent than a new `centimetre`.
        if near and not (known and (near in BUILT_IN_1X or sorted(near) != sorted(clean))):
            message = say("There are no units called `{}`. Did you mean `{}`?", reference, near)
            return _Reading(Diagnosis(UNKNOWN_UNITS, message, near))
        return known or _Reading(self._unknown(reference))

    def _slip_of_the_pen(
        self, reference: str, clean: str, component: str | None
    ) -> Diagnosis | None:
        def meant(problem: Sentence, name: str, certain: bool = True) -> Diagnosis:
            message = say("`{}` {}. Write `{}`.", reference, problem, name)
            return Diagnosis(UNKNOWN_UNITS, message, name, certain)

        if self._scope.find(clean, component) is not None:
            return meant(say("has a stray space"), clean)
        lower = clean.lower()
        alike = self._scope.ignoring_case(lower, component)
        if alike:
            # In a symbol the case is the meaning: `mm` is not `mM`.
            pairs = zip(clean.split("_"), alike[0].split("_"), strict=False)
            in_words = all(
                typed == right or (len(right) > 4 and right.islower()) for typed, right in pairs
            )
            certain = len(alike) == 1 and (in_words or alike[0] in self._scope.built_in)
            return meant(say("has the wrong capitals, and they count"), alike[0], certain)
        singular = lower.removesuffix("s")
        if singular in self._scope.built_in:
            return meant(say("is a plural, and built-in names are singular"), singular)
        if singular in US_SPELLINGS:
            return us_spelling(reference, US_SPELLINGS[singular])
        return None

    def _known_word(self, reference: str, clean: str) -> _Reading | None:
        factors = self._names.factors(clean)
        if not factors or not IDENTIFIER["2.0"].fullmatch(clean):
            return None
        word, version = factors[0].word, self._model.version
        name, prefix = word.stem.parts[0][0], word.prefix
        split = None
        if len(factors) == 1 and factors[0].exponent == 1 and word.stem.factor is ONE:
            if (name, prefix) == ("gram", 3):
                name, prefix = "kilogram", 0
            if not prefix:
                message = say(
                    "`{}` is short for units that CellML spells out: `{}`.", reference, name
                )
                return _Reading(Diagnosis(UNKNOWN_UNITS, message, name))
            split = name, write_prefix(prefix, version)
        xml = definition_from(clean, factors, version)
        inline = code("".join(line.strip() for line in xml.splitlines()), 400)
        message = say("`{}` is not built in, so the model must define it: {}.", reference, inline)
        return _Reading(Diagnosis(UNKNOWN_UNITS, message), split, xml)

    def _nearest(self, word: str, component: str | None) -> str | None:
        if self._budget <= 0:
            return None
        names = self._scope.visible(component)
        self._budget -= len(names)
        return nearest(word, names)

    def _unknown(self, reference: str) -> Diagnosis:
        if not reference.strip():
            return Diagnosis(
                UNKNOWN_UNITS, say("The units are left empty. Name some, such as `metre`.")
            )
        return Diagnosis(
            UNKNOWN_UNITS,
            say("There are no units called `{}`. Define them, or use a built-in name.", reference),
        )
