"""The slips found so far in one text."""

from explorer import limits
from explorer.cellml.source import Source
from explorer.findings import Edit, Finding, Fix, Mistake, RefusalError, Span
from explorer.mistakes.size import PAST_LIMIT


class Slips:
    def __init__(self, text: str) -> None:
        self.text = text
        self.source = Source(text)
        # In the order found, which is also the order of insertions at one place.
        self.found: list[Finding] = []

    def add(
        self,
        mistake: Mistake,
        message: str,
        title: str,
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
                f"There are more than {limits.XML_SLIPS:,} slips in the XML. "
                f"The first is here: {first.message}",
                first.span.start,
            )
        self.found.append(finding)


def insert(at: int, text: str) -> Edit:
    return Edit(at, at, text)
