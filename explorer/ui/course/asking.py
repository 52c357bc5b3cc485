"""Asks a question, marks the answer, and shows the working. Lessons and practice share it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import streamlit as st

from explorer.analysis import examine
from explorer.render.course.feedback import feedback_html
from explorer.render.markup import notice, section_title, sentence_html
from explorer.teaching.course.attempts import Attempt
from explorer.teaching.questions import Question, Verdict
from explorer.teaching.questions.about_faults import FaultQuestion
from explorer.teaching.questions.question import LONGEST_ANSWER
from explorer.ui.components import mount
from explorer.ui.course.exhibits import show_problem, show_text, show_working
from explorer.ui.course.paging import Pager
from explorer.ui.course.saving import progress, saving
from explorer.ui.editor import answer_editor, typed_answer
from explorer.ui.graph import show_generations
from explorer.ui.session import session
from explorer.wording.sentences import say

_DRAFT_VIEW = "draft"


class Reply(NamedTuple):
    """The last thing that the student did. Progress leaves out an answer that was sent back."""

    number: int = 0
    box: str = ""
    verdict: Verdict | None = None


@dataclass(frozen=True)
class Asking:
    question: Question
    pager: Pager

    @property
    def attempt(self) -> Attempt:
        return progress()[self.pager.key]

    @property
    def asked(self) -> Question:
        return self.attempt.asked(self.question)

    @property
    def box(self) -> str:
        """The key of the box for the answer."""
        return f"answer_{self.pager.key}_{self.asked.kind}_{saving().revisions[self.pager.key]}"

    def show(self, reading: str, explanation: str, way_on: Callable[[], None]) -> None:
        """`reading` stands above the problem, and `explanation` follows the answer. Both are HTML.

        The stylesheet puts the three containers in two columns, or on a phone in this order.
        """
        is_open = self.attempt.is_open
        with st.container(key="asking"):
            with st.container(key="reading"):
                if reading:
                    st.html(f'<div class="ux-prose">{reading}</div>')
                if self.question.problem(revealed=False):
                    show_problem(self.question, revealed=not is_open)
            with st.container(key="answering"):
                draft = self._show_question()
                self._show_feedback("" if is_open else explanation)
                with st.container(key="way_on", horizontal=True):
                    way_on()
            with st.container(key="result"):
                if self.asked.starter is not None and not is_open:
                    st.html(section_title("One right answer"))
                    show_text(self.asked.answer, "One right answer")
                elif draft is not None and not isinstance(self.asked, FaultQuestion):
                    _show_draft_graph(draft)
        keep_in_view(self.pager.key)
        if not is_open:
            with st.container(key="working"):
                st.html(section_title("The working"))
                show_working(self.question, self.pager.key)

    def _show_question(self) -> str | None:
        """Returns the text in the editor, if there is one."""
        asked, attempt, draft = self.asked, self.attempt, None
        # A form lets Enter submit, but the editor's text must arrive as it is typed.
        is_form = attempt.is_open and asked.starter is None
        button = st.form_submit_button if is_form else st.button
        with st.form(f"form_{self.box}") if is_form else st.container(border=True):
            st.html(f'<p class="ux-question">{sentence_html(asked.prompt)}</p>')
            typed = attempt.answers[-1] if attempt.answers else ""
            if asked.starter is not None:
                draft = self._show_editor(asked.starter)
            elif attempt.is_open:
                st.text_input(
                    "Your answer",
                    typed,
                    key=self.box,
                    placeholder=asked.placeholder,
                    autocomplete="off",
                )
            elif typed:
                st.html(sentence_html(say("You typed `{}`.", typed)))
            if attempt.is_open:
                with st.container(horizontal=True, gap="xsmall"):
                    button("Check", type="primary", on_click=self._check)
                    if not attempt.shows_hint:
                        button("Hint", on_click=self._hint)
                    button("Show the working", on_click=self._give_up)
                    if asked.starter and draft != asked.starter:
                        button("Start again", type="tertiary", on_click=self._start_again)
        return draft

    def _show_editor(self, starter: str) -> str:
        attempt = self.attempt
        kept = starter if attempt.draft is None else attempt.draft
        # Marks would point to the very mistake that is to be found.
        is_hunt = isinstance(self.asked, FaultQuestion)
        draft = answer_editor(
            self.box, kept, on_submit=self._check, marks="none" if is_hunt else "errors"
        )
        if draft != kept and len(draft) <= LONGEST_ANSWER:
            self._record(replace(attempt, draft=draft))
        return draft

    def _show_feedback(self, explanation: str) -> None:
        reply = _reply()
        latest = reply.verdict if reply.box == self.box else None
        verdict = latest or self.attempt.last_verdict(self.question)
        html = feedback_html(self.question, self.attempt, verdict)
        if explanation:
            html += f'<div class="ux-prose">{explanation}</div>'
        st.html(f'<div class="ux-feedback" tabindex="-1">{html}</div>')

    def _check(self) -> None:
        if not self.attempt.is_open:
            return
        is_line = self.asked.starter is None
        answer = st.session_state.get(self.box, "") if is_line else typed_answer(self.box)
        attempt, verdict = self.attempt.answered(self.question, answer)
        self._respond(attempt, verdict)

    def _hint(self) -> None:
        self._respond(replace(self.attempt, asked_for_hint=True))

    def _give_up(self) -> None:
        self._respond(self.attempt.given_up())

    def _start_again(self) -> None:
        self._record(replace(self.attempt, draft=None))
        saving().revisions[self.pager.key] += 1

    def _respond(self, attempt: Attempt, verdict: Verdict | None = None) -> None:
        self._record(attempt)
        st.session_state["reply"] = Reply(_reply().number + 1, self.box, verdict)

    def _record(self, attempt: Attempt) -> None:
        self.pager.stay()
        progress()[self.pager.key] = attempt


def keep_in_view(subject: str) -> None:
    """Scrolls to the top when `subject` changes, and to the feedback when there is a new reply."""
    mount("course/following", "following", {"subject": subject, "replies": _reply().number})


def _reply() -> Reply:
    reply: Reply = st.session_state.get("reply", Reply())
    return reply


def _show_draft_graph(draft: str) -> None:
    analysis = examine(draft)
    # A warning would say what to write.
    errors = [finding for finding in analysis.findings if finding.severity == "error"]
    analysis = replace(analysis, findings=errors, misnamed={})
    units = session().view(_DRAFT_VIEW).units_in(analysis)
    # A definition that is still empty would be drawn as a new base unit.
    if units and any(each.targets for each in analysis.own):
        show_generations(analysis, units, _DRAFT_VIEW)
    else:
        st.html(notice("note", "The graph of your answer appears here as you write it."))
