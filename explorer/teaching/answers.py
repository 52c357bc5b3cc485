"""Reads a student's typed answer in any usual notation."""

import re
from contextlib import suppress

from explorer.algebra.numbers import DASHES
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import Scale
from explorer.limits import LimitError
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon

_TUPLE = re.compile(r"\(\s*([A-Za-z]\w*)\s*,\s*([-+]?[\d./]+)\s*\)")
_BARE_EXPONENT = re.compile(r"(?<![\w.^])([A-Za-z]+)(-?\d+(?:\.\d+)?)")
_NO_UNITS = re.compile(r"(?i)none|nothing|empty|no units|\[\s*\]|\{\s*\}|\(\s*\)")


def read_quantities(answer: str, lexicon: Lexicon) -> list[Quantity]:
    """Every fair reading: `1,000` may be a thousand or one."""
    text = answer.translate(DASHES).strip().lstrip("=≈~ ").rstrip(".")[:600]
    if _NO_UNITS.fullmatch(text):
        text = "1"
    if _TUPLE.search(text):
        text = re.sub(r"[\[\]{},;]", " ", _TUPLE.sub(r"\1^(\2)", text))
    text = re.sub(r"(?<=[\d\s)])[xX](?=\s*\d)", "*", text).replace("{", "(").replace("}", ")")
    text = re.sub(r"(?<=\d)\s*[eE]\s*([-+]?)\s*(?=\d)", r"e\1", text)
    text = re.sub(r"(?<=\d)[\s_'](?=\d{3})", "", text)
    text = re.sub(r"(?<=[A-Za-z⁰¹²³⁴-⁹])\.(?=[A-Za-z])|(?<=\d)\.(?=[A-DF-Za-df-z])", " ", text)
    text = _BARE_EXPONENT.sub(r"\1^\2", re.sub(r"\bper\b", "/", text))
    text = re.sub(r"\s*\bsquared\b", "^2", re.sub(r"\s*\bcubed\b", "^3", text))
    text = "1 " + text if text.startswith("/") else text
    readings = []
    for spelling in dict.fromkeys((text.replace(",", "."), re.sub(r",(?=\d{3}(?!\d))", "", text))):
        with suppress(SimplifyError, LimitError):
            if measure := simplify(spelling, lexicon).measure:
                readings.append(measure.value(lexicon))
    return readings


def read_number(text: str) -> Scale | None:
    """A pure number, unless it could be read in two ways."""
    readings = set(read_quantities(text, Lexicon()))
    return readings.pop().scale if len(readings) == 1 and not next(iter(readings)).bases else None
