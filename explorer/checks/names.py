"""Valid but wrong: definitions that contradict their own names. A false alarm costs most."""

from collections.abc import Iterator
from contextlib import suppress

from explorer.algebra.numbers import write_real
from explorer.algebra.quantity import Quantity, product_of_terms
from explorer.algebra.scale import ONE, Scale
from explorer.cellml.model import Definition, Model
from explorer.cellml.reduction import Units
from explorer.cellml.writing import definition_from
from explorer.checks.subject import Subject
from explorer.findings import Edit, Finding, Fix, Mistake, replacing
from explorer.limits import LimitError
from explorer.mistakes.name_reading import NameFactor, NameReader, fair_readings, plain_reading
from explorer.wording.numbers import how_far_off
from explorer.wording.sentences import (
    code,
    say,
)
from explorer.wording.units import bases_text, quantity_text

_VALID = "Valid CellML: a name has no meaning of its own"

NAME_MISMATCH = Mistake(
    code="name-mismatch",
    title="Not what the name says",
    why="Programs go by the definition and people go by the name. When the two differ, "
    "every value is silently misread.",
    rule=_VALID,
    wrong='<units name="millivolt">\n  <unit units="volt" prefix="micro"/>\n</units>',
    right='<units name="millivolt">\n  <unit units="volt" prefix="milli"/>\n</units>',
    severity="warning",
)

MULTIPLIER_TRAP = Mistake(
    code="multiplier-trap",
    title="The multiplier trap",
    why="The exponent reaches the prefix and the units, but never the multiplier. The safe way "
    "is two definitions: one to scale, and one to raise to the power.",
    rule="CellML 2.0, section 3.3.1.4",
    rule_1x="CellML 1.1, section 5.2.2",
    wrong='<units name="per_minute">\n  <unit units="second" exponent="-1" multiplier="60"/>\n'
    "</units>",
    right='<units name="minute">\n  <unit units="second" multiplier="60"/>\n</units>\n'
    '<units name="per_minute">\n  <unit units="minute" exponent="-1"/>\n</units>',
    severity="warning",
)

ACCIDENTAL_BASE_UNITS = Mistake(
    code="accidental-base-units",
    title="A base units by accident",
    why="A `units` with nothing inside is a brand new base units, unrelated to any other, "
    "whatever its name suggests.",
    rule="CellML 2.0, section 3.3.2",
    rule_1x="CellML 1.1, section 5.4.1.1",
    wrong='<units name="millisecond"/>',
    right='<units name="millisecond">\n  <unit units="second" prefix="milli"/>\n</units>',
    severity="warning",
)

# Wide enough for 133 as mmHg, or 0.017 as a sixtieth.
_ROUNDING = 0.05
# Readings tried in one model. Past it only short names are checked, which keeps the time linear.
_BUDGET = 50_000


def check(subject: Subject, model: Model) -> Iterator[Finding]:
    return check_names(model, subject.defined_in(model), subject.units)


def check_names(model: Model, own: list[Units], everything: list[Units]) -> Iterator[Finding]:
    reader = NameReader()
    budget = _BUDGET
    for units in own:
        definition, value = units.definition, units.value
        if definition is None or definition.imported or value is None:
            continue
        factors = reader.factors(units.name)
        if not definition.terms:
            if not definition.declared_base:
                yield from _check_empty(model, definition, factors)
            continue
        if factors is None or (plain := plain_reading(factors)) == value:
            continue
        if units.rests_on_own_base or not value.scale.top or _is_placeholder(factors, plain, value):
            continue
        readings = fair_readings(factors, max(budget, 4))
        budget -= len(readings or ()) + 1
        if readings is None or _fits(value, readings):
            continue
        # A definition at the very edge of a limit cannot be compared with anything.
        with suppress(LimitError):
            if _fits(_if_exponent_reached(definition, units, everything), readings):
                yield _trap(model, definition, value.scale / plain.scale)
            else:
                yield _mismatch(model, definition, factors, plain, value)


def _fits(value: Quantity | None, readings: set[Quantity]) -> bool:
    return value is not None and any(
        value.bases == reading.bases and value.scale.near(reading.scale, _ROUNDING)
        for reading in readings
    )


def _is_just_letters(factors: list[NameFactor]) -> bool:
    return all(len(factor.token) == 1 and not factor.group for factor in factors)


def _is_placeholder(factors: list[NameFactor], plain: Quantity, value: Quantity) -> bool:
    """`A`, `s2` and `V_m` may be mere labels, unless built from just what the letter says."""
    return _is_just_letters(factors) and (len(factors) > 1 or plain.bases != value.bases)


def _if_exponent_reached(
    definition: Definition, units: Units, everything: list[Units]
) -> Quantity | None:
    values = [everything[target].value for target in units.targets if target is not None]
    try:
        return product_of_terms(
            (value, term.prefix, term.exponent, term.multiplier**term.exponent)
            for value, term in zip(values, definition.terms, strict=True)
            if value
        )
    except LimitError:
        return None


def _trap(model: Model, definition: Definition, ratio: Scale) -> Finding:
    trapped = [t for t in definition.terms if t.multiplier**t.exponent != t.multiplier]
    edits = tuple(
        Edit(
            *model.locator.value(term.at, "multiplier"),
            write_real(term.multiplier**term.exponent, 16),
        )
        for term in trapped
    )
    first = trapped[0]
    message = say(
        "`{}` is {}: the exponent `{}` does not reach the multiplier `{}`. Raise it yourself and "
        "write `{}`.",
        definition.name,
        how_far_off(ratio),
        first.written["exponent"],
        first.written["multiplier"],
        edits[0].text,
    )
    fix = Fix(say("Raise the multiplier to the exponent"), edits, certain=False)
    span = model.locator.value(first.at, "multiplier")
    return MULTIPLIER_TRAP.found(span, message, definition.name, fix)


def _mismatch(
    model: Model,
    definition: Definition,
    factors: list[NameFactor],
    plain: Quantity,
    value: Quantity,
) -> Finding:
    if plain.bases == value.bases:
        difference = say("That is {}.", how_far_off(value.scale / plain.scale))
    elif plain.bases == value.bases**-1:
        difference = say("It is upside down.")
    else:
        difference = say("The base units differ by {}.", bases_text(value.bases / plain.bases))
    message = say(
        "The name `{}` reads as {}, but it is defined as {}. {} Change the definition or the name.",
        definition.name,
        quantity_text(plain),
        quantity_text(value),
        difference,
    )
    span = model.locator.value(definition.at, "name")
    return NAME_MISMATCH.found(
        span, message, definition.name, _redefine(model, definition, factors)
    )


def _check_empty(
    model: Model, definition: Definition, factors: list[NameFactor] | None
) -> Iterator[Finding]:
    name, span = code(definition.name), model.locator.value(definition.at, "name")
    if factors and not _is_just_letters(factors):
        message = say(
            "{} has nothing inside, so it is a new base units and not {}. Add the `unit` that "
            "defines it.",
            name,
            quantity_text(plain_reading(factors)),
        )
        fix = _redefine(model, definition, factors)
        yield ACCIDENTAL_BASE_UNITS.found(span, message, definition.name, fix)
    elif model.version != "2.0":
        message = say(
            '{} has nothing inside. If it is a new base units, add `base_units="yes"`.', name
        )
        yield ACCIDENTAL_BASE_UNITS.found(span, message, definition.name)


def _redefine(model: Model, definition: Definition, factors: list[NameFactor]) -> Fix | None:
    source, span = model.locator.source, model.locator.element(definition.at)
    written = source.text[span.start : span.end]
    if "<!--" in written or not written.startswith("<units") or "xmlns" in written:
        return None  # Rewriting it would lose something of the author's.
    if len(factors) == len(definition.terms) == 1 and definition.terms[0].multiplier is ONE:
        span = model.locator.element(definition.terms[0].at)
        lines = definition_from("", factors, model.version).splitlines()[1:-1]
        xml = "\n".join(line.strip() for line in lines)
    else:
        xml = definition_from(definition.name, factors, model.version)
    xml = xml.replace("\n", source.newline + (source.indent(span.start) or ""))
    return replacing(span, xml, say("Define it as the name says"), certain=False)
