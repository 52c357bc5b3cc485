"""The causes and findings of the user's text."""

from explorer.render.findings.panel import FILTER_VIEW, findings_list
from explorer.ui.session import session


def findings_html() -> str:
    space, only = session().workspace, session().view(FILTER_VIEW).selected
    return findings_list(space.analysis, space.stamp, space.held_back, only)
