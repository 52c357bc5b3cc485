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
    superscript,
)
from explorer.wording.sentences import (
    inline,
)


def bases_text(bases: Product, symbols: bool = True) -> str:
    """`kg m² s⁻³`, or with the names in full."""
    parts = []
    for name, exponent in in_order(bases):
        label = BASE_SYMBOLS.get(name, name) if symbols else name
        parts.append(inline(label) + ("" if exponent == 1 else superscript(exponent)))
    return " ".join(parts) or "dimensionless"


def tuples_text(bases: Product) -> str:
    """The reduction as the specification writes it."""
    pairs = [f"({inline(name)}, {exponent_text(power)})" for name, power in in_order(bases)]
    return ", ".join(pairs) or "none: dimensionless"


def quantity_text(quantity: Quantity, symbols: bool = True) -> str:
    """`10⁻³ kg m² s⁻³ A⁻¹`, leaving out a scale of 1."""
    if quantity.scale == ONE:
        return bases_text(quantity.bases, symbols)
    return f"{number_text(quantity.scale, 6)} {bases_text(quantity.bases, symbols)}"


def equals_text(name: str, quantity: Quantity) -> str:
    """`1 bottle = 3.3 × 10⁻⁴ m³`."""
    if not quantity.scale.is_real:
        return f"{inline(name)} has no real scale"
    sign = "=" if is_shown_exactly(quantity.scale) else "≈"
    bases = bases_text(quantity.bases) if quantity.bases else "(dimensionless)"
    return f"1 {inline(name)} {sign} {digits_text(quantity.scale)} {bases}"
