"""A box for each key of a part. The fields of its kind of question say what they are."""

from collections.abc import Mapping
from dataclasses import fields

import streamlit as st

from explorer.analysis import examine
from explorer.editing.adding import add_units
from explorer.limits import LimitError
from explorer.render.markup import notice, text_html
from explorer.sharing import encodable
from explorer.teaching.authoring.drafts import fields_by_key, without_sample
from explorer.teaching.questions import KINDS, Question
from explorer.teaching.questions.question import LONGEST_ANSWER
from explorer.ui.authoring.desk import desk
from explorer.ui.editor import answer_editor, typed_answer
from explorer.ui.session import session
from explorer.wording.sentences import UserError, say

# What a part has besides its question, described as a question's fields are.
_OF_EVERY_PART = {
    "title": {"label": "Heading"},
    "text": {"label": "Text to read first", "box": "text"},
    "explain": {"label": "Explanation, after the answer", "box": "text"},
}
_OF_EVERY_KIND = {each.name for each in fields(Question)} - {"wording"}


def described(kind: type[Question]) -> dict[str, Mapping[str, str]]:
    """By key, the `label`, `box` and `example` of each field. The teacher's words come first."""
    boxes = {key: {"label": key, **each.metadata} for key, each in fields_by_key(kind).items()}
    return {"prompt": boxes.pop("prompt") | {"box": "text"}, **boxes}


def needed(kind: type[Question]) -> list[str]:
    return [key for key, each in fields_by_key(kind).items() if each.name in kind.needs]


def show_boxes() -> None:
    current = desk()
    kind = KINDS[current.written["ask"]]
    boxes = described(kind) | _OF_EVERY_PART
    own = [key for key, each in fields_by_key(kind).items() if each.name not in _OF_EVERY_KIND]
    first = [key for key in boxes if key in (*own, *needed(kind))]
    for key in first:
        _show_box(key, boxes[key], key in needed(kind))
    with st.expander("Heading, text, hint and more", key="more_boxes", type="compact"):
        for key in _OF_EVERY_PART | boxes:
            if key not in first:
                _show_box(key, boxes[key], is_needed=False)


def _show_box(key: str, words: Mapping[str, str], is_needed: bool) -> None:
    text, box = without_sample(desk().written).get(key, ""), words.get("box", "line")
    if box == "units":
        _units_box(key, words["label"], is_needed)
    elif box == "cellml" and len(text) < LONGEST_ANSWER:
        _editor(key, words["label"], text)
    else:
        example = f"such as {words['example']}" if "example" in words else None
        text_box(key, words["label"], text, example, is_line=box == "line")


def text_box(key: str, label: str, text: str, example: str | None, is_line: bool = True) -> None:
    name = f"written_{key}_{desk().revision}"
    if is_line:
        st.text_input(label, text, key=name, placeholder=example, live=True, autocomplete="off")
    else:
        st.text_area(label, text, "content", key=name, placeholder=example)
    desk().boxes[key] = lambda: (
        encodable(st.session_state[name]) if name in st.session_state else None
    )


def _editor(key: str, label: str, text: str) -> None:
    name = f"written_{key}_{desk().revision}"
    st.html(f'<p class="ux-box-label" aria-hidden="true">{text_html(label)}</p>')

    def whole(typed: str) -> str | None:
        """The editor cuts a long text short, and the draft must never take that for the whole."""
        return typed if len(typed) < LONGEST_ANSWER else None

    if (typed := whole(answer_editor(name, text, label=label))) is None:
        limit = f"This text is too long to keep: the box holds {LONGEST_ANSWER:,} characters."
        st.html(notice("error", limit))
    else:
        desk().write(key, typed)
    # An editor that has been forgotten reads as empty.
    desk().boxes[key] = lambda: whole(typed_answer(name)) or None


def _units_box(key: str, label: str, is_needed: bool) -> None:
    """Where the question needs units, it starts with the last that the text defines."""
    current = desk()
    written = without_sample(current.written)
    analysis = examine(written.get("xml", ""))
    names = [analysis.labels[units.key] for units in analysis.own]
    if is_needed and names and written.get(key) not in analysis.by_label:
        current.write(key, names[-1])
    name, chosen = f"chosen_{key}_{current.revision}", current.written.get(key, "")
    st.session_state[name] = chosen
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        st.selectbox(
            label,
            dict.fromkeys([*([] if is_needed else [""]), *names, chosen]),
            format_func=lambda each: each or "None",
            key=name,
            on_change=lambda: current.write(key, st.session_state[name]),
        )
        st.text_input(
            "Or have units defined for you",
            key=f"{name}_new",
            placeholder="such as mL/min",
            on_change=lambda: _define(key, st.session_state[f"{name}_new"]),
            autocomplete="off",
        )


def _define(key: str, expression: str) -> None:
    current = desk()
    current.take_typing()
    try:
        xml, name = add_units(examine(without_sample(current.written).get("xml", "")), expression)
    except UserError as error:
        session().problem = error.message
    except LimitError as error:
        session().problem = say("{}", error)
    else:
        current.write("xml", xml)
        current.write(key, name)
        current.show(current.shelf)
