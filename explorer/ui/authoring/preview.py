"""The question that is being written, as a student will meet it, and how it will be marked."""

import streamlit as st

from explorer.render.authoring.answers import right_answer_html, wrong_answers_html
from explorer.render.course.feedback import question_html, verdict_html
from explorer.render.course.parts import reading_html
from explorer.render.markup import notice, section_title, sentence_html
from explorer.teaching.authoring.drafts import LessonError, without_sample
from explorer.teaching.questions import KINDS, Question
from explorer.ui.authoring.boxes import described, needed
from explorer.ui.authoring.desk import desk
from explorer.ui.course.boxes import answer_box, boxed_answer, is_line
from explorer.ui.course.exhibits import show_problem, show_working
from explorer.wording.sentences import Sentence, say


def show_preview() -> Question | None:
    """Returns the question, once it can be asked."""
    current = desk()
    st.html(section_title("What the student sees"))
    try:
        part = current.part(current.written, current.place + 1)
    except LessonError as error:
        st.html(_what_is_missing(error.problem))
        return None
    with st.container(border=True, key="preview"):
        if reading := reading_html(part):
            st.html(f'<div class="ux-prose">{reading}</div>')
        show_problem(part.question, revealed=False)
        _try_an_answer(part.question)
    st.html(right_answer_html(part) + wrong_answers_html(part.question))
    return part.question


def _what_is_missing(problem: Sentence) -> str:
    written = without_sample(desk().written)
    kind = KINDS[written["ask"]]
    if empty := [key for key in needed(kind) if not written.get(key, "").strip()]:
        advice = say(
            "The question appears here once you fill in “{}”.", described(kind)[empty[0]]["label"]
        )
        return notice("note", sentence_html(advice))
    return notice("warning", sentence_html(problem))


def _try_an_answer(question: Question) -> None:
    """Unlike a student, a teacher has any number of tries. The last is marked at each change."""
    key = f"try_{desk().revision}_{question.kind if is_line(question) else _identity()}"

    def check() -> None:
        st.session_state["tried"] = key, boxed_answer(question, key)

    with st.form(f"form_{key}", border=False) if is_line(question) else st.container():
        st.html(question_html(question))
        answer_box(question, key, on_submit=check)
        (st.form_submit_button if is_line(question) else st.button)("Check", on_click=check)
    tried, answer = st.session_state.get("tried", ("", ""))
    if tried == key:
        st.html(verdict_html(question.mark(answer)))


def show_steps(question: Question) -> None:
    box = st.expander("The working", key="form_working", on_change="rerun")
    if box.open:
        with box, st.container(key="working"):
            show_working(question, _identity())


def _identity() -> str:
    """It changes with the question, so that no ledger, editor or step outlasts it."""
    return str(hash(tuple(desk().written.items())))
