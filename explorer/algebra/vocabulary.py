"""Reads a word or symbol as people write it: `km`, `milliseconds`, `microA`, `mmHg`."""

from typing import NamedTuple

from explorer.algebra.built_in import BUILT_IN, US_SPELLINGS
from explorer.algebra.everyday import EVERYDAY, TYPED_ONLY, Everyday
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
_PREFIXES = POWER_BY_WORD | POWER_BY_SYMBOL
_LONGEST_PREFIX = max(map(len, _PREFIXES))


class Vocabulary:
    def __init__(self, stems: dict[str, Everyday], other_words: dict[str, str]) -> None:
        self._values = {name: stem.value for name, stem in stems.items()}
        self.by_symbol = {symbol: stem for stem in stems.values() for symbol in stem.symbols}
        self.by_singular = stems | {word: stems[name] for word, name in other_words.items()}
        self.by_word = {word + "s": stem for word, stem in self.by_singular.items()}
        self.by_word |= self.by_singular
        self._spellings = self.by_word | self.by_symbol

    def read(self, text: str) -> Word | None:
        """A whole name wins over a prefix reading, so `min` is not a milli-inch."""
        if stem := self._spellings.get(text):
            return Word(0, stem, text, self._values[stem.name])
        if text == "flux":  # No one means a femtolux.
            return None
        for cut in range(min(_LONGEST_PREFIX, len(text) - 1), 0, -1):
            power, stem = _PREFIXES.get(text[:cut]), self._spellings.get(text[cut:])
            if power and stem and stem.takes_prefix:
                value = self._values[stem.name].scaled(Scale.of(1, power))
                return Word(power, stem, text[cut:], value)
        return None


# What the name of a definition is held to.
_IN_NAMES = Vocabulary(_STEMS, _OTHER_WORDS)
read_word = _IN_NAMES.read
STEM_BY_SYMBOL = _IN_NAMES.by_symbol

# What a typed quantity may use.
TYPED = Vocabulary(
    _STEMS | {units.name: units for units in TYPED_ONLY},
    _OTHER_WORDS | {"fl oz": "fluid_ounce", "Ohm": "ohm"},
)
