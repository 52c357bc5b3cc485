"""What a rule gives back."""

from collections.abc import Iterable
from typing import NamedTuple

from explorer.algebra.expression import Expression, Styled
from explorer.simplify.chain import Factor, build
from explorer.wording.sentences import (
    Sentence,
)


class Rewrite(NamedTuple):
    """`before` and `after` mark the part that changes."""

    rule: str
    sentence: Sentence
    before: Expression
    after: Expression


def whole(rule: str, sentence: Sentence, before: Expression, after: Expression) -> Rewrite:
    return Rewrite(rule, sentence, Styled("changed", before), Styled("changed", after))


def marked(factor: Factor) -> Factor:
    return Factor(Styled("changed", factor.part), factor.below)


def swapping(
    rule: str, sentence: Sentence, factors: list[Factor], places: Iterable[int], new: list[Factor]
) -> Rewrite:
    """Replace some factors. Numbers go to the front, and units where the last old one was."""
    chosen = set(places)
    before = [marked(f) if place in chosen else f for place, f in enumerate(factors)]
    after = []
    for place, factor in enumerate(factors):
        if place not in chosen:
            after.append(factor)
        elif place == max(chosen):
            after += [marked(f) for f in new if not f.number]
    front = next((place for place, f in enumerate(after) if not f.number), len(after))
    after[front:front] = [marked(f) for f in new if f.number]
    return Rewrite(rule, sentence, build(before), build(after))
