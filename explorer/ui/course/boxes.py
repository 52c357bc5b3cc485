"""Where an answer goes: a line, an editor or a ledger, whichever the question needs."""

from collections.abc import Callable

import streamlit as st

from explorer.render.ledger import Sheet
from explorer.teaching.questions import Question
from explorer.teaching.questions.about_faults import FaultQuestion
from explorer.teaching.questions.working import WorkingQuestion
from explorer.ui.editor import answer_editor, typed_answer
from explorer.ui.ledger import ledger_box


def is_line(question: Question) -> bool:
    """A line needs a form round it, for Enter to submit."""
    return question.starter is None and not isinstance(question, WorkingQuestion)


def answer_box(
    question: Question,
    key: str,
    start: str | None = None,
    on_submit: Callable[[], None] | None = None,
) -> str:
    """It gives nothing away. `on_submit` is for an editor or a ledger."""
    if isinstance(question, WorkingQuestion):
        return ledger_box(Sheet(question), key, start or "", on_submit)
    if question.starter is None:
        return st.text_input(
            "Your answer",
            start or "",
            key=key,
            placeholder=question.placeholder,
            autocomplete="off",
        )
    return answer_editor(
        key,
        question.starter if start is None else start,
        on_submit or (lambda: None),
        # Marks would point to the very mistake that is to be found.
        marks="none" if isinstance(question, FaultQuestion) else "errors",
    )


def boxed_answer(question: Question, key: str) -> str:
    """What `answer_box` holds now. A callback may ask."""
    return st.session_state.get(key, "") if is_line(question) else typed_answer(key)
