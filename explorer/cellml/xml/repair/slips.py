"""The slips found so far in one text."""

from explorer import limits
from explorer.cellml.source import Source
from explorer.findings import Edit, Finding, Fix, Mistake, RefusalError, Span
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import Sentence, say


class CutOffError(Exception):
    """The text ends inside this tag, before its meaning is plain."""


class Slips:
    def __init__(self, text: str) -> None:
        self.text = text
        self.source = Source(text)
        # In the order found, which is also the order of insertions at one place.
        self.found: list[Finding] = []

    def add(
        self,
        mistake: Mistake,
        message: Sentence,
        title: Sentence,
        *edits: Edit,
        span: Span | None = None,
        certain: bool = True,
    ) -> None:
        span = span or Span(edits[0].start, edits[0].end)
        self.keep(mistake.found(span, message, fix=Fix(title, edits, certain)))

    def keep(self, finding: Finding) -> None:
        if len(self.found) >= limits.XML_SLIPS:
            first = self.found[0]
            raise RefusalError(
                PAST_LIMIT,
                say(
                    "There are more than {:,} slips in the XML, so it is not read. The first: {}",
                    limits.XML_SLIPS,
                    first.message,
                ),
                first.span.start,
            )
        self.found.append(finding)


def insert(at: int, text: str) -> Edit:
    return Edit(at, at, text)
