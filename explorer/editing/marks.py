"""Findings as the editor marks them. `editor/painting.js` describes the fields."""

from explorer.cellml.source import Source
from explorer.findings import Finding
from explorer.render.markup import sentence_html


def mark(source: Source, finding: Finding, fix_html: str = "") -> dict[str, object]:
    start, end = finding.span
    return {
        "line": source.line(start),
        "column": source.column(start),
        "length": min(end, source.line_end(start)) - start,
        "severity": finding.severity,
        "html": sentence_html(finding.message),
        "fix": fix_html,
    }
