"""How two units relate, and values converted between them."""

from typing import Literal, NamedTuple

from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import Scale

# A sixtieth written as 0.0167 is still meant as a sixtieth.
ROUNDED_MULTIPLIER = 0.005
_ROUNDED_EXPONENT = 0.0015

Clash = Literal["dimension", "scale"]


def clash(first: Quantity, second: Quantity) -> Clash | None:
    """How two units differ, once rounded multipliers and exponents are forgiven."""
    if first.bases != second.bases and not _nearly_cancels(first.bases / second.bases):
        return "dimension"
    return None if first.scale.near(second.scale, ROUNDED_MULTIPLIER) else "scale"


def _nearly_cancels(bases: Product) -> bool:
    return all(-_ROUNDED_EXPONENT < exponent < _ROUNDED_EXPONENT for _, exponent in bases.items())


class Conversion(NamedTuple):
    in_base_units: Scale
    result: Scale


def convert(value: Scale, source: tuple[Scale, Scale], target: tuple[Scale, Scale]) -> Conversion:
    """Each units is given as its scale and its origin."""
    in_base_units = value * source[0] + source[1]
    return Conversion(in_base_units, (in_base_units - target[1]) / target[0])
