"""The parts of a question that a projector and a phone both show."""

from explorer.render.equations.maths import typeset_model_equation
from explorer.render.equations.picture import EquationPicture
from explorer.render.live.room import class_heading
from explorer.render.markup import listing, paragraph, paragraphs_html, sentence_html
from explorer.teaching.live.views import Poll, Stage
from explorer.teaching.questions import Question
from explorer.teaching.questions.exhibits import ShownEquation, ShownText
from explorer.wording.sentences import joined


def prompt_html(poll: Poll) -> str:
    """Until the reveal, with the facts that it needs."""
    html, facts = class_heading(sentence_html(poll.question.prompt)), poll.question.facts
    if facts and poll.stage is not Stage.REVEALED:
        html += paragraph(sentence_html(joined(facts)), "facts")
    return html


def introduction_html(poll: Poll) -> str:
    words = paragraphs_html(poll.introduction)
    return words and f'<div class="ux-class-lesson">{words}</div>'


def problem_html(
    question: Question, revealed: bool, beside_working: bool = False, with_starter: bool = False
) -> str:
    """`with_starter` is for a screen with no editor, where a text to be mended would be missing."""
    html, problems = "", question.problem(revealed)
    if with_starter and question.starter and not problems:
        problems = (ShownText(question.starter),)
    for problem in problems:
        match problem:
            case ShownText(text, flagged):
                html += listing(text, "The text for this question", flagged=flagged)
            case ShownEquation(analysis, place) if not beside_working:
                equation = analysis.equations[place]
                maths = typeset_model_equation(equation.node, set())
                leaves = EquationPicture(analysis, equation).leaves()
                html += f'<div class="ux-card ux-large">{maths}{leaves}</div>'
    return html
