"""What a teacher can do with the lesson that is open. It stands last, out of a student's way."""

import streamlit as st

from explorer.render.markup import muted
from explorer.teaching.authoring.drafts import Draft
from explorer.teaching.course.lesson_files import Lesson
from explorer.ui.authoring.form import open_form
from explorer.ui.authoring.handing_out import link_button, print_button
from explorer.ui.course.choosing import close_own_lesson_button, open_lesson, own_lesson_button
from explorer.ui.live.choosing import run_in_class


def show_teachers_tools(lesson: Lesson, is_own: bool) -> None:
    def write(draft: Draft | None) -> None:
        close_own_lesson_button()
        open_form(draft)

    def show_choices() -> None:
        with st.container(horizontal=True, gap="xsmall"):
            if is_own:
                st.button("Run the class", type="primary", on_click=run_in_class, args=(lesson,))
                st.button("Edit this lesson", on_click=write, args=(lesson.draft,))
            st.button(
                "Write questions",
                type="secondary" if is_own else "primary",
                on_click=write,
                args=(None,),
            )

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="teachers"):
        st.html(muted("For teachers"), width="content")
        own_lesson_button(open_lesson, show_choices)
        if is_own:
            link_button(lambda: lesson)
        print_button(lambda: lesson)
