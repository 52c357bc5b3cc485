"""The lecturer's screen once the class has ended."""

import streamlit as st

from explorer.render.live.room import (
    class_heading,
    link_html,
    misconceptions_summary,
    questions_summary,
)
from explorer.render.live.tally import counts_csv
from explorer.render.markup import paragraph, section_title
from explorer.teaching.course.exercises import focus_parameters
from explorer.teaching.live.room import Room
from explorer.teaching.live.summary import to_practise
from explorer.teaching.live.views import Asked
from explorer.ui.explorer.share_box import link_to, link_with_copy_button, qr_picture
from explorer.ui.live.member import ROOMS, member
from explorer.ui.live.polls import refusal_html


def show_summary(room: Room, history: tuple[Asked, ...]) -> None:
    me = member()
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="class_row"):
        st.html(class_heading("The class has ended"))
        if history:
            # The mark tells Excel that the file is UTF-8.
            content = "\ufeff" + counts_csv(history)
            st.download_button(
                "Download the counts (CSV)", content, "class.csv", "text/csv", on_click="ignore"
            )
        st.button("Start a class", on_click=me.attempt, args=(me.start_class,))
        st.button("Close", on_click=_close)
        st.button("Reopen this class", on_click=room.reopen)
    results, practice = st.columns((2, 1), gap="medium")
    results.html(refusal_html() + misconceptions_summary(history) + questions_summary(history))
    if slips := to_practise(history):
        link = link_to("practice", focus_parameters(slips))
        words = link_html(link, "Open the practice set")
        practice.html(
            f'<div class="ux-card ux-class-practice">{section_title("Practice on the commonest")}'
            f"{qr_picture(link)}{paragraph(words)}</div>"
        )
        practice.html(link_with_copy_button(link))


def _close() -> None:
    ROOMS.close(member().key)
    member().leave()
