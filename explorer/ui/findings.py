"""The causes and findings of the user's text."""

import streamlit as st

from explorer.render.findings.panel import FILTER_VIEW, findings_list
from explorer.ui.panels import panel
from explorer.ui.session import session


@panel("The list of mistakes")
def show_findings() -> None:
    """With none, it shows nothing: the line under the editor says so."""
    space, only = session().workspace, session().view(FILTER_VIEW).selected
    held_back = space.waiting.findings
    if len(space.analysis.findings) > len(held_back):
        st.html(findings_list(space.analysis, space.stamp, held_back, only))
    else:
        st.empty()
