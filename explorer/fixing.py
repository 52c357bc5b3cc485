"""Applies every certain fix."""

from explorer.analysis import Analysis, examine
from explorer.cellml.source import apply_edits
from explorer.findings import Finding

_MOST_PASSES = 8
_SLIPS = ("xml-syntax", "text-syntax")


def fix_all(analysis: Analysis) -> str:
    """Slips of syntax are mended first, as the other fixes are edits inside what they break."""
    latest, version = analysis, analysis.model.version
    for _ in range(_MOST_PASSES):
        # The model keeps slips in the order found, which decides between insertions at one place.
        slips = [f for f in latest.model.findings if f.code in _SLIPS and f.has_certain_fix]
        text = latest.source.text
        fixed = apply_fixes(text, slips or [f for f in latest.findings if f.has_certain_fix])
        if fixed == text:
            is_newly_broken = _has_slips(latest) and not _has_slips(analysis)
            if latest.error_count <= analysis.error_count and not is_newly_broken:
                return text
            break
        latest = examine(fixed, version, analysis.model.path, analysis.folder)
    # In text garbled enough, one mend changes how the next slip reads. Then none was certain.
    return analysis.source.text


def _has_slips(analysis: Analysis) -> bool:
    return any(finding.code in _SLIPS for finding in analysis.model.findings)


def apply_fixes(text: str, findings: list[Finding]) -> str:
    return apply_edits(text, [edit for f in findings if f.fix for edit in f.fix.edits])
