"""Chooses the prefix that brings a number into a readable range."""

from explorer.algebra.expression import Expression, Number
from explorer.algebra.numbers import rounded
from explorer.algebra.prefixes import CELLML_PREFIXES
from explorer.algebra.scale import Scale
from explorer.algebra.vocabulary import TYPED
from explorer.simplify.chain import Factor, flatten, units_factor
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.rewrite import Rewrite, swapping
from explorer.wording.numbers import SHOWN_DIGITS
from explorer.wording.sentences import say

_SYMBOLS = {0: ""} | {prefix.power: prefix.symbol.replace("µ", "u") for prefix in CELLML_PREFIXES}
_NAMES = {0: ""} | {prefix.power: prefix.name for prefix in CELLML_PREFIXES}


def autorange(expression: Expression, lexicon: Lexicon) -> Rewrite | None:
    factors = flatten(expression)
    if len(factors) < 2 or not (number := factors[0].number) or not factors[1].units:
        return None
    name, exponent = factors[1].units
    word = lexicon[name].word
    if not (word and word.stem.takes_prefix and isinstance(exponent, int)) or number.value.is_zero:
        return None
    magnitude = rounded(number.value, SHOWN_DIGITS)[0].adjusted()
    is_length = word.stem.name == "metre"
    if 0 <= magnitude < (1 if is_length else 3):
        return None
    # The prefix that leaves the smallest number that is at least 1. As in Calc, centi is for
    # metres alone.
    unprefixed = magnitude + word.prefix * exponent
    powers = [*range(-330, 331, 3), *([-2] if is_length else [])]
    fitting = [power for power in powers if power * exponent <= unprefixed]
    power = max(fitting, key=lambda power: power * exponent)
    prefixes = (
        _SYMBOLS if word.typed_stem in TYPED.by_symbol or len(word.typed_stem) < 4 else _NAMES
    )
    if power == word.prefix or power not in prefixes:
        return None
    better = prefixes[power] + word.typed_stem
    meaning = lexicon.find(better)
    if not (meaning and meaning.word and meaning.word.stem == word.stem):
        return None
    count = number.value * Scale.of(1, (word.prefix - power) * exponent)
    sentence = say("Changing `{}` to `{}` brings the number into a readable range.", name, better)
    new = [Factor(Number(count)), units_factor(better, exponent)]
    return swapping("Auto-range", sentence, factors, [0, 1], new)
