"""What a reduction comes to under each common misunderstanding."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from explorer.algebra.quantity import Quantity, product_of_terms
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.limits import LimitError

_Term = tuple[Quantity, int, Rational, Scale]


class Misconception(NamedTuple):
    name: str
    explanation: str
    # Takes the name that a term refers to, and the term.
    distort: Callable[[str, _Term], _Term]


def _unscaled(which: str) -> Callable[[str, _Term], _Term]:
    return lambda name, t: (Quantity(ONE, t[0].bases), *t[1:]) if name == which else t


EXPONENT_ON_MULTIPLIER = Misconception(
    "Exponent applied to the multiplier",
    "The exponent reaches the prefix and the units. The multiplier stays outside the bracket.",
    lambda _, t: (t[0], t[1], t[2], t[3] ** t[2]),
)
GRAM_AS_BASE = Misconception(
    "Gram taken as the base",
    "The base units of mass is the kilogram, so a gram brings in a factor of 10⁻³.",
    _unscaled("gram"),
)
MISCONCEPTIONS = (
    EXPONENT_ON_MULTIPLIER,
    Misconception(
        "Prefix not raised",
        "The prefix is inside the bracket, so the exponent raises it too: (10⁻² m)³ is 10⁻⁶ m³.",
        lambda _, t: (t[0], 0, t[2], t[3] * Scale.of(1, t[1])),
    ),
    Misconception(
        "Sign flipped",
        "A small prefix such as milli is a negative power of ten, and a negative exponent "
        "turns it round: (10⁻³)⁻¹ is 10³.",
        lambda _, t: (t[0], -t[1], t[2], t[3]),
    ),
    Misconception(
        "Sign flipped",
        "A negative exponent divides. It turns round the sign of every power inside the bracket.",
        lambda _, t: (t[0], t[1], max(t[2], -t[2]), t[3]),
    ),
    GRAM_AS_BASE,
    Misconception(
        "Litre taken as a cubic metre",
        "A cubic metre holds a thousand litres, so a litre brings in a factor of 10⁻³.",
        _unscaled("litre"),
    ),
)


def misreduce(analysis: Analysis, units: Units, misconception: Misconception) -> Quantity | None:
    """The value that someone who holds this misconception would find."""
    values: dict[int, Quantity] = {}
    for each in sorted(analysis.ancestry(units), key=lambda each: each.generation or 0):
        if each.value is None:
            return None
        terms = each.definition.terms if each.definition else ()
        parents = [analysis.units[target] for target in each.targets if target is not None]
        try:
            values[each.key] = (
                each.value
                if not terms
                else product_of_terms(
                    misconception.distort(
                        parent.name, (values[parent.key], t.prefix, t.exponent, t.multiplier)
                    )
                    for parent, t in zip(parents, terms, strict=True)
                )
            )
        except LimitError:
            return None
    return values[units.key]


def wrong_values(analysis: Analysis, units: Units) -> Iterator[tuple[Misconception, Quantity]]:
    for misconception in MISCONCEPTIONS:
        value = misreduce(analysis, units, misconception)
        if value and value.scale.is_real and value != units.value:
            yield misconception, value
