"""Real numbers that stay exact wherever they can and never overflow."""

from __future__ import annotations

import math
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction

from explorer import limits
from explorer.algebra.rational import Rational, bounded, exponent_too_long, tidy, whole_root

PRECISE = Context(prec=70, Emax=MAX_EMAX, Emin=MIN_EMIN)
_EXACT_BITS = 4096
_EXACT_DIGITS = 1200
_TRUSTED_DIGITS = 45
_SMALL_PRIMES = [n for n in range(2, 100) if all(n % divisor for divisor in range(2, n))]


class Scale:
    """The immutable number ±(|top| / bottom)^(1/root) × 10^ten.

    The form is unique, so equal exact numbers have equal fields: `bottom` shares no factor
    with 10 or `top`, `top` does not end in 0, and `root` is as small as it can be. A number
    too long for that is rounded to 70 digits and is no longer `exact`. A `bottom` of 0 marks a
    result with no real value, such as the square root of -1, and spreads as NaN does.
    """

    __slots__ = ("bottom", "exact", "root", "ten", "top")

    def __init__(
        self, top: int, bottom: int = 1, ten: Rational = 0, root: int = 1, exact: bool = True
    ) -> None:
        """Take fields that are already in the unique form. Other code uses `of`."""
        if not -limits.POWER_OF_TEN < ten < limits.POWER_OF_TEN:
            raise _too_large()
        self.top = top
        self.bottom = bottom
        self.ten = ten
        self.root = root
        self.exact = exact

    @staticmethod
    def of(value: Rational, ten: Rational = 0) -> Scale:
        """value × 10^ten."""
        return _normalised(value.numerator, value.denominator, ten, 1, True)

    @staticmethod
    def approximately(value: Decimal, ten: int = 0) -> Scale:
        sign, digits, power = PRECISE.plus(value).as_tuple()
        return _normalised(int(Decimal((sign, digits, 0))), 1, ten + int(power), 1, False)

    @property
    def is_real(self) -> bool:
        return self.bottom != 0

    @property
    def is_zero(self) -> bool:
        return self.top == 0 and self.bottom != 0

    @property
    def is_rational(self) -> bool:
        return self.exact and self.root == 1 and self.ten.denominator == 1 and self.bottom != 0

    @property
    def power_of_ten(self) -> Rational | None:
        """n, where this number is exactly 10^n."""
        return self.ten if self.top == 1 and self.bottom == 1 and self.exact else None

    def fraction(self) -> Rational | None:
        """This number as a fraction, unless it is irrational, rounded or far too long."""
        if not self.is_rational or abs(int(self.ten)) > _EXACT_DIGITS:
            return None
        if self.bottom == 1 and self.ten >= 0:
            return self.top * int(10**self.ten)
        return tidy(Fraction(self.top, self.bottom) * Fraction(10) ** int(self.ten))

    def exponent(self) -> Rational:
        """This number for use as an exponent."""
        value = self.fraction()
        if value is None:
            raise exponent_too_long()
        return bounded(value)

    def decimal(self) -> Decimal:
        """The value to 70 digits."""
        return PRECISE.scaleb(*self._split())

    def log10(self) -> float:
        """The logarithm of the size of a number that is not zero."""
        return (math.log10(abs(self.top)) - math.log10(self.bottom)) / self.root + float(self.ten)

    def near(self, other: Scale, tolerance: float) -> bool:
        """Whether the two differ by at most this fraction of `other`."""
        if not (self.top and other.top):
            return self.is_zero and other.is_zero
        if self == other:
            return True
        if abs(self.log10() - other.log10()) > 20:
            return False
        return abs(PRECISE.subtract((self / other).decimal(), 1)) <= tolerance

    def same(self, other: Scale) -> bool:
        """Equality, allowing for the last digits of numbers that had to be rounded."""
        if self.exact and other.exact:
            return self == other
        return self.near(other, 10.0**-_TRUSTED_DIGITS)

    def _split(self) -> tuple[Decimal, int]:
        """A decimal of modest size, and the power of ten that goes with it."""
        size = PRECISE.divide(abs(self.top), self.bottom)
        if self.root != 1:
            size = PRECISE.power(size, PRECISE.divide(1, self.root))
        whole = math.floor(self.ten)
        if whole != self.ten:
            size = PRECISE.multiply(size, PRECISE.power(10, _decimal(self.ten - whole)))
        return (size.copy_negate() if self.top < 0 else size), whole

    def _rounded(self) -> Scale:
        return Scale.approximately(*self._split())

    def _bits(self) -> int:
        return self.top.bit_length() + self.bottom.bit_length() - 2

    def __mul__(self, other: Scale) -> Scale:
        if other.top == 1 and other.bottom == 1:
            if not self.top:
                return self
            ten = self.ten + other.ten
            ten = ten if type(ten) is int else bounded(ten)
            return Scale(self.top, self.bottom, ten, self.root, self.exact and other.exact)
        if self.top == 1 and self.bottom == 1:
            return other * self
        root = mine = theirs = 1
        if (self.root != 1 or other.root != 1) and self.top and other.top:
            root = math.lcm(self.root, other.root)
            mine, theirs = root // self.root, root // other.root
            if self._bits() * mine + other._bits() * theirs > _EXACT_BITS:
                return self._rounded() * other._rounded()
        size = abs(self.top) ** mine * abs(other.top) ** theirs
        return _normalised(
            -size if (self.top < 0) != (other.top < 0) else size,
            self.bottom**mine * other.bottom**theirs,
            self.ten + other.ten,
            root,
            self.exact and other.exact,
        )

    def __truediv__(self, other: Scale) -> Scale:
        return self * other**-1

    def __pow__(self, exponent: Rational) -> Scale:
        if exponent == 1 or not self.bottom:
            return self
        if exponent == 0:
            return ONE
        if self.top == 1 and self.bottom == 1:
            ten = self.ten * exponent
            return Scale(1, 1, ten if type(ten) is int else bounded(ten), 1, self.exact)
        if not self.top:
            return self if exponent > 0 else NOT_REAL
        if self.top < 0 and exponent.denominator % 2 == 0:
            return NOT_REAL
        sign = -1 if self.top < 0 and exponent.numerator % 2 else 1
        power = exponent if self.root == 1 else Fraction(exponent, self.root)
        times = abs(power.numerator)
        if self._bits() * times > _EXACT_BITS:
            return abs(self)._rounded_power(exponent) * Scale(sign)
        top, bottom = abs(self.top) ** times, self.bottom**times
        if power < 0:
            top, bottom = bottom, top
        return _normalised(sign * top, bottom, self.ten * exponent, power.denominator, self.exact)

    def _rounded_power(self, exponent: Rational) -> Scale:
        size, ten = self._split()
        logarithm = PRECISE.multiply(PRECISE.add(PRECISE.log10(size), ten), _decimal(exponent))
        if logarithm.copy_abs() >= limits.POWER_OF_TEN:
            raise _too_large()
        if logarithm.adjusted() < -100:
            return Scale(1, exact=False)
        whole = math.floor(logarithm)
        return Scale.approximately(PRECISE.power(10, PRECISE.subtract(logarithm, whole)), whole)

    def __neg__(self) -> Scale:
        return Scale(-self.top, self.bottom, self.ten, self.root, self.exact)

    def __abs__(self) -> Scale:
        return -self if self.top < 0 else self

    def __add__(self, other: Scale) -> Scale:
        if not (self.bottom and other.bottom):
            return NOT_REAL
        if not (self.top and other.top):
            return self if self.top else other
        if self.same(-other):
            return ZERO
        if abs(self.log10() - other.log10()) < _EXACT_DIGITS:
            # The ratio also keeps √2 + √2 exact.
            ratio = (other / self).fraction()
            if ratio is not None:
                return self * Scale.of(1 + ratio)
        return Scale.approximately(PRECISE.add(self.decimal(), other.decimal()))

    def __sub__(self, other: Scale) -> Scale:
        return self + -other

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Scale)
            and self.top == other.top
            and self.ten == other.ten
            and self.bottom == other.bottom
            and self.root == other.root
        )

    def __hash__(self) -> int:
        return hash((self.top, self.bottom, self.ten, self.root))

    def __repr__(self) -> str:
        return f"Scale({self.top}, {self.bottom}, {self.ten!r}, {self.root}, {self.exact})"


ZERO = Scale(0)
ONE = Scale(1)
NOT_REAL = Scale(0, 0)
PI = Scale(
    314159265358979323846264338327950288419716939937510582097494459230781641, 1, -71, exact=False
)


def _too_large() -> limits.LimitError:
    return limits.LimitError("A number is beyond 10 to the power of ±10¹⁷.")


def _decimal(value: Rational) -> Decimal:
    return PRECISE.divide(value.numerator, value.denominator)


def _normalised(top: int, bottom: int, ten: Rational, root: int, exact: bool) -> Scale:
    if not bottom:
        return NOT_REAL
    if not top:
        return ZERO
    tens = 0
    if bottom != 1:
        shared = math.gcd(top, bottom)
        top, bottom = top // shared, bottom // shared
        for factor, partner in ((2, 5), (5, 2)):
            while bottom % factor == 0:
                top, bottom, tens = top * partner, bottom // factor, tens - 1
    while top % 10 == 0:
        top, tens = top // 10, tens + 1
    if root == 1:
        ten += tens
    else:
        ten += Fraction(tens, root)
        size, bottom, root = _smallest_root(abs(top), bottom, root)
        top = size if top > 0 else -size
    scale = Scale(top, bottom, ten if type(ten) is int else bounded(ten), root, exact)
    too_long = scale._bits() > (_EXACT_BITS if exact else 512) or root.bit_length() > 256
    return scale._rounded() if too_long else scale


def _smallest_root(top: int, bottom: int, root: int) -> tuple[int, int, int]:
    if top == 1 and bottom == 1:
        return 1, 1, 1
    for degree in [*_SMALL_PRIMES, root]:
        while root % degree == 0:
            new_top, new_bottom = whole_root(top, degree), whole_root(bottom, degree)
            if new_top is None or new_bottom is None:
                break
            top, bottom, root = new_top, new_bottom, root // degree
    return top, bottom, root
