"""The course. Each part asks for a prediction before it shows the working."""

from functools import partial

import streamlit as st

from explorer.render.markup import paragraphs_html, text_html
from explorer.teaching.course.lesson_files import course
from explorer.teaching.course.progress import lesson_keys
from explorer.ui.course.asking import Asking, keep_in_view
from explorer.ui.course.choosing import (
    all_lessons,
    current_lesson,
    lesson_picker,
    open_lesson,
    own_lesson_button,
    show_lesson_problems,
)
from explorer.ui.course.overview import open_overview, show_overview, wants_overview
from explorer.ui.course.paging import Pager
from explorer.ui.course.saving import save_progress, show_trouble
from explorer.ui.shell import begin_page


def show_lesson(address: str) -> None:
    lesson = all_lessons()[address]
    pager = Pager("part", lesson_keys(address, lesson), {"lesson": address})
    with st.container(horizontal=True, vertical_alignment="center", key="lesson_tools"):
        lesson_picker(address)
        pager.show_circles()
        st.button("Course overview", icon=":material/checklist:", on_click=open_overview)
        own_lesson_button(open_lesson)
    part = lesson.parts[pager.place]
    reading = f"<h2>{text_html(part.title)}</h2>{paragraphs_html(part.text)}"
    explanation = paragraphs_html(part.explanation)
    Asking(part.question, pager).show(reading, explanation, partial(way_on, address, pager))


def way_on(address: str, pager: Pager) -> None:
    addresses = list(course()[0])
    if not pager.is_at_end:
        pager.next_button()
    elif address in addresses[:-1]:
        pager.way_on("Next lesson", partial(open_lesson, addresses[addresses.index(address) + 1]))
    else:
        pager.way_on("See how you did", open_overview)


if wants_overview():
    begin_page("Course overview", "From your first tag to the units of a real model.")
    show_trouble()
    show_overview()
    keep_in_view("overview")
else:
    begin_page("Lessons")
    show_trouble()
    show_lesson_problems()
    show_lesson(current_lesson())
save_progress()
