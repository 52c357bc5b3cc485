"""Try it yourself: an empty ledger takes the place of the steps, and the values are hidden."""

import streamlit as st

from explorer.cellml.reduction import Units
from explorer.render.markup import muted, paragraph, result_card, text_html
from explorer.teaching.questions.working import WorkingQuestion, ledger_of
from explorer.ui.session import session, workspace

NO_LEDGER = "This has no ledger to fill in, so here are its steps. Choose another definition."


def trying_button() -> None:
    current = session()
    st.button(
        "Show the steps" if current.is_trying else "Try it yourself",
        key="trying",
        icon=":material/visibility:" if current.is_trying else ":material/edit:",
        on_click=lambda: setattr(current, "is_trying", not current.is_trying),
    )


def tried(selected: Units) -> WorkingQuestion | None:
    """The selection's ledger, if it has one and the student is to fill it in."""
    return ledger_of(workspace().analysis, selected) if session().is_trying else None


def hidden_answer(question: WorkingQuestion) -> str:
    headline = f"1 {text_html(question.about)} = {muted('?')}"
    return result_card("Answer", headline, paragraph("Work it out in the ledger.", "muted"))
