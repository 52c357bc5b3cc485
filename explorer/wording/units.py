"""Reductions and quantities as a reader sees them."""

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.expression import in_order
from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE
from explorer.wording.numbers import (
    digits_text,
    exponent_text,
    is_shown_exactly,
    number_text,
    to_the_power,
)
from explorer.wording.sentences import (
    NOTHING,
    Sentence,
    joined,
    say,
    shorten,
)


def bases_text(bases: Product, symbols: bool = True) -> Sentence:
    """`kg m² s⁻³`, or with the names in full."""
    parts = []
    for name, exponent in in_order(bases):
        label = BASE_SYMBOLS.get(name, name) if symbols else name
        parts.append(
            say("{}{}", shorten(label), NOTHING if exponent == 1 else to_the_power(exponent))
        )
    return joined(parts) or say("dimensionless")


def tuples_text(bases: Product) -> Sentence:
    """The reduction as the specification writes it."""
    pairs = [f"({shorten(name)}, {exponent_text(power)})" for name, power in in_order(bases)]
    return joined(pairs, ", ") or say("none: dimensionless")


def quantity_text(quantity: Quantity, symbols: bool = True) -> Sentence:
    """`10⁻³ kg m² s⁻³ A⁻¹`, leaving out a scale of 1."""
    if quantity.scale == ONE:
        return bases_text(quantity.bases, symbols)
    return say("{} {}", number_text(quantity.scale, 6), bases_text(quantity.bases, symbols))


def equals_text(name: str, quantity: Quantity) -> Sentence:
    """`1 bottle = 3.3 × 10⁻⁴ m³`."""
    if not quantity.scale.is_real:
        return say("{} has no real scale", shorten(name))
    sign = "=" if is_shown_exactly(quantity.scale) else "≈"
    bases = bases_text(quantity.bases) if quantity.bases else "(dimensionless)"
    return say("1 {} {} {} {}", shorten(name), sign, digits_text(quantity.scale), bases)
