"""Numbers as CellML writes them. `float` and `Fraction` accept too much to be the judge."""

import re
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from explorer import limits
from explorer.algebra.scale import Scale

_INTEGER = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]+))?")

DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d", "-"))
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
TO_SUPERSCRIPT = str.maketrans("0123456789-+", SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-+")


def _check_length(text: str) -> None:
    if len(text) > limits.NUMBER_LENGTH:
        raise limits.LimitError(f"A number is longer than {limits.NUMBER_LENGTH:,} characters.")


def parse_integer(text: str) -> int | None:
    _check_length(text)
    return int(text) if _INTEGER.fullmatch(text) else None


def is_real_number(text: str) -> bool:
    return _REAL.fullmatch(text) is not None


def parse_real(text: str) -> Scale | None:
    _check_length(text)
    match = _REAL.fullmatch(text)
    if not match:
        return None
    sign, whole, decimals, power = match.groups("")
    return Scale.of(int(sign + whole + decimals), int(power or 0) - len(decimals))


def _fits(scale: Scale, digits: int) -> bool:
    is_decimal = scale.bottom == scale.root == 1 and type(scale.ten) is int
    return is_decimal and len(str(scale.top).lstrip("-")) <= digits


def rounded(scale: Scale, digits: int) -> tuple[Decimal, bool]:
    """A real scale to at most this many digits, and whether that is the whole of it."""
    if _fits(scale, digits):
        return Decimal(f"{scale.top}e{scale.ten}"), scale.exact
    return Context(prec=digits, Emax=MAX_EMAX, Emin=MIN_EMIN).normalize(scale.decimal()), False


def write_real(scale: Scale, digits: int = 30) -> str:
    """A real scale as a CellML real number string: `330`, `0.01`, `3.3e-4`."""
    top, ten = scale.top, int(scale.ten)
    if not _fits(scale, digits):
        negative, places, power = rounded(scale, digits)[0].as_tuple()
        top, ten = int(Decimal((negative, places, 0))), int(power)
    sign, figures = "-" if top < 0 else "", str(abs(top))
    point = len(figures) + ten
    if not -3 < point < 5:
        return f"{sign}{figures[0]}{'.' if figures[1:] else ''}{figures[1:]}e{point - 1}"
    if ten >= 0:
        return sign + figures + "0" * ten
    return f"{sign}{figures[: max(point, 0)] or 0}.{figures[max(point, 0) :].zfill(-ten)}"
