"""Whole expressions that the writer may have meant instead."""

from collections.abc import Iterator
from typing import NamedTuple

from explorer import limits
from explorer.simplify.doubts import DOUBTS
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.spot import Doubt, Spot
from explorer.simplify.tokens import tokenise
from explorer.wording.sentences import Sentence

_MOST_DOUBTS = 12


class Alternatives(NamedTuple):
    # How each doubtful place was read.
    reasons: tuple[Sentence, ...] = ()
    # The likeliest first.
    texts: tuple[str, ...] = ()


def alternatives_to(text: str, lexicon: Lexicon, subtracting: bool, is_stuck: bool) -> Alternatives:
    """Each option at the first doubtful place, with the likeliest at every later one."""
    if len(text) > limits.EXPRESSION_LENGTH:
        return Alternatives()

    def doubts_in(wording: str) -> Iterator[Doubt]:
        tokens = tokenise(wording, lexicon, subtracting)
        for place in range(len(tokens)):
            spot = Spot(wording, tokens, place, lexicon, is_stuck)
            yield from (doubt for find in DOUBTS if (doubt := find(spot)))

    def settled(wording: str) -> str:
        for _ in range(_MOST_DOUBTS):
            doubt = next((each for each in doubts_in(wording) if each.rewordings), None)
            if doubt is None:
                break
            wording = doubt.rewordings[0]
        return wording.strip()

    doubts = list(doubts_in(text))[:_MOST_DOUBTS]
    first = next((doubt.rewordings for doubt in doubts if doubt.rewordings), ())
    reasons = dict.fromkeys(doubt.reason for doubt in doubts if doubt.reason)
    return Alternatives(tuple(reasons), tuple(dict.fromkeys(map(settled, first))))
