"""Makes one list of the findings of every file, and points the causes into it."""

from collections.abc import Iterable
from typing import NamedTuple

from explorer.cellml.model import Model
from explorer.checks.imported import Importer
from explorer.checks.subject import Subject
from explorer.equations.causes.suspects import Accused
from explorer.findings import SEVERITIES, Cause, Finding
from explorer.wording.sentences import Sentence


class DraftCause(NamedTuple):
    """A cause whose findings and suspects are still in their own files."""

    title: Sentence
    claim: Sentence
    remark: Sentence
    findings: list[Finding]
    suspects: list[Accused]


class Gathering:
    def __init__(self, subject: Subject, by_file: dict[Model, list[Finding]]) -> None:
        self._importer = Importer(subject)
        pairs = [
            (finding, shown)
            for model, findings in by_file.items()
            for finding in findings
            if (shown := self._importer.finding(model, finding))
        ]
        pairs.sort(key=lambda pair: (pair[1].span.start, pair[1].elsewhere or ()))
        # In the order of the main text.
        self.findings = [shown for _, shown in pairs]
        self._indices = {id(finding): index for index, (finding, _) in enumerate(pairs)}

    def index_of(self, finding: Finding) -> int | None:
        """None for one in a part of another file that is not imported."""
        return self._indices.get(id(finding))

    def causes(self, drafts: Iterable[DraftCause]) -> list[Cause]:
        """The most important first."""
        causes = []
        for draft in drafts:
            indices = [index for index in map(self.index_of, draft.findings) if index is not None]
            suspects = [self._importer.suspect(*accused) for accused in draft.suspects]
            if indices:
                explains, found = tuple(sorted(indices)), tuple(filter(None, suspects))
                causes.append(Cause(draft.title, draft.claim, draft.remark, explains, found))
        return sorted(causes, key=self._importance)

    def _importance(self, cause: Cause) -> tuple[int, int, int]:
        worst = min(SEVERITIES.index(self.findings[index].severity) for index in cause.explains)
        return -len(cause.explains), worst, cause.explains[0]
