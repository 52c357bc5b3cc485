"""The lecturer's text, selection and step, on a student's screen."""

from dataclasses import replace

import streamlit as st

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.explorer.downloads import story_listings
from explorer.render.live.room import class_heading
from explorer.render.markup import listing, paragraph, text_html
from explorer.sharing import Shared
from explorer.teaching.live.screen import Screen
from explorer.teaching.live.views import Poll, Position
from explorer.teaching.questions.exhibits import WorkedReduction
from explorer.ui.course.exhibits import WORKING_VIEW, show_working
from explorer.ui.graph import show_generations
from explorer.ui.session import session, workspace
from explorer.ui.shell import go_to
from explorer.ui.stepper import Place, show_reduction

_VIEW = "followed"
_SHORT_TEXT = 8
_MOST_LINES = 200
_LONGEST_SHOWN = 20_000


def _go_along(view_name: str, position: Position, subject: object) -> None:
    """A student may look around, until the lecturer next moves."""
    if st.session_state.get("followed_to") != (subject, position):
        st.session_state["followed_to"] = (subject, position)
        session().view(view_name).select(position.selected, max(position.step, 0))


def _show_steps(analysis: Analysis, units: Units, view_name: str, position: Position) -> bool:
    is_along = session().view(view_name).selected == position.selected
    place = Place(position.step, position.in_story) if is_along else None
    show_reduction(analysis, units, view_name, following=place)
    return is_along


def follow_screen(followed: Screen, position: Position) -> bool:
    """Returns whether the student still has the lecturer's selection."""
    analysis = followed.analysis
    screen = replace(followed.shared, selected=position.selected, step=max(position.step, 0))
    _go_along(_VIEW, position, _VIEW)
    units = session().view(_VIEW).units_in(analysis)
    with st.container(horizontal=True, vertical_alignment="center", key="class_following"):
        selection = f": <code>{text_html(analysis.labels[units.key])}</code>" if units else ""
        st.html(class_heading(f"Following the lecturer{selection}"))
        st.button("Try it myself", on_click=_take_copy, args=(screen,))
    if units is None:
        st.html(_text_html(screen.text))
        return True
    # On a phone the step must be in view, so all but the shortest text comes after it.
    is_short = screen.text.count("\n") < _SHORT_TEXT or units.definition is None
    first, second = st.columns(2)
    with first:
        st.html(_text_html(screen.text) if is_short else story_listings(analysis, units))
        is_along = _show_steps(analysis, units, _VIEW, position)
    with second:
        show_generations(analysis, units, _VIEW, extent="ancestry")
        if not is_short:
            st.html(_text_html(screen.text))
    return is_along


def _text_html(text: str) -> str:
    start = "\n".join(text[:_LONGEST_SHOWN].split("\n")[:_MOST_LINES])
    html = listing(start, "The lecturer’s text")
    if len(start) < len(text.rstrip()):
        html += paragraph("This is only its start. “Try it myself” opens all of it.", "muted")
    return html


def _take_copy(screen: Shared) -> None:
    """Undo brings back the student's own text."""
    workspace().open(screen)
    go_to("explore")


def working_key(poll: Poll) -> str:
    return f"class_{poll.number}_{hash(poll.question)}"


def follow_working(poll: Poll, position: Position) -> bool:
    """Returns whether the student still has the lecturer's selection."""
    match poll.question.working:
        case (WorkedReduction(analysis, asked),):
            position = position._replace(selected=position.selected or analysis.labels[asked.key])
            _go_along(WORKING_VIEW, position, working_key(poll))
            units = session().view(WORKING_VIEW).units_in(analysis) or asked
            return _show_steps(analysis, units, WORKING_VIEW, position)
        case _:
            show_working(poll.question, working_key(poll))
            return True
