"""Choosing a lesson, from the course or from a teacher's own file."""

import hashlib
from collections.abc import Callable

import streamlit as st

from explorer.render.markup import notice, sentence_html
from explorer.teaching.authoring.drafts import LessonError
from explorer.teaching.course.lesson_files import Lesson, course, read_lesson
from explorer.teaching.course.progress import lesson_keys
from explorer.ui.course.paging import forget_places
from explorer.ui.course.saving import progress
from explorer.ui.session import session
from explorer.wording.sentences import say

_MOST_UPLOADED = 20


def all_lessons() -> dict[str, Lesson]:
    """By address: the course, and then those uploaded in this session."""
    uploaded: dict[str, Lesson] = st.session_state.setdefault("own_lessons", {})
    return course()[0] | uploaded


def open_lesson(address: str) -> None:
    """At its first part that is not done yet."""
    forget_places()
    st.session_state["lesson_name"] = address
    st.query_params.from_dict({"lesson": address})


def first_unfinished() -> str | None:
    for address, lesson in course()[0].items():
        if not lesson.optional and progress().first_open(lesson_keys(address, lesson)) is not None:
            return address
    return None


def current_lesson() -> str:
    """The one in the address, or the last one opened, or else the first not yet finished."""
    lessons = all_lessons()
    for wanted in (st.query_params.get("lesson"), st.session_state.get("lesson_name")):
        if wanted in lessons:
            st.session_state["lesson_name"] = wanted
            return str(wanted)
    return first_unfinished() or next(iter(lessons))


def lesson_picker(address: str) -> None:
    lessons = all_lessons()
    numbers = {each: number for number, each in enumerate(lessons, 1)}
    st.session_state["lesson_picker"] = address
    st.selectbox(
        "Lesson",
        list(lessons),
        format_func=lambda each: f"{numbers[each]}. {lessons[each].title}",
        key="lesson_picker",
        on_change=lambda: open_lesson(st.session_state["lesson_picker"]),
        label_visibility="collapsed",
    )


def show_lesson_problems() -> None:
    problems = list(course()[1])
    if (wanted := st.query_params.get("lesson")) and wanted not in all_lessons():
        advice = "If it was a file of your own, upload it again with “Your own lesson”."
        problems.append(say("There is no lesson called `{}` here. {}", wanted, advice))
    place = st.empty()
    if problems:
        place.html("".join(notice("warning", sentence_html(each)) for each in problems))


def own_lesson_button(on_open: Callable[[str], None]) -> None:
    """`on_open` is given the new lesson's address in `all_lessons`."""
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
    address = f"own_{hashlib.sha256(file.getvalue()).hexdigest()[:8]}"
    kept = list(st.session_state.get("own_lessons", {}).items())[1 - _MOST_UPLOADED :]
    st.session_state["own_lessons"] = dict([*kept, (address, lesson)])
    on_open(address)
