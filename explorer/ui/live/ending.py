"""The lecturer's screen once the class has ended."""

import streamlit as st

from explorer.render.live.room import (
    class_heading,
    link_html,
    misconceptions_summary,
    questions_summary,
)
from explorer.render.live.tally import counts_csv
from explorer.render.markup import paragraph
from explorer.teaching.course.exercises import focus_parameters
from explorer.teaching.live.room import Room
from explorer.teaching.live.summary import to_practise
from explorer.teaching.live.views import Asked
from explorer.ui.explorer.share_box import link_to, link_with_copy_button, qr_picture
from explorer.ui.live.member import ROOMS, member, refusal_html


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
        if refusal := refusal_html():
            st.html(refusal)
    slips = to_practise(history)
    link = link_to("practice", focus_parameters(slips))
    with st.container(key="class_stage"):
        words = link_html(link, "Practise these")
        practice = (
            f'<div class="ux-card">{qr_picture(link)}{paragraph(words)}</div>' if slips else ""
        )
        st.html(f'<div class="ux-class-ending">{misconceptions_summary(history)}{practice}</div>')
    # For the lecturer, below what the room reads.
    if history:
        st.html((link_with_copy_button(link) if slips else "") + questions_summary(history))


def _close() -> None:
    ROOMS.close(member().key)
    member().leave()
