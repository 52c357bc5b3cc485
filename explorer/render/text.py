"""Numbers, reductions and sentences as plain text."""

import re
from decimal import Decimal

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.expression import in_order
from explorer.algebra.numbers import TO_SUPERSCRIPT, rounded
from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale

SHOWN_DIGITS = 12
_EXACT_DIGITS = 15
_LONGEST_QUOTE = 100
# In a sentence, backticks quote and a caret raises. These stand for the ones that a user typed.
_TYPED_BACKTICK = "\x00"
_TYPED_CARET = "\x01"
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """One line that no terminal, file format or encoder trips over."""
    return _UNPRINTABLE.sub("\ufffd", text.replace("\t", " "))


def shorten(text: str, length: int = _LONGEST_QUOTE) -> str:
    return printable(text if len(text) <= length else text[: length - 1] + "…")


def inline(text: str, length: int = _LONGEST_QUOTE) -> str:
    """The user's own text, made safe to stand in a sentence."""
    return shorten(text, length).replace("`", _TYPED_BACKTICK).replace("^", _TYPED_CARET)


def code(text: str, length: int = _LONGEST_QUOTE) -> str:
    """The user's own text, quoted inside a sentence."""
    return f"`{inline(text, length)}`"


def plain(sentence: str) -> str:
    """A sentence built with `inline` or `code`, for a terminal or a file."""
    return sentence.replace(_TYPED_BACKTICK, "`").replace(_TYPED_CARET, "^")


def listed(items: list[str], most: int = 6, last: str = "and") -> str:
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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


def superscript(exponent: Rational) -> str:
    """Fonts have raised digits, but no raised point or slash."""
    if exponent.denominator == 1:
        return str(exponent).translate(TO_SUPERSCRIPT)
    written = exponent_text(exponent)
    return f"^({written})" if "/" in written else f"^{written}"


def exponent_text(exponent: Rational) -> str:
    """As a decimal where that is exact, otherwise as a fraction."""
    value, exact = rounded(Scale.of(exponent), 30)
    return (f"{value:f}" if exact else str(exponent)).replace("-", "−")


def is_shown_exactly(scale: Scale) -> bool:
    return rounded(scale, _EXACT_DIGITS)[1]


def digits_text(scale: Scale, digits: int = SHOWN_DIGITS) -> str:
    """`3.3 × 10⁻⁴`, with no word on whether it is rounded."""
    figures, power = number_parts(scale, digits)
    if not power:
        return figures
    return f"10{superscript(power)}" if figures == "1" else f"{figures} × 10{superscript(power)}"


def number_text(scale: Scale, digits: int = SHOWN_DIGITS) -> str:
    if not scale.is_real:
        return "no real number"
    return ("" if is_shown_exactly(scale) else "≈ ") + digits_text(scale, digits)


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


def how_far_off(ratio: Scale) -> str:
    if ratio.top < 0:
        return "negative"
    if ratio.log10() > 0:
        return f"{number_text(ratio, 4)} times too large"
    return f"{number_text(ratio**-1, 4)} times too small"
