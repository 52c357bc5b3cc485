"""The stepper. It steps in the browser, and tells the server afterwards where it has got to."""

from collections.abc import Mapping
from typing import NamedTuple

import streamlit as st

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.explorer.answer import why_unknown
from explorer.render.markup import notice, sentence_html
from explorer.render.stepper.slides import Deck
from explorer.render.stepper.story import Chapter, chapter, story
from explorer.ui.components import mount, sent
from explorer.ui.session import session

_PLACES = "stepper_places"


class Place(NamedTuple):
    """0 is the selection's first step. In its story, earlier generations have negative steps."""

    step: int
    in_story: bool = False


def place_of(view_name: str) -> Place:
    """Where the stepper was last known to be."""
    view = session().view(view_name)
    places: dict[str, tuple[int, Place]] = st.session_state.get(_PLACES, {})
    moves, place = places.get(view_name, (None, Place(0)))
    return place if moves == view.moves else Place(view.step)


def show_stepper(deck: Deck, view_name: str, subject: str, follows: bool = False) -> None:
    """The position is kept while `subject` stays the same, even as the steps are edited."""
    _mount([Chapter(subject, 0, deck, "", ())], view_name, subject, {"follows": follows})


def show_reduction(
    analysis: Analysis,
    units: Units,
    view_name: str,
    presenting: bool = False,
    follows: bool = False,
) -> None:
    """One that `follows` jumps to the lecturer's step, and can be stepped by hand in between."""
    if units.value is None:
        reason = sentence_html(why_unknown(analysis, units))
        st.html(notice("note", f"There are no steps yet. {reason}"))
        return
    # The story is left out until it is played, unless it must start with no wait.
    is_told = presenting or follows or place_of(view_name).in_story
    chapters = story(analysis, units) if is_told else [chapter(analysis, units)]
    details = {
        "hasStory": len(chapters) > 1 if is_told else bool(units.generation),
        "edition": str(hash(analysis.source.text)),
        "follows": follows,
        "presenting": presenting,
    }
    _mount(chapters, view_name, analysis.labels[units.key], details)


def _mount(
    chapters: list[Chapter], view_name: str, subject: str, details: Mapping[str, object]
) -> None:
    view = session().view(view_name)
    data = {
        "chapters": list(map(_chapter_data, chapters)),
        "view": view_name,
        "subject": subject,
        "moves": view.moves,
        "start": _place_data(place_of(view_name)),
        "isFollowed": bool(st.session_state.get("is_followed")),
        "backTo": view.trail[-1][0] if view.trail else None,
        **details,
    }

    def note_position() -> None:
        match sent("stepper", "position"):
            case {
                "step": int(step),
                "inStory": bool(in_story),
                "moves": view.moves,
                "view": name,
            } if name == view_name:
                view.step = max(step, 0)
                places = st.session_state.setdefault(_PLACES, {})
                places[view_name] = view.moves, Place(step, in_story)

    mount("stepper/stepper", "stepper", data, on_position_change=note_position)


def _place_data(place: Place) -> dict[str, object]:
    return {"step": place.step, "inStory": place.in_story}


def _chapter_data(told: Chapter) -> dict[str, object]:
    return {
        "name": told.name,
        "generation": told.generation,
        "node": told.node,
        "reached": told.reached,
        "slides": [slide._asdict() for slide in told.deck.slides],
        "ledger": told.deck.ledger,
    }
