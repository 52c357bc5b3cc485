"""A short course. Each part asks for a prediction before it shows the working."""

import streamlit as st

from explorer.render.markup import paragraphs_html, text_html
from explorer.ui.asking import ask, attempt_at, page_through, show_problem, show_working
from explorer.ui.courses import choose_lesson, offer_next_lesson
from explorer.ui.shell import begin_page

begin_page("Lessons", "Predict first, then see why.")

with st.container(horizontal=True, vertical_alignment="center"):
    name, lesson = choose_lesson()
    attempts = [attempt_at(f"{name}_{number}") for number in range(len(lesson.parts))]
    place = page_through(name, "Part", attempts)
part, attempt, key = lesson.parts[place], attempts[place], f"{name}_{place}"

reading, answering = st.columns(2)
with reading:
    st.html(
        f'<div class="ux-prose"><h2>{text_html(part.title)}</h2>{paragraphs_html(part.text)}</div>'
    )
    show_problem(part.question, attempt)
with answering:
    ask(part.question, key, tries=1)
    if attempt.revealed:
        st.html(f'<div class="ux-prose">{paragraphs_html(part.explanation)}</div>')
        if place + 1 == len(lesson.parts):
            offer_next_lesson(name)

if attempt.revealed:
    show_working(part.question, key)
