"""The course, and a teacher's own lessons. Each part asks before it shows the working."""

from functools import partial

import streamlit as st

from explorer.render.course.parts import reading_html
from explorer.render.markup import notice, paragraphs_html, sentence_html
from explorer.sharing import LinkError
from explorer.teaching.course.lesson_files import course
from explorer.teaching.course.progress import lesson_keys
from explorer.ui.authoring.form import show_form, wants_form
from explorer.ui.authoring.tools import show_teachers_tools
from explorer.ui.course.asking import Asking, keep_in_view
from explorer.ui.course.choosing import (
    all_lessons,
    current_lesson,
    lesson_parameters,
    lesson_picker,
    open_lesson,
    show_lesson_problems,
)
from explorer.ui.course.overview import (
    open_overview,
    results_button,
    show_overview,
    show_results,
    wants_overview,
    wants_results,
)
from explorer.ui.course.paging import Pager
from explorer.ui.course.saving import save_progress, show_trouble
from explorer.ui.shell import begin_page


def show_lesson(address: str) -> None:
    lesson = all_lessons()[address]
    pager = Pager("part", lesson_keys(address, lesson), lesson_parameters(address))
    with st.container(horizontal=True, vertical_alignment="center", key="lesson_tools"):
        lesson_picker(address)
        pager.show_circles()
        st.button("Course overview", icon=":material/checklist:", on_click=open_overview)
    if wants_results():
        show_results(pager)
        keep_in_view("review")
    else:
        part = lesson.parts[pager.place]
        explanation = paragraphs_html(part.explanation)
        Asking(part.question, pager).show(
            reading_html(part), explanation, partial(way_on, address, pager)
        )
    show_teachers_tools(lesson, is_own=address not in course()[0])


def way_on(address: str, pager: Pager) -> None:
    addresses = list(course()[0])
    if not pager.is_at_end:
        pager.next_button()
    elif address not in addresses:
        results_button(pager)
    elif address in addresses[:-1]:
        pager.way_on("Next lesson", partial(open_lesson, addresses[addresses.index(address) + 1]))
    else:
        pager.way_on("See how you did", open_overview)


if wants_overview():
    begin_page("Course overview", "From your first tag to the units of a real model.")
    show_trouble()
    show_overview()
    keep_in_view("overview")
elif wants_form():
    begin_page("Your own lesson", "Write the questions. The explorer works out the answers.")
    show_form()
    keep_in_view("form")
else:
    begin_page("Lessons")
    show_trouble()
    show_lesson_problems()
    try:
        show_lesson(current_lesson())
    except LinkError as error:
        # No other lesson takes its place, as a student would take that for the homework.
        st.html(notice("error", sentence_html(error.message)))
        st.button("Go to the course", on_click=open_overview)
save_progress()
