"""The panels of the explorer page. Each is drawn from the present text, and fails alone."""

import streamlit as st

from explorer.cellml.reduction import Units
from explorer.render.explorer.cards import (
    answer_card,
    graph_in_words,
    unfinished_card,
    units_table,
    uses_table,
)
from explorer.render.graph import Extent
from explorer.render.markup import folding
from explorer.ui.editor import lines_of, show_editor
from explorer.ui.graph import show_generations
from explorer.ui.panels import panel
from explorer.ui.session import workspace
from explorer.ui.stepper import show_reduction

_SHORT_TEXT = 60


def show_text(selected: Units | None) -> None:
    space, lines = workspace(), None
    if selected and selected.definition:
        lines = lines_of(space.analysis, selected.model, selected.definition.at)
    # A short text opens at its top, where a sample says what it is about.
    jumps = space.view.selected is not None or space.document.text.count("\n") > _SHORT_TEXT
    # The editor follows the selection, except where the selection has followed its caret.
    show_editor(lines, space.view.moves - space.moves_by_caret, jumps)


@panel("The answer")
def show_answer(selected: Units) -> None:
    space = workspace()
    is_unfinished = selected.key in space.waiting.units
    st.html((unfinished_card if is_unfinished else answer_card)(space.analysis, selected))


def show_graph(selected: Units, opened: bool, extent: Extent) -> list[Units]:
    """Returns the units that are drawn."""
    space = workspace()
    with panel("The graph"):
        return show_generations(
            space.analysis, selected, "explorer", opened, extent, waiting=space.waiting
        ).shown
    return []


@panel("The steps")
def show_steps(selected: Units) -> None:
    space = workspace()
    if selected.key in space.waiting.units:
        st.html('<p class="ux-card ux-muted">The steps appear once the definition is finished.</p>')
    else:
        show_reduction(space.analysis, selected, "explorer")


@panel("The table of units")
def show_tables(selected: Units, drawn: list[Units]) -> None:
    analysis, unfinished = workspace().analysis, workspace().waiting.units
    finished = [units for units in drawn if units.key not in unfinished]
    st.html(
        folding("All units", units_table(analysis, unfinished), is_open=True)
        + folding("Where the selection is used", uses_table(analysis, selected))
        + folding("The graph in words", graph_in_words(analysis, finished))
    )
