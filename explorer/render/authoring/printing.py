"""A worksheet, and its separate key. Each is a whole page, which needs no script to print."""

from explorer.render.authoring.answers import right_answer_html, wrong_answers_html
from explorer.render.course.feedback import question_html
from explorer.render.course.parts import reading_html
from explorer.render.equations.maths import typeset_model_equation
from explorer.render.equations.picture import EquationPicture
from explorer.render.equations.steps import equation_deck
from explorer.render.explorer.cards import graph_in_words
from explorer.render.explorer.downloads import printable_page, printed_deck, printed_story
from explorer.render.findings.panel import findings_explained
from explorer.render.markup import listing, paragraph, sentence_html, table, text_html
from explorer.render.stepper.slides import Deck, simplification_deck
from explorer.teaching.course.lesson_files import Lesson, Part
from explorer.teaching.questions import Question, exhibits
from explorer.teaching.questions.working import WorkingQuestion
from explorer.wording.numbers import exponent_text, number_text
from explorer.wording.sentences import code

_STYLE = "authoring/paper.css"
# A ledger whose base units are for the student to find must not show how many there are.
_OPEN_COLUMNS = 5


def worksheet(lesson: Lesson) -> str:
    html = _blanks("Name", "Date")
    for number, part in enumerate(lesson.parts, 1):
        question = part.question
        asked = _asked(part, number, is_key=False) + _room(question)
        html += f'<section class="ux-asked">{asked}</section>'
    return printable_page(lesson.title, html, _STYLE)


def answer_key(lesson: Lesson) -> str:
    html, said = "", set[str]()
    for number, part in enumerate(lesson.parts, 1):
        asked = _asked(part, number, is_key=True) + right_answer_html(part)
        steps = "".join(_steps(working, said) for working in part.question.working)
        html += (
            f'<section class="ux-asked">{asked}</section>{wrong_answers_html(part.question)}'
            f'<div class="ux-key-steps">{steps}</div>'
        )
    return printable_page(f"{lesson.title}: answer key", html, _STYLE)


def _asked(part: Part, number: int, is_key: bool) -> str:
    question = part.question
    html = f'<span class="ux-question-number">{number}</span>'
    html += "" if is_key else reading_html(part)
    html += question_html(question)
    # The key shows a text that was to be written as the answer, and not twice.
    is_revealed = is_key and question.starter is None
    html += "".join(map(_problem, question.problem(is_revealed)))
    if question.starter and not is_key:
        html += listing(question.starter, "The text to start from")
    return html


def _problem(problem: exhibits.Problem) -> str:
    match problem:
        case exhibits.ShownText(text, flagged):
            return listing(text, "The text for this question", flagged=flagged)
        case exhibits.ShownEquation(analysis, place):
            equation = analysis.equations[place]
            html = typeset_model_equation(equation.node, set())
            return (
                f'<div class="ux-card">{html}{EquationPicture(analysis, equation).leaves()}</div>'
            )


def _room(question: Question) -> str:
    """Where the student works. A question that offers a ledger at its second try has one here."""
    little, blank = '<div class="ux-room ux-small"></div>', _blanks("Answer")
    if isinstance(question, WorkingQuestion):
        return little + _empty_ledger(question, has_bases=True)
    if question.starter is not None:
        return '<div class="ux-room ux-large"></div>'
    if isinstance(question.retry, WorkingQuestion):
        return little + _empty_ledger(question.retry, has_bases=False) + blank
    return (little if question.choices else '<div class="ux-room"></div>') + blank


def _blanks(*labels: str) -> str:
    return paragraph("".join(f"<span>{label}</span>" for label in labels), "blanks")


def _empty_ledger(question: WorkingQuestion, has_bases: bool) -> str:
    ledger = question.ledger
    bases = ledger.columns if has_bases else [""] * max(_OPEN_COLUMNS, len(ledger.columns))
    labels = [sentence_html(code(row.term.reference or "")) for row in ledger.rows]
    given = [
        [
            text_html(number_text(value.scale, 6)),
            *(text_html(exponent_text(value.bases[base])) for base in bases),
        ]
        for value in ledger.values[: question.rows_given]
    ]
    rows = [
        [label, *(given[place] if place < len(given) else [""] * (len(bases) + 1))]
        for place, label in enumerate([*labels, "Total"])
    ]
    headings = ["unit", "scale", *map(text_html, bases)]
    advice = "" if has_bases else "Give each base unit a column. "
    advice += "Scales multiply, and exponents add."
    return table("Ledger", headings, rows, "ux-empty-ledger") + paragraph(advice, "muted")


def _steps(working: exhibits.Working, said: set[str]) -> str:
    match working:
        case exhibits.WorkedFindings(analysis, findings):
            return findings_explained(analysis, findings)
        case exhibits.WorkedReduction(analysis, units):
            return printed_story(analysis, units, said)
        case exhibits.WorkedGenerations(analysis, units):
            return graph_in_words(analysis, list(analysis.ancestry(units)))
        case exhibits.WorkedEquation(analysis, place):
            picture = EquationPicture(analysis, analysis.equations[place])
            return printed_deck(equation_deck(picture), said) + picture.verdict()
        case exhibits.WorkedSimplification(_, simplification):
            first, *steps, _ = simplification_deck(simplification).slides
            formula = first._replace(title="The formula", sentence="")
            return printed_deck(Deck([formula, *steps]), said)
