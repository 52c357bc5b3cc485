"""A question's right answer and its likely wrong ones, for the form and for the printed key."""

from explorer.render.markup import listing, notice, paragraph, paragraphs_html, sentence_html, table
from explorer.teaching.course.lesson_files import Part
from explorer.teaching.questions.question import Question, WrongAnswer
from explorer.wording.sentences import code, say

_MOST_WRONG = 6


def right_answer_html(part: Part) -> str:
    answer = part.question.shown_answer
    if answer:
        html = paragraph(f"The answer is <strong>{sentence_html(answer)}</strong>.")
    else:
        html = paragraph("One right answer:") + listing(part.question.answer, "One right answer")
    return notice("right", html + paragraphs_html(part.explanation))


def wrong_answers_html(question: Question) -> str:
    wrong = question.wrong_answers
    if not wrong:
        return ""
    headings = ("Wrong answer", "What it shows")
    html = table("Common wrong answers", headings, map(_row, wrong[:_MOST_WRONG]), "ux-wrong")
    if len(wrong) > _MOST_WRONG:
        html += paragraph(f"It recognises {len(wrong) - _MOST_WRONG} more.", "muted")
    return html


def _row(wrong: WrongAnswer) -> tuple[str, str]:
    verdict, slip = wrong.verdict, wrong.verdict.misconception
    name = f"<strong>{sentence_html(say('{}.', slip.name))}</strong> " if slip else ""
    why = verdict.feedback or say(slip.explanation if slip else "No one slip in particular.")
    return sentence_html(verdict.meaning or code(wrong.answer)), name + sentence_html(why)
