"""What a rule gives back."""

from collections.abc import Iterable
from typing import NamedTuple

from explorer.algebra.expression import Expression, Number, Styled
from explorer.algebra.scale import ONE
from explorer.simplify.chain import Factor, build
from explorer.wording.sentences import Sentence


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
    last = max(chosen)
    ones = [
        p for p, f in enumerate(factors) if f.number and abs(f.number.value) == ONE and not f.below
    ]
    if ones and ones[0] not in chosen and new and (number := new[0].number):
        # The new number takes the place of a 1 or −1, which would leave `1 × 1000`.
        signed = number.value if factors[ones[0]].is_one else -number.value
        new = [Factor(Number(signed, number.form)), *new[1:]]
        chosen.add(ones[0])
    before = [marked(f) if place in chosen else f for place, f in enumerate(factors)]
    after = []
    for place, factor in enumerate(factors):
        if place not in chosen:
            after.append(factor)
        elif place == last:
            after += [marked(f) for f in new if not f.number]
    front = next((place for place, f in enumerate(after) if not f.number), len(after))
    after[front:front] = [marked(f) for f in new if f.number]
    return Rewrite(rule, sentence, build(before), build(after))
