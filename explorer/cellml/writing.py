"""Writes definitions as CellML."""

from collections.abc import Iterable
from typing import NamedTuple

from explorer.algebra.numbers import write_real
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.algebra.vocabulary import Word
from explorer.mistakes.name_reading import NameFactor
from explorer.mistakes.prefixes import write_prefix


class NewTerm(NamedTuple):
    """A `unit` to be written. `units` must be a valid name."""

    units: str
    prefix: int = 0
    exponent: Rational = 1
    multiplier: Scale = ONE


def terms_of(word: Word, exponent: Rational) -> list[NewTerm]:
    """A word such as `millimolar`, raised to a power, in built-in units alone."""
    (name, power), *others = word.stem.parts
    # The exponent never reaches a multiplier, so it has to be applied here.
    first = NewTerm(name, word.prefix, power * exponent, word.stem.factor**exponent)
    if (name, word.prefix) == ("gram", 3):
        first = first._replace(units="kilogram", prefix=0)
    return [first, *(NewTerm(name, 0, power * exponent) for name, power in others)]


def unit_xml(part: NewTerm, version: str = "2.0") -> str:
    attributes = {"units": part.units}
    if part.prefix:
        attributes["prefix"] = write_prefix(part.prefix, version)
    if part.exponent != 1:
        attributes["exponent"] = write_real(Scale.of(part.exponent))
    if part.multiplier != ONE:
        digits = 30 if part.multiplier.is_rational and part.multiplier.bottom == 1 else 17
        attributes["multiplier"] = write_real(part.multiplier, digits)
    return "<unit " + " ".join(f'{key}="{value}"' for key, value in attributes.items()) + "/>"


def units_xml(name: str, parts: Iterable[NewTerm], version: str = "2.0") -> str:
    lines = [f"  {unit_xml(part, version)}\n" for part in parts]
    return (
        f'<units name="{name}">\n{"".join(lines)}</units>' if lines else f'<units name="{name}"/>'
    )


def definition_from(name: str, factors: list[NameFactor], version: str) -> str:
    parts = [part for factor in factors for part in terms_of(factor.word, factor.exponent)]
    return units_xml(name, parts, version)
