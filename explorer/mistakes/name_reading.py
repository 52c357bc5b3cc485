"""Reads a name such as `microA_per_cm2` in every way that its author might have meant it."""

import re
from dataclasses import dataclass, replace

from explorer.algebra.built_in import si
from explorer.algebra.prefixes import POWER_BY_WORD
from explorer.algebra.quantity import DIMENSIONLESS, Quantity, product_of_terms
from explorer.algebra.scale import ONE, Scale
from explorer.algebra.vocabulary import STEM_BY_SYMBOL, Word, read_word

_MOST_FACTORS = 6
_DIVIDING = {"per", "over", "inv", "inverse", "reciprocal"}
_POWER_BEFORE = {"square": 2, "sq": 2, "cubic": 3}
_POWER_AFTER = {"squared": 2, "square": 2, "sq": 2, "cubed": 3, "cube": 3} | {
    str(power): power for power in (1, 2, 3, 4)
}
# Hydraulics needs these. After any other word, so large a digit is a serial number.
_HIGHER_POWERS = ("m5", "m6", "m7", "m8", "m9")
# Whatever else is in a name must be units.
_GRAMMAR = {"", "one", *_DIVIDING, *_POWER_BEFORE, *_POWER_AFTER, *POWER_BY_WORD}
_CAMEL_WORD = re.compile(r"(?:Per|Square|Cubic|^per|^square|^cubic)(?=[A-Z])|Squared|Cubed")
_RUN_TOGETHER = re.compile(r"(.{1,4}?)((?:ms|s|m|K)[234]?)")
_CAPITALISED = re.compile(r"[A-Z](?=[a-z]{3})")

# These mean too many different things for a definition to contradict them.
_VAGUE_STEMS = {"degree", "gallon", "ounce", "pound", "tonne", "bar", "henry", "tesla"}
_VAGUE_SYMBOLS = {"in", "pK", "nK", "kK", "fK", "Ang"}
_RARE_PREFIXES = {
    -2: {"metre", "litre"},
    -1: {"metre", "litre"},
    2: {"pascal"},
    6: {"hertz", "pascal", "ohm", "watt", "joule", "electronvolt"},
    9: {"hertz", "pascal", "ohm", "watt", "joule", "electronvolt"},
}
_USUAL_PREFIXES = {-15, -12, -9, -6, -3, 0, 3}
_ALSO_MEANS = {
    "C": si(K=1),
    "F": si(K=1).scaled(Scale.of(5) / Scale.of(9)),
    "percent": DIMENSIONLESS,
}


@dataclass(slots=True)
class NameFactor:
    token: str
    word: Word
    power: int
    # How the power was written: "" for not at all, "attached", "apart" or "word".
    notation: str
    # How many times "per" came before it, and whether it directly follows one or starts the name.
    group: int
    leads: bool

    @property
    def exponent(self) -> int:
        return -self.power if self.group else self.power


class NameReader:
    """It remembers the words that it has looked up, so each analysis makes its own."""

    def __init__(self) -> None:
        self._words: dict[str, Word | None] = {}

    def factors(self, name: str) -> list[NameFactor] | None:
        """None unless the whole name is understood."""
        if len(name) > 100:
            return None
        tokens = (name if name.islower() else _CAMEL_WORD.sub(r"_\g<0>_", name)).split("_")
        factors: list[NameFactor] = []
        group, leads, waiting_power, waiting_prefix = 0, True, 0, ""
        for place, token in enumerate(tokens):
            lower = token.lower()
            if lower not in _GRAMMAR:
                stem, power, notation = waiting_prefix + token, 1, ""
                if token[-1] in "234" or token in _HIGHER_POWERS:
                    stem, power, notation = stem[:-1], int(token[-1]), "attached"
                elif waiting_power:
                    power, notation = waiting_power, "word"
                word = self._words[stem] if stem in self._words else self._look_up(stem)
                if word is None:
                    return None
                factors.append(NameFactor(stem, word, power, notation, group, leads))
                leads, waiting_power, waiting_prefix = False, 0, ""
            elif lower in _DIVIDING and not (leads and group):
                group, leads = group + 1, True
            elif lower in POWER_BY_WORD and not waiting_prefix:
                waiting_prefix = lower
            elif lower in _POWER_BEFORE and not _ends_group(tokens, place):
                if not leads:
                    return None
                waiting_power = _POWER_BEFORE[lower]
            elif lower in _POWER_AFTER:
                if leads or factors[-1].notation:
                    return None
                notation = "apart" if token.isdigit() else "word"
                factors[-1] = replace(factors[-1], power=_POWER_AFTER[lower], notation=notation)
            elif token and (lower, place) != ("one", 0):
                return None
        unfinished = leads or waiting_prefix or waiting_power
        return None if unfinished or len(factors) > _MOST_FACTORS else factors

    def likely_factors(self, name: str) -> list[NameFactor] | None:
        """Also reads symbols run together, as in `Js_per_m6`. That is too unsure to warn by."""
        if factors := self.factors(name):
            return factors
        tokens = name.split("_")
        if "per" not in tokens and name not in ("Js", "Nm", "Ns"):
            return None
        return self.factors("_".join(map(self._parted, tokens)))

    def _parted(self, token: str) -> str:
        joined = _RUN_TOGETHER.fullmatch(token)
        if joined is None or token.lower() in _GRAMMAR or self.factors(token):
            return token
        return "_".join(joined.groups())

    def _look_up(self, token: str) -> Word | None:
        if token.isdigit():
            return None  # A serial number, as generated models have by the thousand.
        word = read_word(token) or read_word(_CAPITALISED.sub(lambda m: m[0].lower(), token))
        self._words[token] = word if word and _is_clear(token, word) else None
        return self._words[token]


def _ends_group(tokens: list[str], place: int) -> bool:
    return next(filter(None, tokens[place + 1 :]), "per").lower() in _DIVIDING


def _is_clear(token: str, word: Word) -> bool:
    if token in _VAGUE_SYMBOLS:
        return False
    if word.stem.name in _VAGUE_STEMS:
        return word.stem.name in ("henry", "tesla", "bar") and len(token) > 3
    prefix_is_spelt = len(token) - len(word.typed_stem) > 2
    usual = word.prefix in _USUAL_PREFIXES or word.stem.name in _RARE_PREFIXES.get(word.prefix, ())
    return prefix_is_spelt or usual


def plain_reading(factors: list[NameFactor]) -> Quantity:
    """Everything before the first "per" multiplies, and everything after it divides."""
    return product_of_terms([(f.word.value, 0, f.exponent, ONE) for f in factors])


def fair_readings(factors: list[NameFactor], most: int) -> set[Quantity] | None:
    """Every reading that an author could defend, or None if there are more than `most`."""
    readings = _combined(factors, most)
    last = factors[-1]
    if readings and last.notation in ("word", "apart") and len(factors) > 1:
        # In `metre_per_second_squared`, the whole of it may be squared.
        unsquared = _combined([*factors[:-1], replace(last, power=1, notation="")], most) or ()
        readings |= {reading.power(last.power) for reading in unsquared}
    return readings


def _combined(factors: list[NameFactor], most: int) -> set[Quantity] | None:
    # `s_ms` is a conversion factor, and may be either way up.
    converts = (
        len({f.word.value.bases for f in factors}) == 1 < len(factors) and not factors[-1].group
    )
    readings = {DIMENSIONLESS}
    for factor in factors:
        meanings = _meanings(factor)
        if converts or not factor.leads or factor.group > 1:
            meanings += [meaning.power(-1) for meaning in meanings]
        elif factor.group:
            meanings = [meaning.power(-1) for meaning in meanings]
        if len(readings) * len(meanings) > most:
            return None
        readings = {reading.times(meaning) for reading in readings for meaning in meanings}
    return readings


def _meanings(factor: NameFactor) -> list[Quantity]:
    token, word, power = factor.token, factor.word, factor.power
    powers = [power]
    if factor.notation == "apart":
        powers += [-power, 1]  # `s_1` is s⁻¹, and `volt_2` a second try at volt.
    elif factor.notation == "attached" and len(word.typed_stem) > 3 and word.stem.name != "metre":
        powers.append(1)
    values = [word.value, *([_ALSO_MEANS[token]] if token in _ALSO_MEANS else [])]
    meanings = [value.power(exponent) for value in values for exponent in powers]
    if len(token) == 2 and token[0] == "m" and token[1] in "sK":
        # The m of `ms2` and `W_per_mK` may be a metre.
        second = STEM_BY_SYMBOL[token[1]].value
        meanings += [si(m=1).times(second.power(sign * n)) for n in powers for sign in (1, -1)]
    if len(token) == 1 and not factor.leads:
        meanings.append(DIMENSIONLESS)  # The K of `mM_K` is a label.
    return meanings
