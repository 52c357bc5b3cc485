"""What the words of a question say about its answer."""

import re
from typing import NamedTuple

from explorer.simplify.tokens import tokenise
from explorer.teaching.marking.own_units import KNOWN

_LAST_WORDS = 100
# "How many mg are given?", "How many 250 mg tablets?", "What is the clearance in mL/min?"
_ASKED_FOR = re.compile(
    r"(?i)\bhow many (?:\d[\d.]* ?[^\W\d]+ )?([^\s?,]+(?: per \w+)*)[^?.]*\?\s*$"
    r"|\bin ([^\s?]+(?: per \w+)*)[?.]\s*$"
)


class AskedFor(NamedTuple):
    # As the question ends: `mg`, `drops/min`.
    units: str = ""
    # What the answer counts, where that is no unit: `tablets`, `IU`.
    counted: str = ""

    def uncounted(self, text: str) -> str:
        """`250 mg/tablet` is 250 mg, and `42 drops/min` is 42 / min."""
        if not self.counted:
            return text
        word = re.escape(self.counted.removesuffix("s"))
        return re.sub(rf"(?i)(?:/ ?|\bper )?(?<![^\W\d]){word}s?\b", "", text)


def asked_for(wording: str, answer_in: str) -> AskedFor:
    found = _ASKED_FOR.search(wording[-_LAST_WORDS:])
    units = found[1] or found[2] if found else ""
    first = tokenise((answer_in.strip() or units)[:_LAST_WORDS], KNOWN)[0]
    # A word that the question does not use is more likely a misspelt unit.
    is_counted = first.kind == "word" and first.text in wording
    return AskedFor(units, first.text if is_counted else "")
