"""Definitions that nothing uses."""

from collections.abc import Iterator

from explorer.cellml.model import Model
from explorer.checks.subject import Subject
from explorer.findings import Finding, Mistake
from explorer.wording.sentences import code, listed, say

UNUSED_UNITS = Mistake(
    code="unused-units",
    title="Unused definitions",
    why="They do no harm, and another file may import them.",
    rule="Valid CellML",
    severity="note",
)


def check(subject: Subject, model: Model) -> Iterator[Finding]:
    """A text with no variables is a list of definitions, where none is meant to be used."""
    uses = subject.links.uses[model]
    if model is not subject.main or not uses:
        return
    used = {use.target for use in uses.values()}
    pending = list(used)
    for index in pending:
        fresh = set(subject.units[index].targets) - used if index is not None else set()
        used |= fresh
        pending += fresh
    unused = [units for units in subject.defined_in(model) if units.key not in used]
    if unused and unused[0].definition and None not in used:
        message = say(
            "No variable or number uses {}.", listed([code(units.name) for units in unused])
        )
        span = model.locator.value(unused[0].definition.at, "name")
        yield UNUSED_UNITS.found(span, message, unused[0].name)
