"""A revealed question's working, which is the same on the projector and on a phone."""

import streamlit as st

from explorer.render.equations.picture import EquationPicture
from explorer.render.equations.steps import equation_deck
from explorer.render.findings.panel import findings_explained
from explorer.render.stepper.slides import simplification_deck
from explorer.teaching.live.views import Poll
from explorer.teaching.questions.exhibits import (
    WorkedEquation,
    WorkedFindings,
    WorkedGenerations,
    WorkedReduction,
    WorkedSimplification,
)
from explorer.ui.components import show_maths
from explorer.ui.graph import show_generations
from explorer.ui.session import session
from explorer.ui.stepper import show_reduction, show_stepper

WORKING_VIEW = "class_working"


def working_key(poll: Poll) -> str:
    return f"class_{poll.number}_{hash(poll.question)}"


def show_its_working(poll: Poll, presenting: bool = False, follows: bool = False) -> None:
    """Only its first part, as a screen has room for no more."""
    view, key = session().view(WORKING_VIEW), working_key(poll)
    match poll.question.working[0]:
        case WorkedReduction(analysis, asked):
            units = (view.selected and view.units_in(analysis)) or asked
            show_reduction(analysis, units, WORKING_VIEW, presenting, follows)
        case WorkedGenerations(analysis, units):
            show_generations(
                analysis, units, WORKING_VIEW, extent="ancestry", values=False, projected=presenting
            )
        case WorkedFindings(analysis, findings):
            st.html(findings_explained(analysis, findings))
        case WorkedEquation(analysis, place):
            picture = EquationPicture(analysis, analysis.equations[place])
            show_maths(picture.typeset(), "class_equation")
            show_stepper(equation_deck(picture), WORKING_VIEW, key, follows)
        case WorkedSimplification(_, simplification):
            show_stepper(simplification_deck(simplification), WORKING_VIEW, key, follows)
