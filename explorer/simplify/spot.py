"""A place in a typed quantity, and a doubt about how it was read."""

from dataclasses import dataclass
from typing import NamedTuple

from explorer.simplify.lexicon import Lexicon
from explorer.simplify.tokens import Token
from explorer.wording.sentences import Sentence

_NOWHERE = Token("end", "", -1, -1)


class Doubt(NamedTuple):
    # How the text was read. Empty where a refusal says so already.
    reason: Sentence
    # The whole text as it may have been meant, the likeliest first.
    rewordings: tuple[str, ...]


@dataclass(frozen=True)
class Spot:
    """One token and its surroundings: `spot[0]` is the token, and `spot[-1]` the one before."""

    text: str
    tokens: list[Token]
    place: int
    lexicon: Lexicon
    # The text was refused, or holds a sum that cannot be added.
    is_stuck: bool

    def __getitem__(self, offset: int) -> Token:
        place = self.place + offset
        return self.tokens[place] if 0 <= place < len(self.tokens) else _NOWHERE

    def has(self, *kinds: str) -> bool:
        """Whether tokens of these kinds start here. `whole` is a number with only digits."""
        return all(
            self[n].kind == "number" and self[n].text.isdigit()
            if kind == "whole"
            else self[n].kind == kind
            for n, kind in enumerate(kinds)
        )

    def typed(self, first: int, last: int) -> str:
        return self.text[self[first].start : self[last].end]

    def is_tight(self, first: int, last: int) -> bool:
        return all(self[n].end == self[n + 1].start for n in range(first, last))

    @property
    def is_exponent(self) -> bool:
        return self[-1].kind == "^" or (self[-1].kind == "-" and self[-2].kind == "^")

    def doubt(self, reason: Sentence, first: int, last: int, *replacements: str) -> Doubt:
        before, after = self.text[: self[first].start], self.text[self[last].end :]
        return Doubt(reason, tuple(before + each + after for each in replacements))
