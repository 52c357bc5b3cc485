"""The explorer: the text, its answer and its findings, beside the graph and the steps."""

import streamlit as st

from explorer.render.graph import Extent
from explorer.ui.explorer import layout, results, sources
from explorer.ui.explorer.picking import graph_switches, units_picker
from explorer.ui.explorer.share_box import share_button
from explorer.ui.findings import show_findings
from explorer.ui.panels import panel
from explorer.ui.session import workspace
from explorer.ui.shell import NAME, begin_page, go_to

begin_page(NAME)
space = workspace()
layout.show_welcome()
text_pane, view_pane = layout.two_panes()
selected, causes_first, opened = None, False, False
extent: Extent = "fitting"

with view_pane, layout.tool_row("view"), panel("The list of units"):
    selected, causes_first = space.view.units_in(space.analysis), layout.causes_come_first()
    units_picker(space.analysis, space.view, selected)
    layout.tuck_away_the_rest("graph")
    opened, extent = graph_switches(space.analysis)
    share_button(opened, extent)
    st.button("Present", icon=":material/co_present:", on_click=go_to, args=("present",))

with text_pane:
    with layout.tool_row("text"), panel("Some of the controls"):
        sources.samples_button()
        sources.upload_button()
        sources.fix_all_button()
        layout.tuck_away_the_rest("text")
        sources.undo_buttons()
        sources.notation_control()
    results.show_text(selected)
    if selected and not causes_first:
        results.show_answer(selected)
    show_findings()
    sources.main_file_picker()

with view_pane:
    if selected:
        drawn = results.show_graph(selected, opened, extent)
        with st.container(key="steps"):
            results.show_steps(selected)
        if causes_first:
            results.show_answer(selected)
        results.show_tables(selected, drawn)
    else:
        layout.show_empty_graph()
    layout.show_tour_link()
