"""Definitions that nothing uses."""

from collections.abc import Iterator

from explorer.cellml.linking import Use
from explorer.cellml.model import Model
from explorer.cellml.reduction import Units
from explorer.findings import Finding, Mistake
from explorer.wording.sentences import (
    code,
    listed,
    say,
)

UNUSED_UNITS = Mistake(
    code="unused-units",
    title="Unused definitions",
    why="They do no harm, and another file may import them.",
    rule="Valid CellML",
    severity="note",
)


def check_unused(
    model: Model, uses: dict[int, Use], own: list[Units], everything: list[Units]
) -> Iterator[Finding]:
    """A text with no variables is a list of definitions, where none is meant to be used."""
    if not uses:
        return
    used = {use.target for use in uses.values()}
    pending = list(used)
    for index in pending:
        fresh = set(everything[index].targets) - used if index is not None else set()
        used |= fresh
        pending += fresh
    unused = [units for units in own if units.key not in used]
    if unused and unused[0].definition and None not in used:
        message = say(
            "No variable or number uses {}.", listed([code(units.name) for units in unused])
        )
        span = model.locator.value(unused[0].definition.at, "name")
        yield UNUSED_UNITS.found(span, message, unused[0].name)
