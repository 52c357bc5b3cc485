"""The ways to hand a lesson out: a link, a file, a class, and paper.

Each takes a function that gives the lesson, or raises `LessonError` while it is unfinished.
"""

import re
from collections.abc import Callable

import streamlit as st

from explorer.render.authoring.printing import answer_key, worksheet
from explorer.render.markup import notice, paragraph, sentence_html
from explorer.teaching.authoring.drafts import Draft, LessonError
from explorer.teaching.authoring.links import PARAMETER, lesson_payload
from explorer.teaching.course.lesson_files import Lesson
from explorer.ui.explorer.share_box import show_link
from explorer.wording.sentences import Sentence, say

_TOO_LONG = (
    "This lesson is too long for a link. Send its file, which opens with "
    "<strong>Your own lesson</strong>."
)


def link_button(lesson: Callable[[], Lesson]) -> None:
    _popover("Link for the class", "share", lesson, _show_link)


def print_button(lesson: Callable[[], Lesson]) -> None:
    _popover("Print", "print", lesson, _show_papers)


def file_button(draft: Draft) -> None:
    name = _file_name(draft.title, ".toml")
    st.download_button("Download the lesson file", draft.to_toml, name, on_click="ignore")


def not_ready(error: LessonError) -> Sentence:
    if not error.part:
        return error.message
    return say("Question {} is not ready. Finish it, or remove it.", error.part)


def _popover(
    label: str, icon: str, lesson: Callable[[], Lesson], show: Callable[[Lesson], None]
) -> None:
    box = st.popover(label, icon=f":material/{icon}:", key=f"lesson_{icon}", on_change="rerun")
    if box.open:
        with box:
            try:
                show(lesson())
            except LessonError as error:
                st.html(notice("note", sentence_html(not_ready(error))))


def _show_link(lesson: Lesson) -> None:
    with st.container(key="share_box"):
        if payload := lesson_payload(lesson.draft):
            st.html(paragraph("The link holds the whole lesson, so a change needs a new link."))
            show_link("lessons", {PARAMETER: payload}, "Lesson link")
        else:
            st.html(notice("note", _TOO_LONG))
            file_button(lesson.draft)


def _show_papers(lesson: Lesson) -> None:
    papers = {"Worksheet": lambda: worksheet(lesson), "Answer key": lambda: answer_key(lesson)}
    st.html(paragraph("Each is a page to open and print, on A4 or Letter.", "muted"))
    with st.container(horizontal=True, gap="xsmall"):
        for label, paper in papers.items():
            name = _file_name(f"{lesson.title} {label}", ".html")
            st.download_button(label, paper, name, "text/html", on_click="ignore")


def _file_name(title: str, ending: str) -> str:
    return ("_".join(re.findall(r"\w+", title.lower()))[-80:] or "lesson") + ending
