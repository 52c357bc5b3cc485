"""Numbers as a reader sees them."""

import math
from decimal import Decimal
from typing import NamedTuple

from explorer.algebra.expression import Number
from explorer.algebra.numbers import TO_SUPERSCRIPT, rounded
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.wording.sentences import Sentence, say

SHOWN_DIGITS = 12
_EXACT_DIGITS = 15
BRIEF_DIGITS = 6


class Figures(NamedTuple):
    # A decimal, or a ratio such as `1/60`.
    digits: str
    # The power of ten that follows, or 0.
    power: int
    is_exact: bool


def shown(scale: Scale, digits: int = SHOWN_DIGITS) -> tuple[Decimal, bool]:
    """The whole number if it is short, otherwise this many digits; and whether it is whole."""
    value, exact = rounded(scale, _EXACT_DIGITS)
    return (value, True) if exact else (rounded(scale, digits)[0], False)


def number_parts(scale: Scale, digits: int = SHOWN_DIGITS) -> tuple[str, int]:
    """The digits to show, and the power of ten after them or 0."""
    return _parts(shown(scale, digits)[0])


def _parts(value: Decimal) -> tuple[str, int]:
    power = value.adjusted()
    if -3 < power < 6:
        return f"{value:f}".replace("-", "−"), 0
    return f"{value:e}".partition("e")[0].replace("-", "−"), power


def brief_figures(scale: Scale) -> Figures:
    """A real scale as it is first shown: a short exact ratio, or else at most six figures."""
    value, is_exact = rounded(scale, BRIEF_DIGITS)
    return _as_ratio(scale) or Figures(*_parts(value), is_exact)


def _as_ratio(scale: Scale) -> Figures | None:
    """`5/18`, or one part in so many with the power that a prefix stands for: `1/60 × 10⁻⁶`."""
    if scale.bottom == 1 or not scale.is_rational:
        return None
    for power in (0, 3 * math.ceil(scale.log10() / 3)):
        ratio = (scale / Scale.of(1, power)).fraction()
        if ratio and abs(ratio.numerator) * ratio.denominator < 10**5:
            is_plain = power == 0 or abs(ratio.numerator) == 1
            return Figures(str(ratio).replace("-", "−"), power, True) if is_plain else None
    return None


def brief_text(scale: Scale) -> str:
    """`1/60`, `3.3 × 10⁻⁴` or `≈ 3.14159`."""
    if not scale.is_real:
        return "no real number"
    digits, power, is_exact = brief_figures(scale)
    return ("" if is_exact else "≈ ") + figures_text(digits, power)


def number_figures(number: Number) -> Figures:
    """In the form that the number asks for. A scale, which asks for powers, is brief."""
    if number.form != "power":
        return Figures(*number_parts(number.value), is_shown_exactly(number.value))
    ten = number.value.power_of_ten
    if isinstance(ten, int) and ten not in (0, 1):
        return Figures("1", ten, True)
    return brief_figures(number.value)


def superscript(exponent: int) -> str:
    return str(exponent).translate(TO_SUPERSCRIPT)


def to_the_power(exponent: Rational) -> Sentence:
    """What follows a base. Fonts have raised digits, but no raised point or slash."""
    if exponent.denominator == 1:
        return say(superscript(exponent.numerator))
    return say("^({})", exponent_text(exponent))


def exponent_text(exponent: Rational) -> str:
    """As a decimal where that is exact, otherwise as a fraction."""
    value, exact = rounded(Scale.of(exponent), 30)
    return (f"{value:f}" if exact else str(exponent)).replace("-", "−")


def is_shown_exactly(scale: Scale) -> bool:
    return rounded(scale, _EXACT_DIGITS)[1]


def digits_text(scale: Scale, digits: int = SHOWN_DIGITS) -> str:
    """`3.3 × 10⁻⁴`, with no word on whether it is rounded."""
    return figures_text(*number_parts(scale, digits))


def figures_text(figures: str, power: int) -> str:
    if not power:
        return figures
    return f"10{superscript(power)}" if figures == "1" else f"{figures} × 10{superscript(power)}"


def number_text(scale: Scale, digits: int = SHOWN_DIGITS) -> str:
    if not scale.is_real:
        return "no real number"
    return ("" if is_shown_exactly(scale) else "≈ ") + digits_text(scale, digits)


def spoken_number(scale: Scale, digits: int = SHOWN_DIGITS) -> str:
    """For the middle of a sentence: `0.8`, `about 0.333`."""
    return number_text(scale, digits).replace("≈", "about")


def how_far_off(ratio: Scale) -> str:
    if ratio.top < 0:
        return "negative"
    if ratio.near(ONE, 0.2):
        percent = abs(ratio - ONE) * Scale.of(100)
        size = "large" if ratio.log10() > 0 else "small"
        return f"about {rounded(percent, 2)[0]:f}% too {size}"
    if ratio.log10() > 0:
        return f"{spoken_number(ratio, 4)} times too large"
    return f"{spoken_number(ratio**-1, 4)} times too small"
