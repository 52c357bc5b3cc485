"""The editors: one for the student's own text, and one for answers.

The student's text travels through `bridge`; only what has been made of it comes this way.
"""

import zlib
from collections.abc import Callable
from typing import Literal

import streamlit as st

from explorer.analysis import Analysis, examine
from explorer.cellml.model import Model
from explorer.cellml.notations.notation import CELLML_TEXT, SBML
from explorer.cellml.reduction import Units
from explorer.editing.glossary import glossary
from explorer.editing.marks import mark
from explorer.render.findings.fixes import fix_button
from explorer.render.findings.panel import most_important, summary
from explorer.sharing import encodable
from explorer.ui.components import mount, sent
from explorer.ui.session import session

_MOST_MARKS = 300
_SHORT_TEXT = 60
_LONGEST_ANSWER = 20_000
_MOST_ANSWERS_KEPT = 100


def show_editor(analysis: Analysis, selected: Units | None) -> None:
    source, model, space = analysis.source, analysis.model, session().workspace
    held_back, marks = space.held_back, []
    for index, finding in most_important(analysis.findings, _MOST_MARKS):
        fix = finding.fix
        button = fix_button(fix, do="fix", index=index, stamp=space.stamp) if fix else ""
        marks.append(mark(source, finding, button, index in held_back))
    lines = None
    if selected and selected.definition and selected.model is model:
        lines = [source.line(offset) for offset in model.locator.element(selected.definition.at)]
    data = {
        "marks": marks,
        "summary": f"{summary(analysis.findings) or 'No mistakes found'}. {_read_as(model)}",
        "vocabulary": glossary(analysis, analysis.own),
        "selectedLines": lines,
        # The editor follows the selection, except where the selection has followed its caret.
        "moves": space.view.moves - space.moves_by_caret,
        # A short text opens at its top, where a sample says what it is about.
        "jumps": space.view.selected is not None or source.line(len(source.text)) > _SHORT_TEXT,
        "destination": space.destination and space.destination._asdict(),
        "addition": session().addition,
    }
    mount("editor/own_text", "editor", data)


def _read_as(model: Model) -> str:
    if model.locator.notation is SBML:
        return "This is SBML, and only its unit definitions are read."
    if model.locator.notation is CELLML_TEXT:
        return "This is CellML Text."
    if model.states_version:
        return f"The text says that it is CellML {model.version}."
    return f"The text names no version, so it is read as CellML {model.version}."


def answer_editor(
    key: str,
    start: str = "",
    on_submit: Callable[[], None] = lambda: None,
    marks: Literal["errors", "none"] = "errors",
    kept_as: str = "",
    label: str = "Your answer",
) -> str:
    """The box `Your answer`. Ctrl+Enter calls `on_submit`.

    It shows no warning, fix or reduction of the answer, as any of them could give it away. With
    `kept_as`, the browser's tab keeps the text under that name through a reload.
    """
    answers = _answers()
    if len(answers) > _MOST_ANSWERS_KEPT:
        del answers[next(iter(answers))]
    answers.setdefault(key, start)
    text = answers[key] = typed_answer(key)
    answer = examine(text)
    errors = [each for each in answer.findings if each.severity == "error" and text.strip()]
    data = {
        "text": text,
        "keptAs": kept_as,
        "label": label,
        "marks": [mark(answer.source, each) for each in errors[:_MOST_MARKS] if marks == "errors"],
        "summary": "Press Ctrl+Space for suggestions."
        if answer.model.notation is CELLML_TEXT
        else "Type < or press Ctrl+Space for suggestions.",
        "vocabulary": glossary(answer, []),
        "selectedLines": None,
    }
    mount(
        "editor/answer",
        _component_key(key),
        data,
        on_text_change=lambda: answers.update({key: typed_answer(key)}),
        on_submit_change=on_submit,
    )
    return text


def typed_answer(key: str) -> str:
    """What `answer_editor` holds now. A callback may ask."""
    text = sent(_component_key(key), "text")
    return encodable(text[:_LONGEST_ANSWER]) if isinstance(text, str) else _answers().get(key, "")


def _answers() -> dict[str, str]:
    """Kept apart from the component, whose state is dropped once it leaves the page."""
    answers: dict[str, str] = st.session_state.setdefault("typed_answers", {})
    return answers


def _component_key(key: str) -> str:
    # Streamlit forbids `__` in a component's key.
    return f"answer_editor_{zlib.crc32(key.encode())}"
