"""What a reduction comes to under each common misunderstanding."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from explorer.algebra.quantity import Quantity, product_of_terms
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.limits import LimitError


class BelievedTerm(NamedTuple):
    """One `unit`, as a student works it out."""

    reference: str
    value: Quantity
    prefix: int
    exponent: Rational
    multiplier: Scale
    # The multipliers of all earlier generations, none of them raised.
    inherited: Scale
    # In SBML, the multiplier as written. `multiplier` is then already raised.
    inner_multiplier: Scale | None


@dataclass(frozen=True)
class Misconception:
    # Saved progress and practice links hold this, so it never changes.
    id: str
    name: str
    explanation: str
    distort: Callable[[BelievedTerm], BelievedTerm] = field(compare=False, repr=False)


def _unscaled(name: str) -> Callable[[BelievedTerm], BelievedTerm]:
    def distort(term: BelievedTerm) -> BelievedTerm:
        unscaled = Quantity(ONE, term.value.bases)
        return term._replace(value=unscaled) if term.reference == name else term

    return distort


def _multiplier_inside(term: BelievedTerm) -> BelievedTerm:
    is_sbml = term.inner_multiplier is not None
    return term if is_sbml else term._replace(multiplier=term.multiplier**term.exponent)


def _inherited_outside(term: BelievedTerm) -> BelievedTerm:
    return term._replace(
        value=term.value.scaled(ONE / term.inherited), multiplier=term.multiplier * term.inherited
    )


EXPONENT_ON_MULTIPLIER = Misconception(
    "exponent-on-multiplier",
    "Exponent applied to the multiplier",
    "An exponent reaches the prefix and the units. The multiplier written beside it stays "
    "outside the bracket.",
    _multiplier_inside,
)
INHERITED_UNRAISED = Misconception(
    "inherited-multiplier",
    "Inherited multiplier left unraised",
    "An exponent raises the whole of the definition that it refers to, with any multiplier "
    "inside that definition. Only the multiplier written beside the exponent is spared.",
    _inherited_outside,
)
PREFIX_NOT_RAISED = Misconception(
    "prefix-not-raised",
    "Prefix not raised",
    "The prefix is inside the bracket, so the exponent raises it too.",
    lambda term: term._replace(prefix=0, multiplier=term.multiplier * Scale.of(1, term.prefix)),
)
PREFIX_SIGN = Misconception(
    "prefix-sign",
    "Prefix the wrong way round",
    "A prefix that makes units smaller, such as milli, is a negative power of ten. One that "
    "makes them larger, such as kilo, is a positive power.",
    lambda term: term._replace(prefix=-term.prefix),
)
EXPONENT_SIGN = Misconception(
    "exponent-sign",
    "Minus sign of an exponent lost",
    "A negative exponent divides. It turns round the sign of every power inside the bracket.",
    lambda term: term._replace(exponent=max(term.exponent, -term.exponent)),
)
GRAM_AS_BASE = Misconception(
    "gram-as-base",
    "Gram taken as the base",
    "The base unit of mass is the kilogram, and a gram is only a thousandth of that.",
    _unscaled("gram"),
)
SIZE_IGNORED = Misconception(
    "size-ignored",
    "Size of the units ignored",
    "Units that measure the same thing can still differ in size, as a prefix shows. "
    "The factor between them has to be counted.",
    lambda term: term._replace(prefix=0),
)
# Where several explain an answer, the first is named.
MISCONCEPTIONS = (
    EXPONENT_ON_MULTIPLIER,
    Misconception(
        "sbml-multiplier",
        "CellML’s rule used in SBML",
        "In SBML the multiplier is inside the bracket, so the exponent raises it too.",
        lambda term: term._replace(multiplier=term.inner_multiplier or term.multiplier),
    ),
    INHERITED_UNRAISED,
    PREFIX_NOT_RAISED,
    PREFIX_SIGN,
    EXPONENT_SIGN,
    GRAM_AS_BASE,
    Misconception(
        "litre-as-cubic-metre",
        "Litre taken as a cubic metre",
        "A cubic metre holds a thousand litres, so a litre is only a thousandth of one.",
        _unscaled("litre"),
    ),
    SIZE_IGNORED,
)
MISCONCEPTION_BY_ID = {misconception.id: misconception for misconception in MISCONCEPTIONS}


def misreduce(analysis: Analysis, units: Units, misconception: Misconception) -> Quantity | None:
    """The value that someone who holds this misconception would find."""
    values: dict[int, Quantity] = {}
    multipliers: dict[int, Scale] = {}
    for each in sorted(analysis.ancestry(units), key=lambda each: each.generation or 0):
        if each.value is None:
            return None
        values[each.key], multipliers[each.key] = each.value, ONE
        if not (each.definition and each.definition.terms):
            continue
        parents = [analysis.units[target] for target in each.targets if target is not None]
        terms = []
        try:
            for parent, term in zip(parents, each.definition.terms, strict=True):
                inherited = multipliers[parent.key]
                multipliers[each.key] *= inherited * term.multiplier
                believed = BelievedTerm(
                    parent.name,
                    values[parent.key],
                    term.prefix,
                    term.exponent,
                    term.multiplier,
                    inherited,
                    term.inner_multiplier,
                )
                terms.append(misconception.distort(believed))
            values[each.key] = product_of_terms(
                (term.value, term.prefix, term.exponent, term.multiplier) for term in terms
            )
        except LimitError:
            return None
    return values[units.key]


def wrong_values(analysis: Analysis, units: Units) -> Iterator[tuple[Misconception, Quantity]]:
    for misconception in MISCONCEPTIONS:
        value = misreduce(analysis, units, misconception)
        if value and value.scale.is_real and value != units.value:
            yield misconception, value
