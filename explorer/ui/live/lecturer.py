"""The lecturer's screen, which is also the projector's."""

from collections.abc import Callable
from functools import lru_cache

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from explorer.render.live.room import (
    answered_count,
    invitation,
    joined_count,
    short_count,
)
from explorer.render.live.tally import tally_html
from explorer.render.markup import paragraph
from explorer.teaching.live.plan import READY_MADE, SELECTION
from explorer.teaching.live.room import Room
from explorer.teaching.live.views import Headcount, LecturerView, Poll, Position, Stage
from explorer.ui.course.exhibits import WORKING_VIEW, show_problem, show_working
from explorer.ui.explorer.share_box import link_to, loopback_advice, qr_picture
from explorer.ui.live.choosing import ask_button, choose, choose_in_popover
from explorer.ui.live.ending import show_summary
from explorer.ui.live.member import CODE_PARAMETER, member
from explorer.ui.live.polls import (
    lone_reduction,
    prompt_html,
    refusal_html,
    show_introduction,
    working_key,
)
from explorer.ui.live.presence import present_workspace
from explorer.ui.session import session
from explorer.ui.shell import go_to
from explorer.ui.stepper import place_of, show_reduction

_COUNTING_SECONDS = 1
# Drawing a QR code takes as long as the rest of the page.
_qr_picture = lru_cache(maxsize=32)(qr_picture)


def lead(room: Room) -> None:
    view = room.view()
    with st.container(key="class_projector"):
        if view.has_ended:
            show_summary(room, view.history)
        elif view.poll:
            _show_poll(room, view, view.poll, in_presenter=False)
        else:
            _show_lobby(room, view)


def question_takes_over() -> bool:
    """For presenter mode. Draws the question if one is up. If not, phones follow the steps."""
    room = member().room()
    if room is None:
        return False
    view = room.view()
    if not (view.poll and view.poll.is_on_screen):
        present_workspace(room)
        return False
    with st.container(key="class_projector"):
        _show_poll(room, view, view.poll, in_presenter=True)
    return True


def ask_from_presenter() -> None:
    """A row for presenter mode, while a class runs."""
    room = member().room()
    if room is None or (view := room.view()).has_ended:
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="class_bar"):
        is_unrevealed = view.poll is not None and view.poll.stage is Stage.SHOWN
        if is_unrevealed:
            st.button(
                "Back to the question",
                type="primary",
                on_click=room.show_question,
                args=(Position(),),
            )
        ask_button(room, SELECTION, is_primary=not is_unrevealed)
        choose_in_popover(room, SELECTION, picks_units=False)
        _join_button(room)
        with st.container(width="content"):
            _show_count(room, view, short_count)
    if refusal := refusal_html():
        st.html(refusal)


def _show_lobby(room: Room, view: LecturerView) -> None:
    joining, asking = st.columns((7, 5), gap="large")
    with joining:
        st.html(_invitation(room, "large"))
        _show_count(room, view, joined_count)
        if advice := loopback_advice():
            st.html(advice)
    with asking:
        with st.container(border=True):
            choose(room, READY_MADE)
            if refusal := refusal_html():
                st.html(refusal)
            ask_button(room, READY_MADE)
        with st.container(horizontal=True, gap="xsmall"):
            st.button("Present", on_click=_present, args=(room,))
            _end_button(room)
        _follow_toggle(room)


def _show_poll(room: Room, view: LecturerView, poll: Poll, in_presenter: bool) -> None:
    _show_controls(room, view, poll, in_presenter)
    st.html(refusal_html() + prompt_html(poll))
    is_revealed = poll.stage is Stage.REVEALED
    problem, answers = st.columns(2, gap="medium")
    with problem:
        if not is_revealed:
            show_introduction(poll)
        show_problem(poll.question, is_revealed)
    with answers:
        if poll.stage is Stage.OPEN:
            _show_count(room, view, answered_count)
            st.html(_invitation(room, "small"))
        else:
            st.html(tally_html(view.history[-1], is_revealed))
    room.show_question(_show_working(poll, problem) if is_revealed else Position())


def _show_controls(room: Room, view: LecturerView, poll: Poll, in_presenter: bool) -> None:
    """The one filled button is always the next thing to press.

    The rest keep their places from stage to stage, so the browser need not build them again.
    """
    source, is_open = SELECTION if in_presenter else READY_MADE, poll.stage is Stage.OPEN
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="class_row"):
        with st.container(horizontal=True, gap="xsmall", width="content"):
            _stage_buttons(room, poll.stage)
        st.html(paragraph("Next question:", "class-next"), width="content")
        is_next = poll.stage is Stage.REVEALED and not in_presenter
        ask_button(room, source, is_primary=is_next, is_disabled=is_open)
        choose_in_popover(room, source)
        st.space("stretch")
        with st.container(width="content"):
            if poll.stage is Stage.REVEALED:
                # In a new place it is a new fragment, so an old tick cannot cut this run off.
                st.empty()
            if not is_open:
                _show_count(room, view, short_count)
        _join_button(room)
        st.button(
            "Back to presenting" if in_presenter else "Present",
            type="primary" if in_presenter and poll.stage is Stage.REVEALED else "secondary",
            disabled=is_open,
            key="class_present",
            on_click=_present,
            args=(room,),
        )
        _end_button(room, in_presenter)


def _stage_buttons(room: Room, stage: Stage) -> None:
    attempt = member().attempt
    if stage is Stage.OPEN:
        st.button("Show the answers", type="primary", on_click=attempt, args=(room.show_answers,))
        st.button("Take it back", on_click=attempt, args=(room.withdraw,))
    elif stage is Stage.SHOWN:
        st.button("Reveal the right answer", type="primary", on_click=attempt, args=(room.reveal,))
        st.button("Ask again", on_click=attempt, args=(room.ask_again,))


def _present(room: Room) -> None:
    present_workspace(room)
    go_to("present")


def _show_working(poll: Poll, beside: DeltaGenerator) -> Position:
    """Returns where the lecturer has got to in it."""
    view, key = session().view(WORKING_VIEW), working_key(poll)
    if reduction := lone_reduction(poll.question):
        if st.session_state.get("working_of") != key:
            st.session_state["working_of"] = key
            view.select(reduction.analysis.labels[reduction.units.key])
        with beside:
            units = view.units_in(reduction.analysis) or reduction.units
            show_reduction(reduction.analysis, units, WORKING_VIEW, presenting=True)
    else:
        # A graph or an equation needs the whole width.
        with st.container() if poll.question.xml else beside:
            show_working(poll.question, key)
    place = place_of(WORKING_VIEW)
    return Position(view.selected, place.step, place.in_story)


@st.fragment(run_every=_COUNTING_SECONDS)
def _show_count(room: Room, seen: LecturerView, count_html: Callable[[Headcount], str]) -> None:
    """It also notices what the lecturer has done in another window."""
    if room.is_idle or _progress(room.view()) != _progress(seen):
        st.rerun()
    st.html(count_html(room.headcount()))


def _progress(view: LecturerView) -> object:
    return view.has_ended, view.poll and (view.poll.number, view.poll.stage)


def _invitation(room: Room, size: str) -> str:
    link = link_to("class", {CODE_PARAMETER: room.code})
    return invitation(room.code, link, _qr_picture(link), size)


def _join_button(room: Room) -> None:
    """For latecomers."""
    box = st.popover(f"Code {room.code}", key="class_joining", on_change="rerun")
    if box.open:
        with box, st.container(key="class_choices"):
            st.html(_invitation(room, "small"))
            _follow_toggle(room)


def _follow_toggle(room: Room) -> None:
    st.session_state["class_followed"] = room.is_followed
    st.toggle(
        "Phones follow my explorer and presenter",
        key="class_followed",
        on_change=lambda: setattr(room, "is_followed", st.session_state["class_followed"]),
    )


def _end_button(room: Room, in_presenter: bool = False) -> None:
    def end() -> None:
        room.end()
        if in_presenter:
            go_to("class")

    st.button("End the class", on_click=member().attempt, args=(end,))
