"""The ledger that a student fills in: as the answer to a question, or freely, on any definition."""

import zlib
from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from explorer.render.course.feedback import verdict_html
from explorer.render.ledger import Sheet
from explorer.render.markup import action, notice, sentence_html
from explorer.sharing import encodable
from explorer.teaching.questions.question import LONGEST_ANSWER
from explorer.teaching.questions.working import WorkingQuestion, ledger_of
from explorer.ui.components import mount, sent
from explorer.ui.session import session
from explorer.wording.sentences import say
from explorer.wording.units import equals_text

_MOST_KEPT = 100


def ledger_box(
    sheet: Sheet, key: str, start: str = "", on_submit: Callable[[], None] | None = None
) -> str:
    """Enter in the last cell calls `on_submit`. Without that, the server hears nothing of the
    answer, and a script may read it from the hidden input `.ux-answer-text`."""
    ledger, texts = sheet.question.ledger, _kept("typed_ledgers")
    texts.setdefault(key, start)
    text = texts[key] = typed_ledger(key)
    data = {
        "html": sheet.to_fill(),
        "cells": ledger.cells_of(text),
        "marked": ledger.cells_of(sheet.answer) if sheet.verdict else None,
        "lit": sheet.lit,
        "blamed": sheet.blamed,
        "isReported": on_submit is not None,
    }
    mount(
        "ledger/ledger",
        _component_key(key),
        data,
        on_text_change=lambda: texts.update({key: typed_ledger(key)}),
        on_submit_change=on_submit or (lambda: None),
    )
    return text


def typed_ledger(key: str) -> str:
    """What `ledger_box` holds now. A callback may ask."""
    text = sent(_component_key(key), "text")
    if isinstance(text, str):
        return encodable(text[:LONGEST_ANSWER])
    return _kept("typed_ledgers").get(key, "")


def with_earlier_definitions(sheet: Sheet, view: str) -> Sheet:
    """Each row that uses one can open it in `view`, and then shows what the student found."""
    analysis, extras = sheet.question.analysis, {}
    for place, row in enumerate(sheet.question.ledger.rows):
        if place < sheet.question.rows_given or not (earlier := ledger_of(analysis, row.parent)):
            continue
        checked = _kept("checked_ledgers").get(_free_key(earlier))
        if checked and earlier.mark(checked).outcome == "right":
            found = say("You found that {}.", equals_text(row.parent.name, earlier.value))
            extras[place] = f"<span>{sentence_html(found)}</span>"
        else:
            route = {"view": view, "from": sheet.question.about, "label": earlier.about}
            words = sentence_html(say("Work out `{}` first", row.parent.name))
            extras[place] = action(words, "ux-link", do="inside", step=0, **route)
    return replace(sheet, extras=extras)


def work_freely(question: WorkingQuestion, view: str) -> None:
    """With every help, as many tries as it takes, and nothing kept in the student's progress."""
    key, checked = _free_key(question), _kept("checked_ledgers")
    answer = checked.get(key)
    verdict = None if answer is None else question.mark(answer)
    is_right = verdict is not None and verdict.outcome == "right"

    def check() -> None:
        checked[key] = typed_ledger(key)

    st.html(f'<p class="ux-question">{sentence_html(say("Work out `{}`.", question.about))}</p>')
    sheet = Sheet(question, answer or "", verdict, range(len(question.ledger.filled)))
    ledger_box(with_earlier_definitions(sheet, view), key, on_submit=check)
    place = st.empty()
    if is_right:
        found = equals_text(question.units.name, question.value)
        place.html(notice("right", f"<strong>That’s right.</strong> {sentence_html(found)}."))
    elif verdict and not verdict.cell:
        place.html(verdict_html(verdict))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Check", type="secondary" if is_right else "primary", on_click=check)
        if trail := session().view(view).trail:
            words = sentence_html(say("↩ Back to `{}`", trail[-1][0]))
            st.html(action(words, "ux-link", do="back", view=view), width="content")


def _free_key(question: WorkingQuestion) -> str:
    """The cells outlast any edit of the definition that leaves them a place."""
    ledger = question.ledger
    return repr((question.about, [row.term.reference for row in ledger.rows], ledger.columns))


def _kept(name: str) -> dict[str, str]:
    """Apart from the component, whose state is dropped once it leaves the page."""
    texts: dict[str, str] = st.session_state.setdefault(name, {})
    if len(texts) > _MOST_KEPT:
        del texts[next(iter(texts))]
    return texts


def _component_key(key: str) -> str:
    # Streamlit forbids `__` in a component's key.
    return f"ledger_{zlib.crc32(key.encode())}"
