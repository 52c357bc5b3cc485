"""What stands at the caret, and where to put it in a text that has just arrived."""

from bisect import bisect_right
from typing import NamedTuple

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.findings import SEVERITIES


class Caret(NamedTuple):
    line: int
    column: int
    is_typing: bool = False


def definition_at(analysis: Analysis, caret: Caret, is_open: bool = False) -> Units | None:
    """With `is_open`, a definition reaches as far as the next, since it may not have ended."""
    source, locator = analysis.source, analysis.model.locator

    def place(offset: int) -> tuple[int, int]:
        return source.line(offset), source.column(offset)

    here = caret.line, caret.column
    written = [(units.definition.at, units) for units in analysis.own if units.definition]
    started = bisect_right(written, here, key=lambda each: place(locator.offset(each[0])))
    if started == 0:
        return None
    at, units = written[started - 1]
    return units if is_open or here <= place(locator.element(at).end) else None


def first_to_see(analysis: Analysis, lines: range) -> tuple[Caret, Units | None] | None:
    """The weightiest cause in these lines, with its units, or else their first definition."""
    source, locator = analysis.source, analysis.model.locator
    written = [(units.definition.at, units) for units in analysis.own if units.definition]
    starts = [locator.offset(at) for at, _ in written]
    imported = {each.span.start: each.units for each in analysis.findings if each.elsewhere}
    for offset in [*_faults_by_weight(analysis), *starts]:
        caret = Caret(source.line(offset), source.column(offset))
        if caret.line in lines:
            units = analysis.by_label.get(imported.get(offset) or "")
            units = units or definition_at(analysis, caret) or _used_at(analysis, offset)
            return caret, units or next(iter(analysis.own), None)
    return None


def _faults_by_weight(analysis: Analysis) -> list[int]:
    """In the order of the list of findings: errors first, and causes before lone findings."""
    findings, faults = analysis.findings, []
    for cause in analysis.causes_to_start_with:
        worst = min(SEVERITIES.index(findings[index].severity) for index in cause.explains)
        blamed = cause.suspects[0] if cause.suspects else findings[cause.explains[0]]
        faults.append((worst, blamed.span.start))
    faults += [(SEVERITIES.index(each.severity), each.span.start) for each in findings]
    faults.sort(key=lambda fault: fault[0])
    return [offset for rank, offset in faults if SEVERITIES[rank] != "note"]


def _used_at(analysis: Analysis, offset: int) -> Units | None:
    """The units of the variable or number that is written there."""
    locator = analysis.model.locator
    uses = sorted(analysis.uses.values(), key=lambda use: use.at)
    started = bisect_right(uses, offset, key=lambda use: locator.offset(use.at))
    use = uses[started - 1] if started else None
    if use is None or use.target is None or offset >= locator.element(use.at).end:
        return None
    units = analysis.units[use.target]
    return None if units.name == "dimensionless" else units  # It has no graph to show.
