"""Asks a question, marks the answer, and shows the working. Lessons and practice share it."""

from dataclasses import dataclass

import streamlit as st

from explorer.render.cards import answer_card
from explorer.render.equation_list import in_reading_order
from explorer.render.equation_maths import typeset_model_equation
from explorer.render.equation_picture import EquationPicture
from explorer.render.markup import listing, notice, sentence_html, text_html
from explorer.render.slides import simplification_deck
from explorer.sharing import Shared
from explorer.teaching.questions import Question, Verdict
from explorer.ui.components import show_maths
from explorer.ui.equation_view import show_equation
from explorer.ui.graph import show_generations
from explorer.ui.session import session
from explorer.ui.shell import explorer_button, go_to
from explorer.ui.stepper import show_reduction, show_stepper
from explorer.wording.numbers import number_text
from explorer.wording.sentences import (
    say,
)

_MOST_ATTEMPTS_KEPT = 400
_VIEW = "working"
_PLACEHOLDERS = {
    "reduction": "such as kg m^2 s^-1",
    "scale": "such as 0.002, 2e-3 or 2 x 10^-3",
    "simplify": "a number, and any units",
    "balance": "yes or no",
}
_STARTER = '<units name="mine">\n  <unit units="metre"/>\n</units>'


@dataclass
class Attempt:
    answer: str = ""
    verdict: Verdict | None = None
    wrong_tries: int = 0
    hinted: bool = False
    revealed: bool = False
    # Answered rightly before the working was shown.
    solved: bool = False


def attempt_at(key: str) -> Attempt:
    attempts: dict[str, Attempt] = st.session_state.setdefault("attempts", {})
    if len(attempts) > _MOST_ATTEMPTS_KEPT:
        del attempts[next(iter(attempts))]
    return attempts.setdefault(key, Attempt())


def show_problem(question: Question, attempt: Attempt) -> None:
    if question.kind == "balance":
        analysis = question.analysis
        first = analysis.equations[in_reading_order(analysis.equations)[0]]
        html = typeset_model_equation(first.node, set()) + EquationPicture(analysis, first).leaves()
        show_maths(f'<div class="ux-card ux-large">{html}</div>', "asked")
    elif question.xml and (question.kind != "write" or attempt.revealed):
        line = question.analysis.source.line
        flagged = [line(fault.span.start) for fault in question.faults] if attempt.revealed else []
        xml = listing(question.xml, "The XML for this question", flagged=flagged)
        st.html(f'<div class="ux-large">{xml}</div>')


def ask(question: Question, key: str, tries: int) -> None:
    """After `tries` wrong answers the working is shown."""
    attempt, field = attempt_at(key), f"answer_{key}"

    def check() -> None:
        attempt.answer = st.session_state[field]
        attempt.verdict = verdict = question.mark(attempt.answer)
        attempt.wrong_tries += verdict.right is False
        attempt.solved |= bool(verdict.right) and not attempt.revealed
        attempt.hinted |= attempt.wrong_tries > 1
        attempt.revealed |= bool(verdict.right) or attempt.wrong_tries >= tries

    # A form lets Enter submit, but would forget XML that was typed and not yet checked.
    writing = question.kind == "write"
    button = st.button if writing else st.form_submit_button
    with st.container(border=True) if writing else st.form(f"form_{key}"):
        st.html(f'<p class="ux-question">{sentence_html(question.prompt)}</p>')
        if writing:
            st.text_area("Your answer", _STARTER, 130, 5000, field, persist_state="session")
        else:
            placeholder = _PLACEHOLDERS.get(question.kind, "a whole number")
            st.text_input(
                "Your answer",
                attempt.answer,
                key=field,
                placeholder=placeholder,
                autocomplete="off",
            )
        with st.container(horizontal=True):
            button("Check", type="primary", on_click=check)
            if not attempt.revealed and not attempt.hinted:
                button("Hint", on_click=setattr, args=(attempt, "hinted", True))
            if not attempt.revealed:
                button("Show the working", on_click=setattr, args=(attempt, "revealed", True))
    if feedback := _feedback(question, attempt):
        st.html(feedback)


def _feedback(question: Question, attempt: Attempt) -> str:
    verdict, html = attempt.verdict, ""
    if verdict and verdict.right:
        return notice("right", "<strong>That’s right.</strong>")
    if verdict and verdict.right is None:
        html = notice("note", sentence_html(verdict.message))
    elif verdict:
        words = f"<strong>Not quite.</strong> {sentence_html(verdict.message)}"
        if slip := verdict.misconception:
            words += f"<p><strong>{slip.name}.</strong> {sentence_html(say(slip.explanation))}</p>"
        html = notice("warning", words)
    if attempt.revealed and question.kind != "write":
        answer = number_text(question.value.scale) if question.kind == "scale" else question.answer
        return html + notice("note", f"The answer is <strong>{text_html(answer)}</strong>.")
    if attempt.hinted and not attempt.revealed:
        html += notice("note", f"<strong>Hint.</strong> {sentence_html(question.hint, True)}")
    return html


def show_working(question: Question, key: str) -> None:
    view = session().view(_VIEW)
    if st.session_state.get("working_of") != key:
        st.session_state["working_of"] = key
        view.select(question.about or None)
    if question.kind == "simplify":
        show_stepper(simplification_deck(question.simplification), _VIEW, key)
        st.button("Open in Simplify", on_click=_open_in_simplify, args=(question.expression,))
        return
    analysis = question.analysis
    if question.kind == "balance":
        show_equation(
            analysis, in_reading_order(analysis.equations)[0], _VIEW, is_current_text=False
        )
    elif units := view.units_in(analysis):
        faults = question.faults[:5] if question.kind == "mistake" else []
        for fault in faults:
            line = analysis.source.line(fault.span.start)
            words = sentence_html(say("{} {}", fault.message, fault.mistake.why))
            st.html(notice(fault.severity, f"<strong>Line {line}.</strong> {words}"))
        graph, steps = st.columns(2)
        with graph:
            show_generations(analysis, units, _VIEW, extent="ancestry")
            st.html(answer_card(analysis, units, _VIEW))
        with steps:
            show_reduction(analysis, units, _VIEW)
    shared = Shared(question.xml, selected=question.about or None)
    explorer_button(shared)


def _open_in_simplify(expression: str) -> None:
    st.session_state["expression"] = expression
    go_to("simplify")


def _show_progress(marks: list[tuple[bool, bool]], current: int, noun: str) -> None:
    """`marks` says of each question whether it was solved, and whether it was seen through."""
    dots = "".join(
        f'<span class="ux-dot{" ux-solved" * solved}{" ux-here" * (place == current)}">'
        f"{'✓' if solved else '–' if seen else place + 1}</span>"
        for place, (solved, seen) in enumerate(marks)
    )
    words = f"{noun} {current + 1} of {len(marks)} · {sum(solved for solved, _ in marks)} right"
    st.html(
        f'<div class="ux-progress"><span aria-hidden="true">{dots}</span> {words}</div>',
        width="content",
    )


def page_through(key: str, noun: str, attempts: list[Attempt]) -> int:
    """Previous and next buttons round the progress. Returns the current place."""
    places: dict[str, int] = st.session_state.setdefault("places", {})
    count = len(attempts)
    place = min(places.get(key, 0), count - 1)
    with st.container(horizontal=True, vertical_alignment="center", width="content", gap="xsmall"):
        for label, step, icon in (("Previous", -1, "arrow_back"), ("Next", 1, "arrow_forward")):
            st.button(
                f"{label} {noun.lower()}",
                icon=f":material/{icon}:",
                disabled=not 0 <= place + step < count,
                type="primary" if step > 0 and attempts[place].revealed else "secondary",
                on_click=places.update,
                args=({key: place + step},),
                key=label,
            )
        _show_progress([(attempt.solved, attempt.revealed) for attempt in attempts], place, noun)
    return place
