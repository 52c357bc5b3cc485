"""The explorer: the text, its answer and its findings, beside the graph and the steps."""

import streamlit as st

from explorer.render.explorer.cards import answer_card, graph_in_words, units_table, uses_table
from explorer.render.markup import folding
from explorer.ui.editor import show_editor
from explorer.ui.explorer import layout, sources
from explorer.ui.explorer.picking import graph_switches, units_picker
from explorer.ui.explorer.share_box import share_button
from explorer.ui.findings import findings_html
from explorer.ui.graph import show_generations
from explorer.ui.session import workspace
from explorer.ui.shell import NAME, begin_page, go_to
from explorer.ui.stepper import show_reduction

begin_page(NAME)
space = workspace()
analysis, drawn = space.analysis, space.drawable
selected = space.view.units_in(drawn)
answer = answer_card(drawn, selected) if selected else ""
causes_first = layout.causes_come_first()

layout.show_welcome()
text_pane, view_pane = layout.two_panes()

with text_pane:
    with layout.tool_row("text"):
        sources.samples_button()
        sources.upload_button()
        sources.fix_all_button()
        layout.tuck_away_the_rest("text")
        sources.undo_buttons()
        sources.notation_control()
    show_editor(analysis, selected)
    st.html(findings_html() if causes_first else answer + findings_html())
    sources.main_file_picker()

with view_pane:
    with layout.tool_row("view"):
        units_picker(drawn, space.view, selected)
        layout.tuck_away_the_rest("graph")
        opened, extent = graph_switches(drawn)
        share_button(opened, extent)
        st.button("Present", icon=":material/co_present:", on_click=go_to, args=("present",))
    if selected:
        note = "" if drawn is analysis else "As it was before this line"
        drawing = show_generations(drawn, selected, "explorer", opened, extent, note)
        if causes_first:
            st.html(answer)
        with st.container(key="steps"):
            show_reduction(drawn, selected, "explorer")
        st.html(
            folding("All units", units_table(drawn), is_open=True)
            + folding("Where the selection is used", uses_table(drawn, selected))
            + folding("The graph in words", graph_in_words(drawn, drawing.shown))
        )
    else:
        layout.show_empty_graph(analysis)
    layout.show_tour_link()
