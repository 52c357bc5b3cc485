"""A student's phone."""

import streamlit as st

from explorer.render.course.feedback import verdict_html
from explorer.render.live.room import link_html, message_card
from explorer.render.markup import notice, paragraph, section_title, sentence_html
from explorer.teaching.course.exercises import focus_parameters
from explorer.teaching.live.room import Seat
from explorer.teaching.live.views import Poll, Stage, StudentView
from explorer.ui.course.exhibits import show_problem
from explorer.ui.editor import answer_editor, typed_answer
from explorer.ui.explorer.share_box import link_to
from explorer.ui.live.entrance import leave_class
from explorer.ui.live.following import follow_screen, follow_working
from explorer.ui.live.member import member
from explorer.ui.live.polls import prompt_html, show_introduction
from explorer.ui.live.watching import redraw_when
from explorer.ui.shell import turn_page

_PHONE = "class_phone"


def attend(seat: Seat) -> None:
    seen = seat.view()

    def has_news() -> bool:
        nonlocal seen
        if seat.should_wait:
            return False
        before, seen = seen, seat.view()
        return seen != before

    _show_phone(seat)
    redraw_when(has_news, _PHONE)


@st.fragment(key=_PHONE)
def _show_phone(seat: Seat) -> None:
    turn_page()
    me, view = member(), seat.view()
    if me.seat is None:
        st.rerun()
    poll = view.poll
    if view.has_ended:
        _show_ending(view)
        return
    if poll and poll.number != me.seen_poll:
        me.seen_poll, me.refusal = poll.number, None
    if view.screen:
        follow_screen(view.screen, view.position)
        if poll and view.verdict:
            st.html(section_title("The last question") + _feedback(poll, view))
    elif poll:
        _show_poll(seat, poll, view)
    else:
        st.html(
            message_card(
                "You have joined",
                "Keep this page open. Questions will appear here, and so will the lecturer’s "
                "screen. No one sees which answers are yours.",
            )
        )
    st.button(f"Leave class {seat.code}", type="tertiary", on_click=leave_class)


def _show_poll(seat: Seat, poll: Poll, view: StudentView) -> None:
    if poll.stage is Stage.REVEALED:
        st.html(_feedback(poll, view))
    else:
        show_introduction(poll)
    st.html(prompt_html(poll))
    show_problem(poll.question, revealed=poll.stage is Stage.REVEALED)
    if poll.stage is Stage.OPEN:
        _answer_box(seat, poll, view)
    elif poll.stage is Stage.SHOWN:
        yours = _reading(view) if view.read_as else "You did not answer this one."
        words = f"<strong>Answers are closed.</strong> {yours} Look at the screen."
        st.html(notice("note", words) + _refusal_html())
    else:
        follow_working(poll, view.position)


def _reading(view: StudentView) -> str:
    reading = sentence_html(view.read_as) if view.read_as else ""
    return f'Yours was read as <span class="ux-read-as">{reading}</span>.'


def _answer_box(seat: Seat, poll: Poll, view: StudentView) -> None:
    question, field = poll.question, f"class_answer_{poll.number}"
    # A text outlasts the asking, as it is too long to type again.
    draft = f"class_draft_{hash(question)}"

    def send() -> None:
        answer = st.session_state[field] if question.starter is None else typed_answer(draft)
        member().attempt(lambda: seat.send(poll.number, answer))

    if question.starter is None:
        with st.form(f"class_form_{poll.number}", border=False):
            st.text_input(
                "Your answer", key=field, placeholder=question.placeholder, autocomplete="off"
            )
            st.form_submit_button("Send", type="primary", width="stretch", on_click=send)
    else:
        answer_editor(
            draft, question.starter, on_submit=send, marks="none", kept_as=f"{seat.code} {draft}"
        )
        st.button("Send", type="primary", width="stretch", key=f"{field}_send", on_click=send)
    st.html(_receipt(poll, view))


def _receipt(poll: Poll, view: StudentView) -> str:
    if member().refusal:
        return _refusal_html(
            f"Your earlier answer stands. {_reading(view)}" if view.read_as else ""
        )
    if view.read_as:
        words = f"<strong>Sent.</strong> {_reading(view)} You can change it until answers close."
        return notice("note", words)
    if poll.is_repeat:
        return paragraph(
            "The same question again. Send an answer, even if it is the same.", "muted"
        )
    return paragraph("No one sees which answer is yours.", "muted")


def _refusal_html(closing: str = "") -> str:
    refusal = member().refusal
    if refusal is None:
        return ""
    words = paragraph(f"<strong>Not sent.</strong> {sentence_html(refusal)}")
    return notice("warning", words + (paragraph(closing) if closing else ""))


def _feedback(poll: Poll, view: StudentView) -> str:
    answer = poll.question.shown_answer
    closing = f"The answer is <strong>{sentence_html(answer)}</strong>." if answer else ""
    if view.verdict is None:
        return notice("note", f"You did not answer this one. {closing}")
    return verdict_html(view.verdict, "" if view.verdict.outcome == "right" else paragraph(closing))


def _show_ending(view: StudentView) -> None:
    words = "Your answers have not been kept."
    if view.to_practise:
        link = link_to("practice", focus_parameters(view.to_practise))
        words += paragraph(link_html(link, "Practise what the class found hardest"))
    st.html(message_card("The class has ended", words))
    st.button("Join another class", on_click=leave_class)
