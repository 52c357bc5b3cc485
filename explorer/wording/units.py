"""Reductions and quantities as a reader sees them."""

from collections.abc import Sequence

from explorer.algebra.built_in import BUILT_IN
from explorer.algebra.expression import in_order
from explorer.algebra.named import in_named_units
from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.wording.numbers import (
    brief_figures,
    brief_text,
    exponent_text,
    figures_text,
    is_shown_exactly,
    number_parts,
    to_the_power,
)
from explorer.wording.sentences import NOTHING, Sentence, joined, say, shorten

_SYMBOLS = {name: units.symbol for name, units in BUILT_IN.items() if units.symbol}
_TAKEN_SYMBOLS = set(_SYMBOLS.values())


def _powers_text(powers: Sequence[tuple[str, Rational]], symbols: bool) -> Sentence:
    # Beside the model's own base unit `m`, a metre has to be spelt out.
    if len(powers) > 1 and any(name in _TAKEN_SYMBOLS for name, _ in powers):
        symbols = False
    parts = []
    for name, exponent in powers:
        label = _SYMBOLS.get(name, name) if symbols else name
        parts.append(
            say("{}{}", shorten(label), NOTHING if exponent == 1 else to_the_power(exponent))
        )
    return joined(parts) or say("dimensionless")


def bases_text(bases: Product, symbols: bool = True) -> Sentence:
    """`kg m² s⁻³`, or with the names in full."""
    return _powers_text(in_order(bases), symbols)


def familiar_units_text(bases: Product, symbols: bool = True) -> Sentence:
    """`V⁻¹ s⁻¹`: named units where they are shorter than base units. The scale is the same."""
    return _powers_text(in_named_units(bases), symbols)


def has_familiar_form(bases: Product) -> bool:
    """Whether named units write it more simply than base units do."""
    return list(in_named_units(bases)) != in_order(bases)


def tuples_text(bases: Product) -> Sentence:
    """The reduction as the specification writes it."""
    pairs = [f"({shorten(name)}, {exponent_text(power)})" for name, power in in_order(bases)]
    return joined(pairs, ", ") or say("none: dimensionless")


def _after_scale(scale: Scale, units: Sentence) -> Sentence:
    return units if scale == ONE else say("{} {}", brief_text(scale), units)


def quantity_text(quantity: Quantity, symbols: bool = True) -> Sentence:
    """`10⁻³ kg m² s⁻³ A⁻¹`, leaving out a scale of 1."""
    return _after_scale(quantity.scale, bases_text(quantity.bases, symbols))


def familiar_text(quantity: Quantity, symbols: bool = True) -> Sentence:
    """`10⁻³ V`, leaving out a scale of 1."""
    return _after_scale(quantity.scale, familiar_units_text(quantity.bases, symbols))


def equals_text(
    name: str, quantity: Quantity, familiar: bool = False, is_brief: bool = True
) -> Sentence:
    """`1 bottle = 3.3 × 10⁻⁴ m³`, in base units or else in familiar ones."""
    if not quantity.scale.is_real:
        return say("{} has no real scale", shorten(name))
    in_full = *number_parts(quantity.scale), is_shown_exactly(quantity.scale)
    digits, power, is_exact = brief_figures(quantity.scale) if is_brief else in_full
    sign = "=" if is_exact else "≈"
    write = familiar_units_text if familiar else bases_text
    units = write(quantity.bases) if quantity.bases else "(dimensionless)"
    return say("1 {} {} {} {}", shorten(name), sign, figures_text(digits, power), units)
