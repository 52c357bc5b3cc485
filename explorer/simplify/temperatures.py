"""°C and °F: a difference of them has a size, but a reading starts from a shifted zero."""

from collections.abc import Iterator
from typing import NamedTuple

from explorer.algebra.built_in import si
from explorer.algebra.expression import (
    Expression,
    Name,
    Negative,
    Number,
    Over,
    Power,
    Styled,
    Times,
    children,
    mapped,
    walk,
)
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.rewrite import Rewrite
from explorer.simplify.tokens import Token
from explorer.wording.sentences import Sentence, say

_KELVIN = si(K=1)


class _Placed(NamedTuple):
    name: Name
    below: bool


def shifted_zero(name: str) -> Sentence:
    return say(
        "`{}` starts from a shifted zero, so a reading cannot be scaled or multiplied: 20 °C is "
        "not twice 10 °C. Use `K`, or convert the reading on the Compare page.",
        name,
    )


def first_reading_of_temperature(
    expression: Expression, tokens: list[Token], lexicon: Lexicon
) -> Token | None:
    """The first °C or °F that is neither below the line nor in a rate."""
    readings = {id(name) for name in _readings(expression, lexicon)}
    if not readings:
        return None
    # The tree keeps its names in the order in which they were typed.
    names = [p for p in walk(expression) if isinstance(p, Name) and lexicon[p.text].is_shifted]
    typed = [t for t in tokens if (meaning := lexicon.find(t.text)) and meaning.is_shifted]
    return next(token for name, token in zip(names, typed, strict=True) if id(name) in readings)


def _readings(expression: Expression, lexicon: Lexicon) -> Iterator[Name]:
    inner: list[Expression] = []
    placed = list(_product(expression, False, inner))
    temperatures = [p for p in placed if lexicon[p.name.text].value.bases == _KELVIN.bases]
    shifted = [p for p in temperatures if lexicon[p.name.text].is_shifted]
    is_rate = any(p.below and p not in temperatures for p in placed)
    # In `J/(g °C) * 5 °C` the second is a difference too. Beside kelvins, as in the gas law's
    # `J/(mol K) * 25 °C`, it may well be a reading.
    if shifted and not (shifted == temperatures and (is_rate or shifted[0].below)):
        yield from (p.name for p in shifted if not p.below)
    for part in inner:
        yield from _readings(part, lexicon)


def _product(expression: Expression, below: bool, inner: list[Expression]) -> Iterator[_Placed]:
    """The names of one product. Terms of sums and arguments of functions go into `inner`."""
    match expression:
        case Name():
            yield _Placed(expression, below)
        case Over(top, bottom):
            yield from _product(top, below, inner)
            yield from _product(bottom, not below, inner)
        case Power(base, Number(exponent)):
            yield from _product(base, below != (exponent.top < 0), inner)
        case Times() | Negative():
            for part in children(expression):
                yield from _product(part, below, inner)
        case _:
            inner += children(expression)


def difference_in_kelvin(expression: Expression, lexicon: Lexicon) -> Rewrite | None:
    """It comes first, so that no result is left looking like a reading."""
    names = [part for part in walk(expression) if isinstance(part, Name)]
    old = next((name for name in names if lexicon[name.text].is_shifted), None)
    if old is None:
        return None
    meaning = lexicon[old.text]
    assert meaning.word
    new = lexicon.in_base_units(meaning.value)
    if isinstance(new, Times):
        new = Times((Number(meaning.value.scale, "fraction"), *new.factors[1:]))

    def marking(part: Expression) -> Expression:
        return mapped(expression, lambda each: Styled("changed", part) if each == old else each)

    sentence = say(
        "In a rate or below the line, `{}` is no reading of a thermometer but {}.",
        old.text,
        meaning.word.stem.note,
    )
    return Rewrite("Temperature difference", sentence, marking(old), marking(new))
