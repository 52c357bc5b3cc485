"""Written mathematics about units. Steps and simplifications are sequences of these trees."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale

Style = Literal["prefix", "exponent", "multiplier", "changed", "struck", "spared"]


@dataclass(frozen=True)
class Number:
    value: Scale
    # "power" writes 1000 as 10³, and "fraction" writes 0.5 as 1:2.
    form: Literal["decimal", "power", "fraction"] = "decimal"


@dataclass(frozen=True)
class Name:
    text: str


@dataclass(frozen=True)
class Times:
    factors: tuple[Expression, ...]
    # Whether a multiplication sign is written between the factors.
    signed: bool = False


@dataclass(frozen=True)
class Over:
    top: Expression
    bottom: Expression


@dataclass(frozen=True)
class Power:
    base: Expression
    exponent: Expression


@dataclass(frozen=True)
class Sum:
    terms: tuple[Expression, ...]


@dataclass(frozen=True)
class Negative:
    inner: Expression


@dataclass(frozen=True)
class Call:
    function: str
    inner: Expression


@dataclass(frozen=True)
class Brackets:
    """Brackets that are written even where the reading does not need them."""

    inner: Expression


@dataclass(frozen=True)
class Styled:
    style: Style
    inner: Expression


Expression = Number | Name | Times | Over | Power | Sum | Negative | Call | Brackets | Styled


def children(expression: Expression) -> tuple[Expression, ...]:
    match expression:
        case Number() | Name():
            return ()
        case Times(parts) | Sum(parts):
            return parts
        case Over(first, second) | Power(first, second):
            return first, second
        case _:
            return (expression.inner,)


def with_children(expression: Expression, parts: tuple[Expression, ...]) -> Expression:
    match expression:
        case Number() | Name():
            return expression
        case Times():
            return replace(expression, factors=parts)
        case Sum():
            return Sum(parts)
        case Over() | Power():
            return type(expression)(*parts)
        case _:
            return replace(expression, inner=parts[0])


def mapped(expression: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """Apply `change` to every part, from the leaves up."""
    parts = tuple(mapped(part, change) for part in children(expression))
    return change(with_children(expression, parts))


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    for part in children(expression):
        yield from walk(part)


def unstyled(expression: Expression) -> Expression:
    while isinstance(expression, Styled):
        expression = expression.inner
    return expression


def times(factors: Iterable[Expression], signed: bool = False) -> Expression:
    parts = tuple(factors)
    if len(parts) > 1:
        return Times(parts, signed)
    return parts[0] if parts else Number(ONE)


def exponent_number(exponent: Rational) -> Number:
    value = Scale.of(exponent)
    return Number(value, "decimal" if value.bottom == 1 else "fraction")


def raised(name: str, exponent: Rational) -> Expression:
    return Name(name) if exponent == 1 else Power(Name(name), exponent_number(exponent))


_BASE_ORDER = {name: place for place, name in enumerate(BASE_SYMBOLS)}


def in_order(bases: Product) -> list[tuple[str, Rational]]:
    """The model's own bases first, then the SI's in their usual order."""
    return sorted(bases.items(), key=lambda pair: (_BASE_ORDER.get(pair[0], -1), pair[0]))


def written_out(quantity: Quantity) -> Expression:
    """A quantity as its scale times its base units, by their full names."""
    number = [] if quantity.scale == ONE else [Number(quantity.scale, "power")]
    return times([*number, *(raised(*pair) for pair in in_order(quantity.bases))])
