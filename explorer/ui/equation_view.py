"""One equation: typeset, judged, drawn as a tree and stepped through."""

import streamlit as st

from explorer.analysis import Analysis
from explorer.render.equation_picture import EquationPicture
from explorer.ui.components import show_maths
from explorer.ui.graph import show_graph
from explorer.ui.stepper import show_stepper

_LEGEND = {"base": "value", "defined": "operation", "broken": "clash"}


def show_equation(analysis: Analysis, index: int, view: str, is_current_text: bool) -> None:
    """Units open in the explorer only from the text that the explorer holds."""
    picture = EquationPicture(analysis, analysis.equations[index])
    show_maths(picture.typeset(), "equation")
    tree, steps = st.columns((6, 5))
    with tree:
        source, labels = picture.tree()
        alt = (
            "The equation as a tree, with the units of every part. The steps say the same in words."
        )
        show_graph(source, labels if is_current_text else {}, {"do": "open"}, _LEGEND, alt)
        if is_current_text:
            st.html(picture.units_links() or "<p></p>")
    with steps:
        show_stepper(picture.deck(), view, f"equation {index}")
        st.html(picture.verdict())
