"""Presenter mode: the graph and one step, large, with nothing else."""

import streamlit as st

from explorer.render.explorer.downloads import story_listings
from explorer.render.markup import notice
from explorer.ui.components import add_styles
from explorer.ui.explorer.picking import units_picker
from explorer.ui.explorer.share_box import share_button
from explorer.ui.graph import show_generations
from explorer.ui.live.lecturer import ask_from_presenter, question_takes_over
from explorer.ui.session import workspace
from explorer.ui.shell import begin_page, go_to
from explorer.ui.stepper import show_reduction

begin_page("Presenter")
add_styles(("explorer/presenter.css",))
if question_takes_over():
    st.stop()
space = workspace()
analysis = space.analysis
selected = space.view.units_in(analysis)
opened = st.session_state.get("opened", False)

with st.container(key="presenter"):
    graph_side, step_side = st.columns(2)
    with graph_side:
        with st.container(horizontal=True, gap="xsmall"):
            st.button(
                "Leave", icon=":material/close:", on_click=go_to, args=("explore",), shortcut="Esc"
            )
            units_picker(analysis, space.view, selected)
            share_button(opened, "ancestry")
        ask_from_presenter()
        if selected:
            # The panel is nearly square, so a long line of descent is larger drawn downwards.
            upright = (selected.generation or 0) > 2
            show_generations(analysis, selected, "explorer", opened, "ancestry", upright=upright)
            if selected.definition:
                st.html(story_listings(analysis, selected))
    with step_side:
        if selected:
            show_reduction(analysis, selected, "explorer", presenting=True)
        else:
            st.html(notice("note", "There are no units to present. Leave, and open a sample."))
