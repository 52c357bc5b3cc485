"""The stepper. It steps in the browser, and tells the server afterwards where it has got to."""

import streamlit as st

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.answer import why_unknown
from explorer.render.markup import notice, sentence_html
from explorer.render.slides import Deck, reduction_deck
from explorer.ui.components import mount, sent
from explorer.ui.session import session


def show_stepper(deck: Deck, view_name: str, subject: str, presenting: bool = False) -> None:
    """The position is kept while `subject` stays the same, even as the steps are edited."""
    view = session().view(view_name)
    data = {
        "slides": [slide._asdict() for slide in deck.slides],
        "ledger": deck.ledger,
        "view": view_name,
        "subject": subject,
        "moves": view.moves,
        "start": view.step,
        "backTo": view.trail[-1][0] if view.trail else None,
        "presenting": presenting,
    }

    def note_position() -> None:
        match sent("stepper", "position"):
            case {"step": int(step), "moves": view.moves, "view": name} if name == view_name:
                view.step = max(step, 0)

    mount("stepper", "stepper", data, on_position_change=note_position)


def show_reduction(
    analysis: Analysis, units: Units, view_name: str, presenting: bool = False
) -> None:
    if units.value is None:
        st.html(
            notice("note", f"There are no steps yet. {sentence_html(why_unknown(analysis, units))}")
        )
    else:
        show_stepper(
            reduction_deck(analysis, units), view_name, analysis.labels[units.key], presenting
        )
