"""Results for the terminal, with a marker under each fault as a compiler shows it."""

from collections import Counter
from collections.abc import Iterator

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.findings import Finding
from explorer.render.answer import why_unknown
from explorer.wording.sentences import (
    counted,
    printable,
)
from explorer.wording.units import equals_text

_MOST_FINDINGS = 200
_WIDTH = 110


def terminal_report(path: str, analysis: Analysis) -> str:
    version = analysis.model.version + ("" if analysis.model.states_version else ", assumed")
    lines = [f"{printable(path)} (CellML {version})"]
    lines += [f"  {_units_line(analysis, units)}" for units in analysis.own]
    for finding in analysis.findings[:_MOST_FINDINGS]:
        lines += ["", *_finding_lines(printable(path), analysis, finding)]
    if hidden := len(analysis.findings[_MOST_FINDINGS:]):
        lines += ["", f"… and {hidden:,} more. `--format json` lists them all."]
    counts = Counter(finding.severity for finding in analysis.findings)
    summary = ", ".join(counted(counts[kind], kind) for kind in ("error", "warning", "note"))
    return "\n".join([*lines, "", summary])


def _units_line(analysis: Analysis, units: Units) -> str:
    label = analysis.labels[units.key]
    if units.value is None:
        return f"{label}: unknown. {why_unknown(analysis, units)}"
    assumed = ", assuming a fix" if units.assumed else ""
    return f"{equals_text(label, units.value)}  [generation {units.generation}{assumed}]"


def _finding_lines(path: str, analysis: Analysis, finding: Finding) -> Iterator[str]:
    source, (start, end) = analysis.source, finding.span
    line = source.line(start)
    place = f"{path}:{line}:{source.column(start)}"
    yield f"{place}: {finding.severity}: {finding.message} [{finding.code}]"
    margin = " " * len(str(line))
    first = max(source.line_start(start), start - _WIDTH // 2 - 20)
    last = min(source.line_end(start), first + _WIDTH)
    if last > first:
        yield f"  {line} | {printable(source.text[first:last])}"
        yield f"  {margin} | {' ' * (start - first)}{'^' * max(min(end, last) - start, 1)}"
    yield f"  {margin} = {finding.mistake.why} ({finding.mistake.rule_for(analysis.model.version)})"
