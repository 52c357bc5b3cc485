"""What the room sees of a question. `live/stage.js` fits it to the screen."""

import streamlit as st

from explorer.render.equations.picture import EquationPicture
from explorer.render.equations.steps import equation_deck
from explorer.render.findings.panel import findings_explained
from explorer.render.live.question import introduction_html, problem_html, prompt_html
from explorer.render.live.room import spare
from explorer.render.live.tally import tally_html
from explorer.render.stepper.slides import simplification_deck
from explorer.teaching.live.views import Asked, Poll, Position, Stage
from explorer.teaching.questions.exhibits import (
    WorkedEquation,
    WorkedFindings,
    WorkedGenerations,
    WorkedReduction,
    WorkedSimplification,
)
from explorer.ui.components import show_maths
from explorer.ui.course.exhibits import WORKING_VIEW
from explorer.ui.graph import show_generations
from explorer.ui.live.following import working_key
from explorer.ui.session import session
from explorer.ui.stepper import place_of, show_reduction, show_stepper


def show_question(poll: Poll, history: tuple[Asked, ...]) -> None:
    """Each phone has the question's words and text, so they give way to the answers."""
    is_revealed = poll.stage is Stage.REVEALED
    problem = problem_html(poll.question, is_revealed, with_starter=True)
    if poll.stage is Stage.OPEN:
        html = spare(introduction_html(poll), 1) + prompt_html(poll) + problem
    else:
        html = prompt_html(poll) + spare(problem, 1) + tally_html(history[-1], is_revealed)
    show_maths(html, "class_question")


def show_its_working(poll: Poll) -> Position:
    """Returns where the lecturer has got to in it."""
    question, view, key = poll.question, session().view(WORKING_VIEW), working_key(poll)
    working = question.working[0]
    if st.session_state.get("working_of") != key:
        st.session_state["working_of"] = key
        view.select(None)
    problem = problem_html(question, revealed=True)
    show_maths(spare(prompt_html(poll), 1) + spare(problem, 2), "class_question")
    match working:
        case WorkedReduction(analysis, asked):
            units = (view.selected and view.units_in(analysis)) or asked
            show_reduction(analysis, units, WORKING_VIEW, presenting=True)
        case WorkedGenerations(analysis, units):
            show_generations(analysis, units, WORKING_VIEW, extent="ancestry", values=False)
        case WorkedFindings(analysis, findings):
            st.html(findings_explained(analysis, findings))
        case WorkedEquation(analysis, place):
            picture = EquationPicture(analysis, analysis.equations[place])
            show_stepper(equation_deck(picture), WORKING_VIEW, key)
        case WorkedSimplification(_, simplification):
            show_stepper(simplification_deck(simplification), WORKING_VIEW, key)
    return Position(view.selected, *place_of(WORKING_VIEW))
