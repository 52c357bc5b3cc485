"""Reads a word or symbol as people write it: `km`, `milliseconds`, `microA`, `mmHg`."""

from typing import NamedTuple

from explorer.algebra.built_in import BUILT_IN, US_SPELLINGS
from explorer.algebra.everyday import EVERYDAY, Everyday
from explorer.algebra.prefixes import POWER_BY_SYMBOL, POWER_BY_WORD
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, Scale


class Word(NamedTuple):
    """A prefix on known units."""

    prefix: int
    stem: Everyday
    # The units as typed, without the prefix.
    typed_stem: str
    value: Quantity


_OTHER_SYMBOLS = {"litre": ("L",), "ohm": ("\u2126", "Ohm"), "second": ("sec",)}
_OTHER_WORDS = US_SPELLINGS | {
    "amp": "ampere",
    "feet": "foot",
    "gramme": "gram",
    "henries": "henry",
    "inches": "inch",
    "mho": "siemens",
    "sec": "second",
    "siemen": "siemens",
}

_STEMS = {units.name: units for units in EVERYDAY} | {
    name: Everyday(
        name=name,
        symbols=(*units.symbol.split(), *_OTHER_SYMBOLS.get(name, ())),
        factor=ONE,
        parts=((name, 1),),
        takes_prefix=name != "dimensionless",
        note="",
    )
    for name, units in BUILT_IN.items()
    if name != "kilogram"  # It is read as kilo and gram, so that it combines with them.
}
_VALUES = {name: stem.value for name, stem in _STEMS.items()}
STEM_BY_SYMBOL = {symbol: stem for stem in _STEMS.values() for symbol in stem.symbols}
_SINGULAR = _STEMS | {word: _STEMS[name] for word, name in _OTHER_WORDS.items()}
STEM_BY_WORD = {word + "s": stem for word, stem in _SINGULAR.items()} | _SINGULAR
_SPELLINGS = STEM_BY_WORD | STEM_BY_SYMBOL
_PREFIXES = POWER_BY_WORD | POWER_BY_SYMBOL
_LONGEST_PREFIX = max(map(len, _PREFIXES))


def read_word(text: str) -> Word | None:
    """A whole name wins over a prefix reading, so `min` is not a milli-inch."""
    if stem := _SPELLINGS.get(text):
        return Word(0, stem, text, _VALUES[stem.name])
    if text == "flux":  # No one means a femtolux.
        return None
    for cut in range(min(_LONGEST_PREFIX, len(text) - 1), 0, -1):
        power, stem = _PREFIXES.get(text[:cut]), _SPELLINGS.get(text[cut:])
        if power and stem and stem.takes_prefix:
            return Word(power, stem, text[cut:], _VALUES[stem.name].scaled(Scale.of(1, power)))
    return None


def known_spellings() -> list[str]:
    return [*_SINGULAR, *STEM_BY_SYMBOL, "kilogram", "kg"]
