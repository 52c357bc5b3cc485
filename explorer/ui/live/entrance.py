"""The way in: start a class, or join one by its code."""

import streamlit as st

from explorer.render.live.room import message_card
from explorer.render.markup import section_title, sentence_html
from explorer.ui.live.member import CODE_PARAMETER, member, refusal_html

_KNOCKING_SECONDS = 2
_HOW_IT_GOES = (
    "Students scan a code. They need no account and give no name.",
    "Ask a question. One is ready for you.",
    "See the answers grouped by meaning, and the misconception behind each.",
)


def show_entrance() -> None:
    me = member()
    if me.is_waiting:
        st.html(message_card("Joining the class", sentence_html(me.refusal) if me.refusal else ""))
        _keep_knocking()
        return
    if refusal := refusal_html():
        st.html(refusal)
    joining, starting = st.columns(2, gap="medium", border=True)
    with joining:
        _show_joining()
    with starting:
        steps = "".join(f"<li>{step}</li>" for step in _HOW_IT_GOES)
        st.html(f'{section_title("I am teaching")}<ol class="ux-list">{steps}</ol>')
        st.button("Start a class", type="primary", on_click=me.attempt, args=(_start,))


@st.fragment(run_every=_KNOCKING_SECONDS)
def _keep_knocking() -> None:
    member().try_to_join()
    if not member().is_waiting:
        st.rerun()


def _show_joining() -> None:
    st.html(section_title("I am a student"))
    with st.form("class_join", border=False):
        st.text_input(
            "Code",
            member().code,
            key="class_typed_code",
            placeholder="as on the lecturer’s screen",
            autocomplete="off",
        )
        st.form_submit_button("Join", on_click=_join)


def _start() -> None:
    leave_class()
    member().start_class()


def _join() -> None:
    leave_class()
    member().knock(st.session_state["class_typed_code"])


def leave_class() -> None:
    member().leave()
    st.query_params.pop(CODE_PARAMETER, None)
