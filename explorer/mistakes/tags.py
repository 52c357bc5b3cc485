"""What the checks of one tag share: where its parts were written, and what has been found."""

from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from explorer.findings import Finding, Fix, Span, replacing
from explorer.wording.sentences import say


class Places(Protocol):
    """The part of a `Locator` that is needed here."""

    def tag(self, at: int) -> Span: ...

    def value(self, at: int, name: str) -> Span: ...

    def attribute(self, at: int, name: str) -> Span: ...

    def attribute_name(self, at: int, name: str) -> Span: ...


class Tag(NamedTuple):
    places: Places
    at: int

    @property
    def span(self) -> Span:
        return self.places.tag(self.at)

    def value(self, attribute: str) -> Span:
        return self.places.value(self.at, attribute)

    def name_of(self, attribute: str) -> Span:
        return self.places.attribute_name(self.at, attribute)

    def removing(self, attribute: str, certain: bool = False) -> Fix:
        span = self.places.attribute(self.at, attribute)
        return replacing(span, "", say("Remove `{}`", attribute.lstrip(":")), certain)


@dataclass(slots=True)
class Faults:
    """The findings in one definition or file, and what they mean for its results."""

    found: list[Finding] = field(default_factory=list)
    # A certain fix was applied in reading it.
    assumed: bool = False
    # A mistake without a certain fix hides what was meant.
    unclear: bool = False

    def add(self, finding: Finding | None, hides_meaning: bool = False) -> None:
        if finding is None:
            return
        self.found.append(finding)
        if finding.has_certain_fix:
            self.assumed = True
        elif hides_meaning:
            self.unclear = True
