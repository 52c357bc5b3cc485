"""Which equations balance, and for one that does not, where it fails and what is to blame."""

import streamlit as st

from explorer.render.equations.listing import tallies
from explorer.ui.editor import show_editor
from explorer.ui.equations.starters import sample_instead
from explorer.ui.equations.view import VIEW, choose_equation, show_cause_picture, show_equation
from explorer.ui.explorer import sources
from explorer.ui.findings import findings_html
from explorer.ui.session import workspace
from explorer.ui.shell import begin_page

begin_page("Equations", "Do the units balance? If not, which declaration is wrong?")
analysis = workspace().analysis
text_side, maths_side = st.container(key="equations_page").columns((5, 7))

with text_side:
    with st.container(horizontal=True, gap="xsmall"):
        sources.source_buttons()
        sources.fix_all_button()
        sources.notation_control()
    show_editor(analysis, None)
    sources.main_file_picker()
    if (analysis.equations or analysis.findings) and (findings := findings_html()):
        st.container(key="equations_findings").html(findings)

with maths_side:
    shown = analysis if analysis.equations else sample_instead()
    if len(shown.equations) > 1:
        st.html(tallies(shown.equations))
    chosen = choose_equation(shown)
    show_equation(shown, chosen, VIEW, is_current_text=shown is analysis)
    show_cause_picture(shown, chosen)
