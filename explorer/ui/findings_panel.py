"""The causes and findings of the user's text."""

from explorer.render.findings import FILTER_VIEW, findings_list
from explorer.ui.session import session


def findings_html() -> str:
    space, only = session().workspace, session().view(FILTER_VIEW).selected
    return findings_list(space.analysis, space.stamp, space.held_back, only)


def with_findings(answer: str) -> str:
    """In a whole model that has faults, they matter more than the answer for one definition."""
    analysis = session().workspace.analysis
    has_faults = any(finding.severity != "note" for finding in analysis.findings)
    if analysis.model.components and has_faults:
        return findings_html() + answer
    return answer + findings_html()
