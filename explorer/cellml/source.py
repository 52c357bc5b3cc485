"""The user's text: its lines and columns, and edits to it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate, count
from operator import add

from explorer.findings import Edit, Span

_LINE_END = re.compile(r"\r\n?|\n")
_FIRST_SCAN = 16_000
_INDENT = re.compile(r"[ \t]{0,200}")


class Source:
    def __init__(self, text: str) -> None:
        self.text = text
        # How far lines have been looked for, and where each starts.
        self._scanned = (0, [0])

    def _line_starts(self, offset: int) -> list[int]:
        """At least as far as `offset`. Often only the definitions at the top are ever placed."""
        end, starts = self._scanned
        if end <= offset and end < len(self.text):
            end = max(4 * offset, _FIRST_SCAN)
            text = self.text[:end]
            if "\r" in text:
                text = text.replace("\r\n", " \n").replace("\r", "\n")
            # Each line's length, and one more for each line break so far.
            starts = [0, *map(add, accumulate(map(len, text.split("\n")[:-1])), count(1))]
            self._scanned = end, starts
        return starts

    @cached_property
    def newline(self) -> str:
        first = _LINE_END.search(self.text)
        return first.group() if first else "\n"

    def line(self, offset: int) -> int:
        return bisect_right(self._line_starts(offset), offset)

    def column(self, offset: int) -> int:
        return offset - self.line_start(offset) + 1

    def line_start(self, offset: int) -> int:
        return self._line_starts(offset)[self.line(offset) - 1]

    def line_end(self, offset: int) -> int:
        """Where the line's text stops, before its line break."""
        line, starts = self.line(offset), self._line_starts(offset)
        if line == len(starts):
            starts = self._line_starts(len(self.text))
        if line == len(starts):
            return len(self.text)
        following = starts[line]
        return following - (2 if self.text.endswith("\r\n", 0, following) else 1)

    def indent(self, offset: int) -> str | None:
        """The blank space before `offset`, if nothing else precedes it on its line."""
        blank = _INDENT.match(self.text, self.line_start(offset))
        return blank.group() if blank and blank.end() == offset else None

    def removal(self, span: Span) -> Edit:
        """Delete a span, and its line too where it stands alone."""
        start, end = span
        if self.indent(start) is not None and self.line_end(end) == end:
            following = _LINE_END.match(self.text, end)
            return Edit(self.line_start(start), following.end() if following else end, "")
        return Edit(start, end, "")


def in_order(edits: Iterable[Edit]) -> list[Edit]:
    """Sorted, without any that overlaps an earlier one. Insertions at one place keep order."""
    kept: list[Edit] = []
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        if not kept or edit.start >= kept[-1].end:
            kept.append(edit)
    return kept


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    pieces, position = [], 0
    for start, end, replacement in in_order(edits):
        pieces += [text[position:start], replacement]
        position = end
    return "".join(pieces) + text[position:]


class OffsetMap:
    """Leads from a place in an edited text back to the text as it was."""

    def __init__(self, edits: Iterable[Edit]) -> None:
        self._edits = in_order(edits)
        self._starts: list[int] = []
        shift = 0
        for start, end, text in self._edits:
            self._starts.append(start + shift)
            shift += len(text) - (end - start)

    def start(self, offset: int) -> int:
        return self._back(offset, bisect_right(self._starts, offset) - 1, ending=False)

    def span(self, start: int, end: int) -> Span:
        first = self.start(start)
        return Span(first, max(first, self._back(end, bisect_left(self._starts, end) - 1, True)))

    def _back(self, offset: int, index: int, ending: bool) -> int:
        if index < 0:
            return offset
        edit = self._edits[index]
        past = offset - self._starts[index] - len(edit.text)
        if past >= 0:
            return edit.end + past
        return edit.end if ending else edit.start
