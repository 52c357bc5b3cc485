"""What the names in an expression mean: the editor's own units first, then the known ones."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.expression import Expression, Number, in_order, raised, times
from explorer.algebra.quantity import Quantity, base_units
from explorer.algebra.scale import ONE
from explorer.algebra.vocabulary import Word, known_spellings, read_word
from explorer.cellml.reduction import Units
from explorer.mistakes.intent import nearest
from explorer.wording.sentences import (
    Sentence,
    code,
    listed,
    say,
)

_WITH_OFFSET = re.compile(
    r"(?i)(?:°|deg(?:rees?)?)[_ ]?(?:[CF]|celsius|fahrenheit)|celsius|centigrade|fahrenheit|℃|℉"
)


_USUALLY_MEANT = {
    "Hg": say("Did you mean `mmHg`, with no space?"),
    "mcg": say("Did you mean `ug`?"),
    "cc": say("Did you mean `cm^3`?"),
    "x": say("To multiply, write `*`."),
    "per": say("To divide, write `/`."),
    "to": "Type the quantity alone, and the units that you want under “Convert to”.",
}


class Meaning(NamedTuple):
    value: Quantity
    # None for units that only the editor defines.
    word: Word | None


class Lexicon:
    def __init__(self, own: Iterable[Units] = ()) -> None:
        self._own = {units.name: units for units in reversed(list(own))}
        self._bases = {base for u in self._own.values() if u.value for base in u.value.bases}

    def find(self, name: str) -> Meaning | None:
        word, own = read_word(name), self._own.get(name)
        if own and (own.value is None or own.origin.top or not own.value.scale.top):
            return Meaning(word.value, word) if word and own.value is None else None
        if own and own.value and not (word and word.value == own.value):
            return Meaning(own.value, None)
        if word:
            return Meaning(word.value, word)
        return Meaning(base_units(name), None) if name in self._bases else None

    def __getitem__(self, name: str) -> Meaning:
        meaning = self.find(name)
        assert meaning  # The parser lets no other name through.
        return meaning

    def is_standard(self, name: str) -> bool:
        meaning = self.find(name)
        return meaning is not None and meaning.word is not None

    def explain_unknown(self, name: str) -> Sentence:
        own = self._own.get(name)
        if _WITH_OFFSET.fullmatch(name) or (own and own.origin.top):
            return say(
                "`{}` starts from a shifted zero, so it cannot be scaled or multiplied: 20 °C is "
                "not twice 10 °C. Use `K`, or convert a reading on the Compare page.",
                name,
            )
        if own:
            return say(
                "`{}` has no usable size until its definition in the editor is mended.", name
            )
        power = re.fullmatch(r"(\D+)(\d+)", name)
        if power and self.find(power[1]):
            return say(
                "`{}` is not known. For a power, write `{}`.", name, f"{power[1]}^{power[2]}"
            )
        if name in _USUALLY_MEANT:
            return say("There are no units called `{}`. {}", name, _USUALLY_MEANT[name])
        suggestions = [
            text for text in (name.lower(), name.upper(), name.capitalize()) if self.find(text)
        ][:1]
        if len(name) == 2 and all(map(self.find, name)):
            suggestions.append(" ".join(name))
        if not suggestions and (
            near := nearest(name, [*known_spellings(), *_PREFIXED, *list(self._own)[:2000]])
        ):
            suggestions.append(near)
        options = listed([code(text) for text in suggestions], last="or")
        advice = f"Did you mean {options}?" if options else say("Try `m`, `kg` or `s`.")
        return say("There are no units called `{}`. {}", name, advice)

    def in_base_units(self, value: Quantity) -> Expression:
        number = [] if value.scale == ONE else [Number(value.scale)]
        return times([*number, *(raised(self._symbol(b), e) for b, e in in_order(value.bases))])

    def _symbol(self, base: str) -> str:
        """The full name where the editor has given the symbol another meaning."""
        symbol = BASE_SYMBOLS.get(base, base)
        meaning = self.find(symbol)
        return symbol if meaning and meaning.value == base_units(base) else base


_PREFIXED = [
    prefix + stem
    for prefix in ("kilo", "centi", "milli", "micro", "nano")
    for stem in ("metre", "gram", "second", "litre", "mole", "molar", "volt", "ampere")
]
