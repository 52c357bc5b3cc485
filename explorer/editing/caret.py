"""The definition that the caret is in, and the findings that come of the line being typed."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.findings import Finding
from explorer.wording.sentences import Sentence

_ENDING = re.compile(r"\s*(</|end(def|comp|sel)\b)")
_WRITING = re.compile(r"\S")


class Caret(NamedTuple):
    line: int
    column: int
    is_typing: bool = False


def definition_at(analysis: Analysis, caret: Caret) -> Units | None:
    source, locator = analysis.source, analysis.model.locator

    def place(offset: int) -> tuple[int, int]:
        return source.line(offset), source.column(offset)

    here = caret.line, caret.column
    written = [(units.definition.at, units) for units in analysis.own if units.definition]
    started = bisect_right(written, here, key=lambda each: place(locator.offset(each[0])))
    if started == 0:
        return None
    at, units = written[started - 1]
    return units if here <= place(locator.element(at).end) else None


@dataclass(frozen=True)
class Typing:
    """A spell of typing, which lasts until the caret is moved away."""

    first_line: int
    line: int
    # What was wrong before it began, or None if that is not known.
    earlier: frozenset[Sentence] | None

    @classmethod
    def begun(cls, line: int, before: Analysis | None) -> "Typing":
        earlier = frozenset(finding.message for finding in before.findings) if before else None
        return cls(line, line, earlier)

    def holds_back(self, analysis: Analysis) -> frozenset[int]:
        return frozenset(
            index
            for index, finding in enumerate(analysis.findings)
            if self._accounts_for(analysis, finding)
        )

    def has_broken(self, analysis: Analysis, before: Analysis) -> bool:
        """Whether a mistake that is held back has cost a definition its value or its existence."""
        is_worse = len(analysis.own) < len(before.own) or _unknown(analysis) > _unknown(before)
        return is_worse and any(
            analysis.findings[index].severity == "error" for index in self.holds_back(analysis)
        )

    def _accounts_for(self, analysis: Analysis, finding: Finding) -> bool:
        line = analysis.source.line(finding.span.start)
        if line == self.line:
            return True
        if line < self.line and self._awaits_ending(analysis, finding):
            return True
        is_new = self.earlier is not None and finding.message not in self.earlier
        return is_new and not self.first_line <= line < self.line

    def _awaits_ending(self, analysis: Analysis, finding: Finding) -> bool:
        """All that is missing is an ending which the typing has yet to reach."""
        if finding.fix is None or len(finding.fix.edits) != 1:
            return False
        start, end, text = finding.fix.edits[0]
        if start != end or not _ENDING.match(text):
            return False
        following = _WRITING.search(analysis.source.text, end)
        return following is None or analysis.source.line(following.start()) >= self.line


def _unknown(analysis: Analysis) -> int:
    return sum(units.value is None for units in analysis.own)
