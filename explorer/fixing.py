"""Applies every certain fix."""

from explorer.analysis import Analysis, examine
from explorer.cellml.source import apply_edits
from explorer.findings import Finding

_MOST_PASSES = 8


def fix_all(analysis: Analysis) -> str:
    """The XML is mended first, as the other fixes are edits inside its tags."""
    latest, version = analysis, analysis.model.version
    for _ in range(_MOST_PASSES):
        # The model keeps slips in the order found, which decides between insertions at one place.
        slips = [f for f in latest.model.findings if f.code == "xml-syntax" and f.has_certain_fix]
        text = latest.source.text
        fixed = apply_fixes(text, slips or [f for f in latest.findings if f.has_certain_fix])
        if fixed == text:
            if latest.error_count <= analysis.error_count:
                return text
            break
        latest = examine(fixed, version, analysis.model.path, analysis.folder)
    # In text garbled enough, one mend changes how the next slip reads. Then none was certain.
    return analysis.source.text


def apply_fixes(text: str, findings: list[Finding]) -> str:
    return apply_edits(text, [edit for f in findings if f.fix for edit in f.fix.edits])
