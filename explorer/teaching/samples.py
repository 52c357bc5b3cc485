"""The sample models. Each opens with a comment: its title on one line, then its point."""

import re
from functools import cache
from typing import NamedTuple

from explorer.locations import APP

_XML_HEADING = re.compile(r"<!--\s*(.+?)\n(.+?)-->", re.S)
_TEXT_HEADING = re.compile(r"\A//(.+)\n((?://.*\n)+)")


class Sample(NamedTuple):
    name: str
    title: str
    point: str
    text: str

    @property
    def without_heading(self) -> str:
        """For a lesson, where the point would give the answer away."""
        return _heading_pattern(self.text).sub("", self.text, count=1).lstrip()


def _heading_pattern(text: str) -> re.Pattern[str]:
    return _TEXT_HEADING if text.startswith("//") else _XML_HEADING


@cache
def samples() -> dict[str, Sample]:
    """By file name, less its number and ending, in the order of the numbers."""
    found = {}
    for path in sorted((APP / "sample_models").glob("[0-9]*")):
        text = path.read_text("utf-8")
        heading = _heading_pattern(text).search(text)
        title, point = heading.groups() if heading else (path.stem, "")
        name = path.stem.partition("_")[2]
        found[name] = Sample(name, title.strip(), " ".join(point.replace("//", "").split()), text)
    return found


def first_sample() -> Sample:
    return next(iter(samples().values()))
