"""The explorer: editor, graph, answer, steps and findings."""

import streamlit as st

from explorer.render.cards import answer_card, graph_in_words, units_table, uses_table
from explorer.render.findings import findings_list
from explorer.render.generations import SMALL_MODEL, Extent
from explorer.render.markup import folding, notice
from explorer.ui.editor import show_editor
from explorer.ui.graph import show_generations
from explorer.ui.picking import units_picker
from explorer.ui.session import workspace
from explorer.ui.share_box import share_button
from explorer.ui.shell import NAME, begin_page, go_to
from explorer.ui.sources import fix_all_button, main_file_picker, source_buttons, version_picker
from explorer.ui.stepper import show_reduction

begin_page(NAME)
space = workspace()
analysis, drawn = space.analysis, space.drawable
selected = space.view.units_in(drawn)

text_side, graph_side = st.columns((5, 6))
with text_side:
    with st.container(horizontal=True, gap="xsmall"):
        source_buttons()
        version_picker()
        fix_all_button()
    show_editor(analysis, selected)

with graph_side:
    with st.container(
        horizontal=True, vertical_alignment="center", gap="xsmall", key="graph_tools"
    ):
        units_picker(drawn, space.view, selected)
        opened = st.toggle("Open built-ins", key="opened", persist_state="session")
        is_whole = len(drawn.own) > SMALL_MODEL and st.toggle("Whole model", key="whole")
        extent: Extent = "whole" if is_whole else "fitting"
        share_button(opened, extent)
        st.button("Present", icon=":material/co_present:", on_click=go_to, args=("present",))
    if selected:
        note = "" if drawn is analysis else "as it was before this tag"
        drawing = show_generations(drawn, selected, "explorer", opened, extent, note)
    else:
        st.html(notice("note", "The graph appears as soon as the text has a <code>units</code>."))

answer_side, steps_side = st.columns((5, 6))
with answer_side:
    answer = answer_card(drawn, selected) if selected else ""
    st.html(answer + findings_list(analysis, space.stamp))
    main_file_picker()

if selected:
    with steps_side:
        show_reduction(drawn, selected, "explorer")
    st.html(
        folding("All units", units_table(drawn), is_open=True)
        + folding("Where the selection is used", uses_table(drawn, selected))
        + folding("The graph in words", graph_in_words(drawn, drawing.shown))
    )
