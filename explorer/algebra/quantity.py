"""A scale times a product of base units: what every units reduces to."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from explorer.algebra.product import EMPTY, Product
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale


class Quantity(NamedTuple):
    scale: Scale
    bases: Product

    def times(self, other: Quantity) -> Quantity:
        return Quantity(self.scale * other.scale, self.bases * other.bases)

    def over(self, other: Quantity) -> Quantity:
        return Quantity(self.scale / other.scale, self.bases / other.bases)

    def power(self, exponent: Rational) -> Quantity:
        return Quantity(self.scale**exponent, self.bases**exponent)

    def scaled(self, factor: Scale) -> Quantity:
        return Quantity(self.scale * factor, self.bases)

    def same(self, other: Quantity) -> bool:
        return self.bases == other.bases and self.scale.same(other.scale)


DIMENSIONLESS = Quantity(ONE, EMPTY)


def base_units(name: str) -> Quantity:
    return Quantity(ONE, Product({name: 1}))


def product_of_terms(terms: Iterable[tuple[Quantity, int, Rational, Scale]]) -> Quantity:
    """Multiply (units, prefix, exponent, multiplier) terms, as CellML 2.0 section 3.3.1 does.

    Each stands for multiplier × (10^prefix × units)^exponent.
    """
    scale = ONE
    powers = []
    for (size, bases), prefix, exponent, multiplier in terms:
        if prefix:
            size = Scale(1, 1, prefix) if size is ONE else size * Scale(1, 1, prefix)
        if size is not ONE:
            size = size if exponent == 1 else size**exponent
            scale = size if scale is ONE else scale * size
        if multiplier is not ONE:
            scale *= multiplier
        powers.append((bases, exponent))
    is_unchanged = len(powers) == 1 and powers[0][1] == 1
    return Quantity(scale, powers[0][0] if is_unchanged else Product.of_powers(powers))
