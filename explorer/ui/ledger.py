"""The ledger that a student fills in: as the answer to a question, or freely, on any definition."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from explorer.render.course.feedback import question_html, verdict_html
from explorer.render.ledger import Sheet
from explorer.render.markup import action, notice, sentence_html
from explorer.teaching.questions.working import WorkingQuestion, ledger_of
from explorer.ui.editor import held_answer, mount_answer, typed_answer
from explorer.ui.session import session
from explorer.wording.sentences import say
from explorer.wording.units import equals_text

_MOST_KEPT = 100


def ledger_box(
    sheet: Sheet,
    key: str,
    start: str = "",
    on_submit: Callable[[], None] | None = None,
    is_asked_for: bool = False,
    kept_as: str = "",
) -> str:
    """Enter in the last cell calls `on_submit`. Without that, the server hears nothing of the
    answer, and a script may read it from the hidden input `.ux-answer-text`. A ledger that a
    button has asked for comes into view, and takes the focus from it. With `kept_as`, the
    browser's tab keeps the cells under that name through a reload."""
    ledger, text = sheet.question.ledger, held_answer(key, start)
    data = {
        "html": sheet.to_fill(),
        "cells": ledger.cells_of(text),
        "keptAs": kept_as,
        "marked": ledger.cells_of(sheet.answer) if sheet.verdict else None,
        "lit": sheet.lit,
        "blamed": sheet.blamed,
        "isAskedFor": is_asked_for,
        "isReported": on_submit is not None,
    }
    mount_answer("ledger/ledger", key, data, on_submit or (lambda: None))
    return text


def is_solved(question: WorkingQuestion) -> bool:
    """Whether the student has got it right in `work_freely`."""
    return question.mark(_checked().get(_free_key(question), "")).outcome == "right"


def with_earlier_definitions(sheet: Sheet, view: str) -> Sheet:
    """Each row that uses one can open it in `view`, and then shows what the student found."""
    analysis, extras = sheet.question.analysis, {}
    for place, row in enumerate(sheet.question.ledger.rows):
        if place < sheet.question.rows_given or not (earlier := ledger_of(analysis, row.parent)):
            continue
        if is_solved(earlier):
            found = say("You found that {}.", equals_text(row.parent.name, earlier.value))
            extras[place] = f"<span>{sentence_html(found)}</span>"
        else:
            route = {"view": view, "from": sheet.question.about, "label": earlier.about}
            words = sentence_html(say("Work out `{}` first", row.parent.name))
            extras[place] = action(words, "ux-link", do="inside", step=0, **route)
    return replace(sheet, extras=extras)


def work_freely(question: WorkingQuestion, view: str) -> None:
    """With every help, as many tries as it takes, and nothing kept in the student's progress."""
    key, checked = _free_key(question), _checked()
    answer = checked.get(key)
    verdict = None if answer is None else question.mark(answer)
    is_right = verdict is not None and verdict.outcome == "right"

    def check() -> None:
        checked[key] = typed_answer(key)

    sheet = Sheet(question, answer or "", verdict, range(len(question.ledger.filled)))
    with st.container(border=True, key="free_ledger"):
        st.html(question_html(question))
        ledger_box(with_earlier_definitions(sheet, view), key, "", check, is_asked_for=True)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("Check", type="secondary" if is_right else "primary", on_click=check)
            if trail := session().view(view).trail:
                words = sentence_html(say("↩ Back to `{}`", trail[-1][0]))
                st.html(action(words, "ux-link", do="back", view=view), width="content")
            if is_right:
                found = sentence_html(equals_text(question.units.name, question.value))
                st.html(notice("right", f"<strong>That’s right.</strong> {found}."))
            elif verdict and not verdict.cell:
                st.html(verdict_html(verdict))


def _free_key(question: WorkingQuestion) -> str:
    """The cells outlast any edit of the definition that leaves them a place."""
    ledger = question.ledger
    return repr((question.about, [row.term.reference for row in ledger.rows], ledger.columns))


def _checked() -> dict[str, str]:
    """What each free ledger held when it was last checked."""
    answers: dict[str, str] = st.session_state.setdefault("checked_ledgers", {})
    if len(answers) > _MOST_KEPT:
        del answers[next(iter(answers))]
    return answers
