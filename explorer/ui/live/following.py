"""The lecturer's text, selection and step, on a student's screen."""

import threading
from functools import lru_cache

import streamlit as st

from explorer.analysis import Analysis, examine
from explorer.cellml.files.folders import Uploaded
from explorer.cellml.reduction import Units
from explorer.render.explorer.downloads import story_listings
from explorer.render.live.room import class_heading
from explorer.render.markup import listing, paragraph, text_html
from explorer.sharing import Shared
from explorer.teaching.live.views import Poll, Position
from explorer.ui.course.exhibits import WORKING_VIEW, show_working
from explorer.ui.graph import show_generations
from explorer.ui.live.polls import lone_reduction, working_key
from explorer.ui.session import session, workspace
from explorer.ui.shell import go_to
from explorer.ui.stepper import Place, show_reduction

_VIEW = "followed"
_SHORT_TEXT = 8
_MOST_LINES = 200
_LONGEST_SHOWN = 20_000
# A whole class wants the same text at once, so the first works it out and the rest wait.
_ANALYSING = threading.Lock()


# Few are kept, as a large one is costly to keep and a small one quick to make again.
@lru_cache(maxsize=4)
def _analysis(text: str, version: str, path: str, files: tuple[tuple[str, str], ...]) -> Analysis:
    return examine(text, version, path, Uploaded(dict(files)))


def _go_along(view_name: str, position: Position, subject: object) -> None:
    """A student may look around, until the lecturer next moves."""
    if st.session_state.get("followed_to") != (subject, position):
        st.session_state["followed_to"] = (subject, position)
        session().view(view_name).select(position.selected, max(position.step, 0))


def _show_steps(analysis: Analysis, units: Units, view_name: str, position: Position) -> None:
    is_along = session().view(view_name).selected == position.selected
    place = Place(position.step, position.in_story) if is_along else None
    show_reduction(analysis, units, view_name, following=place)


def follow_screen(screen: Shared, position: Position) -> None:
    with _ANALYSING:
        analysis = _analysis(screen.text, screen.version, screen.path, tuple(screen.files.items()))
    _go_along(_VIEW, position, _VIEW)
    units = session().view(_VIEW).units_in(analysis)
    with st.container(horizontal=True, vertical_alignment="center", key="class_following"):
        selection = f": <code>{text_html(analysis.labels[units.key])}</code>" if units else ""
        st.html(class_heading(f"Following the lecturer{selection}"))
        st.button("Try it myself", on_click=_take_copy, args=(screen,))
    if units is None:
        st.html(_text_html(screen.text))
        return
    # On a phone the step must be in view, so all but the shortest text comes after it.
    is_short = screen.text.count("\n") < _SHORT_TEXT or units.definition is None
    first, second = st.columns(2)
    with first:
        st.html(_text_html(screen.text) if is_short else story_listings(analysis, units))
        _show_steps(analysis, units, _VIEW, position)
    with second:
        show_generations(analysis, units, _VIEW, extent="ancestry")
        if not is_short:
            st.html(_text_html(screen.text))


@lru_cache(maxsize=4)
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


def follow_working(poll: Poll, position: Position) -> None:
    reduction = lone_reduction(poll.question)
    if reduction and position.selected is None:
        position = Position(reduction.analysis.labels[reduction.units.key])
    _go_along(WORKING_VIEW, position, working_key(poll))
    if reduction:
        units = session().view(WORKING_VIEW).units_in(reduction.analysis) or reduction.units
        _show_steps(reduction.analysis, units, WORKING_VIEW, position)
    else:
        show_working(poll.question, working_key(poll))
