"""Choosing the next question. One is always ready, so a lecturer need never choose."""

import secrets
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import streamlit as st

from explorer.render.markup import notice, paragraph, sentence_html
from explorer.teaching.course.exercises import LEVELS, PHYSIOLOGY, exercise_set
from explorer.teaching.live.choices import next_to_ask, question_about, ready_made
from explorer.teaching.live.room import ClassError, Room
from explorer.teaching.questions import Question
from explorer.ui.course.choosing import all_lessons, own_lesson_button
from explorer.ui.explorer.picking import units_picker
from explorer.ui.live.member import member
from explorer.ui.session import workspace
from explorer.wording.sentences import say

READY_MADE, SELECTION, _LESSON, _PRACTICE = "Ready-made", "My units", "Lesson", "Practice"
_ABOUT_SELECTION = {
    "Predict the scale": "scale",
    "Predict the base units": "reduction",
    "Predict the generation": "generation",
}


def _new_seed() -> str:
    return str(secrets.randbelow(10_000))


@dataclass
class Choice:
    """What is None has not been chosen, and takes the page's default."""

    source: str | None = None
    title: str | None = None
    lesson: str = ""
    level: int = PHYSIOLOGY
    seed: str = field(default_factory=_new_seed)


class Offer(NamedTuple):
    """The questions of the chosen source by title, and the title of the one to ask."""

    questions: dict[str, Question]
    title: str
    introduction: str = ""


def _choice() -> Choice:
    choice: Choice = st.session_state.setdefault("class_choice", Choice())
    if choice.lesson not in all_lessons():
        choice.lesson = next(iter(all_lessons()))
    return choice


def _offer(room: Room, source: str) -> Offer:
    choice, introductions = _choice(), {}
    asked = [each.question for each in room.view().history]
    if source == SELECTION:
        questions, asked = _about_selection(), []
    elif source == _LESSON:
        parts = all_lessons()[choice.lesson].parts
        titled = {f"{number}. {part.title}": part for number, part in enumerate(parts, 1)}
        questions = {title: part.question for title, part in titled.items()}
        introductions = {title: part.text for title, part in titled.items()}
    elif source == _PRACTICE:
        exercises = enumerate(exercise_set(choice.seed, choice.level), 1)
        questions = {f"Question {number}": question for number, question in exercises}
    else:
        questions = ready_made()
    title = choice.title if choice.title in questions else next_to_ask(questions, asked)
    return Offer(questions, title, introductions.get(title, ""))


def _about_selection() -> dict[str, Question]:
    space = workspace()
    units = space.view.units_in(space.analysis)
    if units is None:
        raise ClassError(say("The explorer has no units to ask about. Open a sample there."))
    return {
        title: question_about(space.analysis, units, kind)
        for title, kind in _ABOUT_SELECTION.items()
    }


def ask_button(
    room: Room, default_source: str, is_primary: bool = True, is_disabled: bool = False
) -> None:
    def ask() -> None:
        offer = _offer(room, _choice().source or default_source)
        room.ask(offer.questions[offer.title], offer.introduction)
        _choice().title = None

    st.button(
        "Ask the class",
        type="primary" if is_primary else "secondary",
        disabled=is_disabled,
        key="class_ask",
        on_click=member().attempt,
        args=(ask,),
    )


def choose_in_popover(
    room: Room, default_source: str, label: str, picks_units: bool = True
) -> None:
    box = st.popover(label, key="class_chooser", on_change="rerun")
    if box.open:
        with box, st.container(key="class_choices"):
            choose(room, default_source, picks_units)


def choose(room: Room, default_source: str, picks_units: bool = True) -> Question | None:
    """`picks_units` is False on a page that has its own list of units."""
    choice = _choice()
    source = st.session_state["class_source"] = choice.source or default_source

    def take(name: str) -> None:
        choice.source, choice.title = source, None
        setattr(choice, name, st.session_state[f"class_{name}"])

    st.segmented_control(
        "Take the question from",
        (READY_MADE, SELECTION, _LESSON, _PRACTICE),
        required=True,
        key="class_source",
        on_change=take,
        args=("source",),
    )

    def drop_down(label: str, name: str, chosen: object, titles: dict[Any, str]) -> None:
        key = f"class_{name}"
        st.session_state[key] = chosen
        st.selectbox(
            label, titles, format_func=titles.__getitem__, key=key, on_change=take, args=(name,)
        )

    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        if source == _LESSON:
            titles = {name: lesson.title for name, lesson in all_lessons().items()}
            drop_down("Lesson", "lesson", choice.lesson, titles)
            own_lesson_button(lambda name: setattr(choice, "lesson", name))
        elif source == _PRACTICE:
            drop_down("Level", "level", choice.level, LEVELS)
            st.button("New set", on_click=lambda: setattr(choice, "seed", _new_seed()))
        elif source == SELECTION and picks_units:
            space = workspace()
            units_picker(space.analysis, space.view, space.view.units_in(space.analysis))
    try:
        offer = _offer(room, source)
    except ClassError as error:
        st.html(notice("note", sentence_html(error.message)))
        return None
    drop_down("Question", "title", offer.title, {title: title for title in offer.questions})
    question = offer.questions[offer.title]
    st.html(paragraph(sentence_html(question.prompt), "question"))
    return question
