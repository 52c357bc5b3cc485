"""Exact exponents. Whole ones stay `int`, which is many times faster than `Fraction`."""

from fractions import Fraction

from explorer import limits

Rational = int | Fraction

_LARGEST = 10**limits.EXPONENT_DIGITS


def tidy(value: Rational) -> Rational:
    return value.numerator if value.denominator == 1 else value


def bounded(value: Rational) -> Rational:
    if -_LARGEST < value.numerator < _LARGEST and value.denominator < _LARGEST:
        return tidy(value)
    raise exponent_too_long()


def exponent_too_long() -> limits.LimitError:
    return limits.LimitError(f"An exponent needs more than {limits.EXPONENT_DIGITS} digits.")


def whole_root(value: int, degree: int) -> int | None:
    """The whole number whose `degree`-th power is `value`, if there is one."""
    if value < 2:
        return value
    if degree >= value.bit_length():
        return None
    guess = 1 << -(-value.bit_length() // degree)
    while (better := ((degree - 1) * guess + value // guess ** (degree - 1)) // degree) < guess:
        guess = better
    return guess if guess**degree == value else None
