"""Rounding, real powers and trigonometry on scales."""

from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction
from math import ceil, floor, trunc

from explorer.algebra.numbers import rounded
from explorer.algebra.scale import ONE, PI, PRECISE, ZERO, Scale

_ROUNDING: dict[str, Callable[[Fraction], int]] = {
    "floor": floor,
    "ceil": ceil,
    "trunc": trunc,
    "round": lambda x: trunc(x + Fraction(1 if x > 0 else -1, 2)),
}
ROUNDING_FUNCTIONS = tuple(_ROUNDING)
_SURE_DIGITS = 40


def as_fraction(value: Scale) -> Fraction:
    """A number of modest size as a fraction, rounding off the doubtful digits of an inexact one."""
    exact = value.fraction()
    return Fraction(rounded(value, _SURE_DIGITS)[0] if exact is None else exact)


def to_whole(function: str, value: Scale) -> Scale:
    return Scale.of(_ROUNDING[function](as_fraction(value)))


def real_power(base: Scale, exponent: Scale) -> Scale:
    power = base ** as_fraction(exponent)
    return power if exponent.is_rational or not power.top else Scale.approximately(power.decimal())


def sine(angle: Scale) -> Scale:
    """Exact where the answer is 0, ±1/2 or ±1."""
    with localcontext(PRECISE):
        x = angle.decimal().remainder_near(2 * PI.decimal())
        total = term = x
        for n in range(3, 90, 2):
            term *= -x * x / (n * (n - 1))
            total += term
        halves = round(2 * total)
        noise = abs(angle.decimal()) * Decimal(10) ** -55
        return (
            Scale.of(Fraction(halves, 2))
            if abs(2 * total - halves) <= noise
            else Scale.approximately(total)
        )


def cosine(angle: Scale) -> Scale:
    return sine(angle + PI / Scale.of(2))


def tangent(angle: Scale) -> Scale:
    value = sine(angle) / cosine(angle)
    return next((whole for whole in (ZERO, ONE, -ONE) if value.same(whole)), value)
