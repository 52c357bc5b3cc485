"""What marking says of an answer."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from explorer.teaching.marking.misconceptions import Misconception
from explorer.wording.sentences import NOTHING, Sentence

# "again" is for an answer that is unreadable, ambiguous or unfinished. It costs no try.
Outcome = Literal["right", "wrong", "again"]


@dataclass(frozen=True)
class Verdict:
    outcome: Outcome
    # It never gives the answer away.
    feedback: Sentence = NOTHING
    # How the answer was understood. It may hold the student's own words, so it is for them alone.
    read_as: Sentence | None = None
    # What the answer comes to, in the engine's words alone. Answers that mean the same have
    # equal meanings, so a tally can both count and show them. None only for "again".
    meaning: Sentence | None = None
    # These two come only with a wrong answer.
    misconception: Misconception | None = None
    hint: Sentence = NOTHING
    # Where the meaning is a number, that number, so that a tally can put them in order.
    size: Decimal = Decimal(0)


def again(reason: Sentence, read_as: Sentence | None = None) -> Verdict:
    return Verdict("again", reason, read_as)
