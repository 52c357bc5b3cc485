"""Generated exercises. The same seed and level always give the same set."""

import random
import re
from collections.abc import Callable

from explorer.algebra.scale import ONE, Scale
from explorer.cellml.writing import NewTerm, units_xml
from explorer.teaching.questions import Kind, Question

LEVELS = {1: "One unit", 2: "Products", 3: "Generations"}
_KINDS: tuple[Kind, ...] = ("scale", "reduction", "write", "mistake") * 2

_BASES = ("metre", "second", "mole", "ampere")
_SCALED = ("gram", "litre")
_DERIVED = ("newton", "joule", "watt", "volt", "coulomb", "pascal", "hertz")
_PREFIXES = (-6, -3, -2, 3)
_MULTIPLIERS = tuple(Scale.of(n) for n in (2, 3, 4, 5, 20, 60))
# Names that say nothing, so that they give nothing away.
_NAMES = ("blip", "wobble", "zing", "plonk", "fizz", "quark", "splosh", "whirl")


def exercise_set(seed: str, level: int) -> list[Question]:
    return [exercise(kind, level, f"{seed}/{place}") for place, kind in enumerate(_KINDS)]


def exercise(kind: Kind, level: int, seed: str) -> Question:
    rng = random.Random(f"{seed}/{level}")
    names = rng.sample(_NAMES, 2)
    xml = _definitions(rng, names, level)
    if kind == "mistake":
        spoilt = [slip(xml) for slip in _SLIPS[: 2 + 3 * level]]
        xml = rng.choice([text for text in spoilt if text != xml])
    return Question(kind, xml + "\n", names[0])


def _part(rng: random.Random, units: str, exponents: tuple[int, ...], scaled: bool) -> NewTerm:
    multiplier = rng.choice(_MULTIPLIERS) if scaled else ONE
    return NewTerm(units, rng.choice(_PREFIXES), rng.choice(exponents), multiplier)


def _definitions(rng: random.Random, names: list[str], level: int) -> str:
    name, helper = names
    if level == 1:
        units = rng.choice(("metre", "metre", "second", *_SCALED))
        exponents = {"metre": (2, 3, -1), "second": (-1, -2)}.get(units, (1, -1))
        return units_xml(name, [_part(rng, units, exponents, rng.random() < 0.6)])
    first = _part(rng, rng.choice(_SCALED + _DERIVED[: 3 * level - 2]), (1, 1, 2), False)
    second = _part(rng, rng.choice(_BASES), (-1, -2), True)
    if level == 2:
        return units_xml(name, [first, second])
    parts = [
        NewTerm(helper, 0, rng.choice((-1, 2))),
        _part(rng, rng.choice(_SCALED), (1, -1), True),
    ]
    return units_xml(helper, [first, second]) + "\n" + units_xml(name, parts)


def _changing(pattern: str, replacement: str) -> Callable[[str], str]:
    """Change the last match, so that the slip is not always near the top."""
    return lambda xml: re.sub(f"(?s)(.*){pattern}", rf"\g<1>{replacement}", xml, count=1)


# From the plainest to the subtlest.
_SLIPS = (
    _changing('(met|lit)re"', r'\2er"'),
    _changing('<units name="(\\w+)"', r'<units name="\2'),
    _changing('units="(metre|second|mole|ampere|gram|litre)"', r'units="\2s"'),
    _changing("</units>", "</unit>"),
    _changing('prefix="(kilo|milli|centi)"', 'prefix="0.001"'),
    _changing("/>", ">"),
    _changing("exponent=", "exponant="),
    _changing("<unit ", "<units "),
    _changing('exponent="-', 'exponent="–'),
    _changing('multiplier="(\\d+)"', r'multiplier="\2,5"'),
    _changing('prefix="micro"', 'prefix="Micro"'),
)
