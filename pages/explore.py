"""The explorer: the text, its answer and its findings, beside the graph and the steps."""

from collections.abc import Iterator
from itertools import count

import streamlit as st

from explorer.ui.explorer import controls, layout
from explorer.ui.explorer.results import Places, show_results
from explorer.ui.explorer.sources import main_file_picker
from explorer.ui.session import session
from explorer.ui.shell import NAME, begin_page

begin_page(NAME)
layout.show_welcome()
text_pane, view_pane = layout.two_panes()

with text_pane:
    controls.show_text_controls()
    text = st.container()
    main_file_picker()

with view_pane:
    opened, extent = controls.show_graph_controls()
    # A whole model takes the height that it needs, and the steps move down.
    with st.container(key="tall_stage" if extent == "whole" else "stage"):
        graph, steps = st.container(), st.container(key="steps")
    places = Places(text, graph, steps, tables=st.container())
    layout.show_tour_link()


@st.fragment
def follow_the_text(drawn_for: object, runs: Iterator[int]) -> None:
    """An edit runs only this, unless the controls must change too, or a class must hear of it."""
    is_alone = next(runs) > 0
    is_wanted = session().shown_problem or st.session_state.get("is_followed")
    if is_alone and (is_wanted or controls.state() != drawn_for):
        st.rerun()
    show_results(places, opened, extent)


follow_the_text(controls.state(), count())
