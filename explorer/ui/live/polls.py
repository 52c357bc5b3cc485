"""The parts of a question that a projector and a phone both show."""

import streamlit as st

from explorer.render.live.room import class_heading
from explorer.render.markup import notice, paragraphs_html, sentence_html
from explorer.teaching.live.views import Poll
from explorer.teaching.questions import Question
from explorer.teaching.questions.exhibits import WorkedReduction
from explorer.ui.live.member import member


def prompt_html(poll: Poll) -> str:
    return class_heading(sentence_html(poll.question.prompt))


def show_introduction(poll: Poll) -> None:
    if poll.introduction:
        words = f'<div class="ux-class-lesson">{paragraphs_html(poll.introduction)}</div>'
        st.html(words)


def lone_reduction(question: Question) -> WorkedReduction | None:
    """The working, where a stepper is all that it needs."""
    match question.working:
        case (WorkedReduction() as reduction,):
            return reduction
    return None


def working_key(poll: Poll) -> str:
    return f"class_{poll.number}_{hash(poll.question)}"


def refusal_html() -> str:
    refusal = member().refusal
    return notice("warning", sentence_html(refusal)) if refusal else ""
