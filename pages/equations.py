"""Which equations balance, and for one that does not, where and why."""

from collections import Counter

import streamlit as st

from explorer.render.equation_list import STATUSES, equation_list, in_reading_order
from explorer.render.markup import notice
from explorer.ui.equation_view import show_equation
from explorer.ui.session import session
from explorer.ui.shell import begin_page
from explorer.ui.sources import main_file_picker, open_sample, source_buttons

begin_page("Equations", "Do the units of each equation in the explorer’s model balance?")
space, view = session().workspace, session().view("equations")
analysis = space.analysis
counts = Counter(equation.status for equation in analysis.equations)
counts["unchecked"] += analysis.imported_equation_count

with st.container(horizontal=True, vertical_alignment="center"):
    tallies = "".join(
        f'<span class="ux-chip ux-tally"><span class="ux-status ux-{status}" aria-hidden="true">'
        f"{symbol}</span> {counts[status]:,} {status}</span> "
        for status, symbol in STATUSES.items()
    )
    st.html(tallies)
    source_buttons()

if any(component.imported for component in analysis.model.components):
    words = "The equations of imported components are checked when their own file is the main one."
    st.html(notice("note", words))
main_file_picker()

if not analysis.equations:
    st.html(
        notice(
            "note", "The current text has no equations. Upload a whole model, or try one of these."
        )
    )
    with st.container(horizontal=True):
        st.button("A membrane that balances", on_click=open_sample, args=("membrane",))
        st.button(
            "A membrane gone wrong", on_click=open_sample, args=("membrane_wrong",), type="primary"
        )
else:
    if st.session_state.get("equations_of") != space.revision:
        st.session_state["equations_of"] = space.revision
        view.select(None)
    order = in_reading_order(analysis.equations)
    chosen = next((index for index in order if str(index) == view.selected), order[0])
    listing, detail = st.columns((1, 5))
    listing.html(equation_list(analysis, chosen))
    with detail:
        show_equation(analysis, chosen, "equations", is_current_text=True)
