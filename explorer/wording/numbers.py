"""Numbers as a reader sees them."""

from decimal import Decimal

from explorer.algebra.expression import Number
from explorer.algebra.numbers import TO_SUPERSCRIPT, rounded
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.wording.sentences import Sentence, say

SHOWN_DIGITS = 12
_EXACT_DIGITS = 15


def shown(scale: Scale, digits: int = SHOWN_DIGITS) -> tuple[Decimal, bool]:
    """The whole number if it is short, otherwise this many digits; and whether it is whole."""
    value, exact = rounded(scale, _EXACT_DIGITS)
    return (value, True) if exact else (rounded(scale, digits)[0], False)


def number_parts(scale: Scale, digits: int = SHOWN_DIGITS) -> tuple[str, int]:
    """The digits to show, and the power of ten after them or 0."""
    value, _ = shown(scale, digits)
    power = value.adjusted()
    if -3 < power < 6:
        return f"{value:f}".replace("-", "−"), 0
    return f"{value:e}".partition("e")[0].replace("-", "−"), power


def number_figures(number: Number) -> tuple[str, int]:
    """As `number_parts`, but in the form that the number asks for."""
    ten = number.value.power_of_ten
    if number.form == "power" and isinstance(ten, int) and ten not in (0, 1):
        return "1", ten
    return number_parts(number.value)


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
