"""What the checks of values share: a diagnosis, and the search for a near spelling."""

import difflib
import html
from collections.abc import Collection
from typing import NamedTuple

from explorer.findings import Finding, Mistake, Severity, Span, replacing
from explorer.wording.sentences import Sentence, say

INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\u00ad"))


class Diagnosis(NamedTuple):
    """What is wrong with a value, and what was probably meant."""

    mistake: Mistake
    message: Sentence
    replacement: str | None = None
    certain: bool = False
    severity: Severity | None = None

    def at(self, span: Span, units: str | None) -> Finding:
        fix = None
        if self.replacement is not None:
            title = say("Write `{}`", self.replacement)
            fix = replacing(span, html.escape(self.replacement), title, self.certain)
        return self.mistake.found(span, self.message, units, fix, self.severity)


def trimmed(text: str) -> str:
    return text.translate(INVISIBLE).strip()


def nearest(word: str, candidates: Collection[str]) -> str | None:
    if not 2 < len(word) < 80:
        return None
    by_lower_case = {name.lower(): name for name in candidates if abs(len(name) - len(word)) < 4}
    matches = difflib.get_close_matches(
        word.lower(), by_lower_case, 1, 0.66 if len(word) < 4 else 0.72
    )
    return by_lower_case[matches[0]] if matches else None
