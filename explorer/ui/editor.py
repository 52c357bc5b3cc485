"""The editors: one for the student's own text, and one for answers.

The student's text belongs to `bridge`. While their editor is on the page it carries the edits, so
that a page can redraw only the fragment that holds it.
"""

import zlib
from collections.abc import Callable
from typing import Literal

import streamlit as st

from explorer.analysis import Analysis, examine
from explorer.cellml.model import Model
from explorer.cellml.notations.notation import CELLML_TEXT, SBML
from explorer.editing.glossary import glossary
from explorer.editing.marks import MOST_MARKS, mark, marks_of
from explorer.sharing import encodable
from explorer.teaching.questions.question import LONGEST_ANSWER
from explorer.ui import bridge
from explorer.ui.components import mount, sent
from explorer.ui.panels import panel
from explorer.ui.session import session
from explorer.workspace import Workspace

_MOST_ANSWERS_KEPT = 100


def show_editor(lines: list[int] | None, moves: int, jumps: bool) -> None:
    """`lines` are marked as chosen. With `jumps`, they come into view whenever `moves` changes."""
    space = session().workspace
    data: dict[str, object] = {
        "marks": [],
        "summary": "",
        "vocabulary": None,
        "isHalfTyped": False,
        "selectedLines": lines,
        "moves": moves,
        "jumps": jumps,
        "destination": space.destination and space.destination._asdict(),
        "addition": session().addition,
        "receipt": bridge.receipt(),
    }
    # The editor stays whatever else fails, as it is the way to change the text.
    with panel("What was found in the text"):
        data |= _results(space)
    data["vocabulary"] = data["vocabulary"] or glossary(examine(""), [])
    mount("editor/own_text", "editor", data, on_edit_change=lambda: bridge.receive_edit("editor"))


def lines_of(analysis: Analysis, model: Model | None, at: int) -> list[int] | None:
    """The first and last lines of an element, if it is in the editor's text."""
    if model is not analysis.model:
        return None
    return [analysis.source.line(offset) for offset in model.locator.element(at)]


def _results(space: Workspace) -> dict[str, object]:
    analysis = space.analysis
    is_half_typed = space.is_half_typed and not space.is_empty
    if space.is_empty:
        words = "Press Ctrl+Space for suggestions."
    elif is_half_typed:
        words = "This part is checked when you finish it, or pause."
    else:
        words = f"No mistakes found in the units. {_read_as(analysis.model)}"
    return {
        "marks": marks_of(analysis, space.waiting.findings, space.stamp),
        "summary": words,
        "vocabulary": glossary(analysis, [] if session().is_trying else analysis.own),
        "isHalfTyped": is_half_typed,
    }


def _read_as(model: Model) -> str:
    if model.locator.notation is SBML:
        return "This is SBML, whose equations are not checked."
    if model.locator.notation is CELLML_TEXT:
        return "This is CellML Text."
    if model.states_version:
        return f"This is CellML {model.version}."
    return f"It is read as CellML {model.version}."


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
    text = held_answer(key, start)
    answer = examine(text)
    errors = [each for each in answer.findings if each.severity == "error" and text.strip()]
    data = {
        "text": text,
        "keptAs": kept_as,
        "label": label,
        "marks": [mark(answer.source, each) for each in errors[:MOST_MARKS] if marks == "errors"],
        "summary": "Press Ctrl+Space for suggestions."
        if answer.model.notation is CELLML_TEXT
        else "Type < or press Ctrl+Space for suggestions.",
        "vocabulary": glossary(answer, []),
        "selectedLines": None,
    }
    mount_answer("editor/answer", key, data, on_submit)
    return text


def held_answer(key: str, start: str) -> str:
    """The text for a box that is about to be drawn: `start`, until something is typed in it."""
    answers = _answers()
    if len(answers) > _MOST_ANSWERS_KEPT:
        del answers[next(iter(answers))]
    answers.setdefault(key, start)
    answers[key] = typed_answer(key)
    return answers[key]


def mount_answer(script: str, key: str, data: object, on_submit: Callable[[], None]) -> None:
    """An editor or a ledger, whose script sends `text` and `submit`."""

    def keep() -> None:
        _answers()[key] = typed_answer(key)

    mount(script, _component_key(key), data, on_text_change=keep, on_submit_change=on_submit)


def typed_answer(key: str) -> str:
    """What an editor or a ledger holds now. A callback may ask."""
    text = sent(_component_key(key), "text")
    return encodable(text[:LONGEST_ANSWER]) if isinstance(text, str) else _answers().get(key, "")


def _answers() -> dict[str, str]:
    """Kept apart from the component, whose state is dropped once it leaves the page."""
    answers: dict[str, str] = st.session_state.setdefault("typed_answers", {})
    return answers


def _component_key(key: str) -> str:
    # Streamlit forbids `__` in a component's key.
    return f"answer_editor_{zlib.crc32(key.encode())}"
