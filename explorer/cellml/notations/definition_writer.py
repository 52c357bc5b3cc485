"""Writes definitions, in any of the notations."""

from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from explorer.algebra.built_in import US_SPELLINGS
from explorer.algebra.numbers import rounded, write_real
from explorer.algebra.rational import Rational, tidy
from explorer.algebra.scale import ONE, ZERO, Scale
from explorer.algebra.vocabulary import Word
from explorer.cellml.notations.notation import CELLML_TEXT, CELLML_XML, SBML, Notation
from explorer.limits import LimitError
from explorer.mistakes.name_reading import NameFactor
from explorer.mistakes.prefixes import write_prefix


class NewTerm(NamedTuple):
    """A `unit` to be written, with CellML's meaning. `units` must be a valid name."""

    units: str
    prefix: int = 0
    exponent: Rational = 1
    multiplier: Scale = ONE
    offset: Scale = ZERO


def terms_of(word: Word, exponent: Rational) -> list[NewTerm]:
    """A word such as `millimolar`, raised to a power, in built-in units alone."""
    (name, power), *others = word.stem.parts
    # The exponent never reaches a multiplier, so it has to be applied here.
    first = NewTerm(name, word.prefix, power * exponent, word.stem.factor**exponent)
    if (name, word.prefix) == ("gram", 3):
        first = first._replace(units="kilogram", prefix=0)
    return [first, *(NewTerm(name, 0, power * exponent) for name, power in others)]


def terms_from(factors: list[NameFactor]) -> list[NewTerm]:
    """What a name such as `mV_per_ms` says."""
    return [term for factor in factors for term in terms_of(factor.word, factor.exponent)]


def write_number(number: Scale) -> str:
    """Exact if it is a short decimal, and otherwise as close as a double can hold."""
    return write_real(number, 30 if number.is_rational and number.bottom == 1 else 17)


def cellml_settings(term: NewTerm, version: str) -> dict[str, str]:
    """The attributes that differ from their defaults."""
    settings = {}
    if term.prefix:
        settings["prefix"] = write_prefix(term.prefix, version)
    if term.exponent != 1:
        settings["exponent"] = write_real(Scale.of(term.exponent))
    if term.multiplier != ONE:
        settings["multiplier"] = write_number(term.multiplier)
    if not term.offset.is_zero:
        settings["offset"] = write_number(term.offset)
    return settings


def unit_xml(term: NewTerm, version: str = "2.0") -> str:
    return unit_element(CELLML_XML, {"units": term.units, **cellml_settings(term, version)})


def units_xml(name: str, terms: Iterable[NewTerm], version: str = "2.0") -> str:
    return write_definition(name, terms, CELLML_XML, version)


def write_terms(terms: Iterable[NewTerm], notation: Notation, version: str = "2.0") -> list[str]:
    """A line for each `unit`. SBML may need two for one term, and knows only built-in units."""
    if notation is SBML:
        return [line for term in terms for line in _sbml_units(term)]
    if notation is CELLML_TEXT:
        return [_text_unit(term) for term in terms]
    return [unit_xml(term, version) for term in terms]


def write_definition(
    name: str, terms: Iterable[NewTerm], notation: Notation, version: str = "2.0"
) -> str:
    """With no terms it declares a base unit, which SBML cannot do."""
    lines = write_terms(terms, notation, version)
    if notation is SBML:
        inside = _block("<listOfUnits>", lines, "</listOfUnits>").split("\n")
        return _block(f'<unitDefinition id="{name}">', inside, "</unitDefinition>")
    if notation is CELLML_TEXT:
        opening = f"def unit {name} as"
        return _block(opening, lines, "enddef;") if lines else f"{opening} base unit;"
    if lines:
        return _block(f'<units name="{name}">', lines, "</units>")
    declared = "" if version == "2.0" else f" {notation.base_unit}"
    return f'<units name="{name}"{declared}/>'


def in_level(written: str, sbml_level: int | None) -> str:
    """SBML level 1 has `name` for `id`, and no multiplier. Empty if one is needed there."""
    if sbml_level != 1:
        return written
    written = written.replace(' multiplier="1"', "").replace(" id=", " name=")
    return "" if " multiplier=" in written else written


def on_one_line(written: str, notation: Notation) -> str:
    """For quoting in a message."""
    space = " " if notation is CELLML_TEXT else ""
    return space.join(line.strip() for line in written.splitlines())


def _block(opening: str, lines: list[str], closing: str) -> str:
    return "\n".join([opening, *(f"  {line}" for line in lines), closing])


def unit_element(notation: Notation, settings: dict[str, str]) -> str:
    return f"<unit {' '.join(notation.setting(*setting) for setting in settings.items())}/>"


def _text_unit(term: NewTerm) -> str:
    settings = [CELLML_TEXT.setting(*s) for s in cellml_settings(term, "1.1").items()]
    return f"unit {term.units} {{{', '.join(settings)}}};" if settings else f"unit {term.units};"


def _sbml_units(term: NewTerm) -> list[str]:
    inner = _inside_the_bracket(term)
    if inner is None:
        number = NewTerm("dimensionless", multiplier=term.multiplier)
        return _sbml_units(term._replace(multiplier=ONE)) + _sbml_units(number)
    settings = {
        "units": US_SPELLINGS.get(term.units, term.units),
        "exponent": write_real(Scale.of(term.exponent)),
        "prefix": str(term.prefix),
        "multiplier": write_number(inner),
    }
    return [unit_element(SBML, settings)]


def _inside_the_bracket(term: NewTerm) -> Scale | None:
    """The number that the exponent raises to the multiplier, if it can be written exactly."""
    if term.exponent == 1 or term.multiplier == ONE:
        return term.multiplier
    if term.exponent == 0 or term.multiplier.top <= 0:
        return None
    with suppress(LimitError):
        inner = term.multiplier ** tidy(1 / Fraction(term.exponent))
        _, is_exact = rounded(inner, 17)
        return inner if is_exact else None
    return None
