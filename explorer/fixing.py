"""Applies every certain fix."""

from explorer.analysis import Analysis, examine
from explorer.cellml.source import apply_edits
from explorer.findings import Finding

_MOST_PASSES = 8


def fix_all(analysis: Analysis) -> str:
    """The XML is mended first, as the other fixes are edits inside its tags."""
    text = analysis.source.text
    for _ in range(_MOST_PASSES):
        # The model keeps slips in the order found, which decides between insertions at one place.
        slips = [f for f in analysis.model.findings if f.code == "xml-syntax" and f.has_certain_fix]
        fixed = apply_fixes(text, slips or [f for f in analysis.findings if f.has_certain_fix])
        if fixed == text:
            break
        text = fixed
        analysis = examine(text, analysis.model.version)
    return text


def apply_fixes(text: str, findings: list[Finding]) -> str:
    return apply_edits(text, [edit for f in findings if f.fix for edit in f.fix.edits])
