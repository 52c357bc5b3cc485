"""Choosing a lesson, from the course or from a teacher's own file."""

import hashlib
from collections.abc import Callable

import streamlit as st

from explorer.render.markup import notice, sentence_html
from explorer.teaching.course import Lesson, LessonError, course, read_lesson
from explorer.ui.session import session
from explorer.wording.sentences import (
    say,
)

_MOST_UPLOADED = 20


def all_lessons() -> dict[str, Lesson]:
    uploaded: dict[str, Lesson] = st.session_state.setdefault("own_lessons", {})
    return course()[0] | uploaded


def _choose(name: str) -> None:
    st.session_state["lesson_name"] = st.query_params["lesson"] = name


def own_lesson_button(on_open: Callable[[str], None]) -> None:
    """`on_open` is given the new lesson's name in `all_lessons`."""
    with st.popover("Your own lesson"):
        st.file_uploader(
            "A lesson file (.toml)",
            type="toml",
            key="lesson_file",
            on_change=_take_upload,
            args=(on_open,),
        )


def _take_upload(on_open: Callable[[str], None]) -> None:
    if not (file := st.session_state["lesson_file"]):
        return
    try:
        lesson = read_lesson(file.getvalue())
    except LessonError as error:
        session().problem = say("That lesson cannot be opened. {}", error.message)
        return
    name = f"own_{hashlib.sha256(file.getvalue()).hexdigest()[:8]}"
    kept = list(st.session_state["own_lessons"].items())[1 - _MOST_UPLOADED :]
    st.session_state["own_lessons"] = dict([*kept, (name, lesson)])
    on_open(name)


def choose_lesson() -> tuple[str, Lesson]:
    lessons = all_lessons()
    wanted = st.query_params.get("lesson") or st.session_state.get("lesson_name")
    name = wanted if wanted in lessons else next(iter(lessons))
    numbers = {each: number for number, each in enumerate(lessons, 1)}
    st.session_state["lesson_picker"] = name
    st.selectbox(
        "Lesson",
        list(lessons),
        format_func=lambda each: f"{numbers[each]}. {lessons[each].title}",
        key="lesson_picker",
        on_change=lambda: _choose(st.session_state["lesson_picker"]),
        label_visibility="collapsed",
    )
    own_lesson_button(_choose)
    for problem in course()[1]:
        st.html(notice("warning", sentence_html(problem)))
    return name, lessons[name]


def offer_next_lesson(name: str) -> None:
    names = list(all_lessons())
    if name != names[-1]:
        st.button(
            "Next lesson",
            icon=":material/arrow_forward:",
            type="primary",
            on_click=_choose,
            args=(names[names.index(name) + 1],),
        )
