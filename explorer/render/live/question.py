"""A question as a projector shows it, and the parts that a phone shares."""

from explorer.render.equations.maths import typeset_model_equation
from explorer.render.equations.picture import EquationPicture
from explorer.render.live.room import class_heading, spare
from explorer.render.live.tally import tally_html
from explorer.render.markup import listing, paragraph, paragraphs_html, sentence_html
from explorer.teaching.live.views import Asked, Poll, Stage
from explorer.teaching.questions import Question
from explorer.teaching.questions.exhibits import ShownEquation, ShownText
from explorer.wording.sentences import joined

_TEXT = "The text for this question"


def prompt_html(poll: Poll) -> str:
    """Until the reveal, with the facts that it needs."""
    html, facts = class_heading(sentence_html(poll.question.prompt)), poll.question.facts
    if facts and poll.stage is not Stage.REVEALED:
        html += paragraph(sentence_html(joined(facts)), "facts")
    return html


def introduction_html(poll: Poll) -> str:
    words = paragraphs_html(poll.introduction)
    return words and f'<div class="ux-class-lesson">{words}</div>'


def projected_html(poll: Poll, history: tuple[Asked, ...]) -> str:
    """Each phone has the question's words and text, so they give way to what the room needs."""
    question, prompt, is_revealed = poll.question, prompt_html(poll), poll.stage is Stage.REVEALED
    if poll.shows_working:
        return spare(prompt, 2) + spare(problem_html(question, True, beside_working=True), 1)
    introduction, problem = spare(introduction_html(poll), 1), problem_html(question, is_revealed)
    if poll.stage is Stage.OPEN:
        return introduction + prompt + problem
    tally = tally_html(history[-1], is_revealed)
    return ("" if is_revealed else introduction) + prompt + spare(problem, 2) + tally


def problem_html(question: Question, revealed: bool, beside_working: bool = False) -> str:
    """A working has its own copy of an equation."""
    html = ""
    for problem in question.problem(revealed):
        match problem:
            case ShownText(text, flagged):
                html += listing(text, _TEXT, flagged=flagged)
            case ShownEquation(analysis, place) if not beside_working:
                equation = analysis.equations[place]
                maths = typeset_model_equation(equation.node, set())
                leaves = EquationPicture(analysis, equation).leaves()
                html += f'<div class="ux-card ux-large">{maths}{leaves}</div>'
    if not html and question.starter:
        return listing(question.starter, _TEXT)
    return html
