"""A box for each key of a part. The fields of its kind of question say what they are."""

from collections.abc import Mapping

import streamlit as st

from explorer.analysis import examine
from explorer.editing.adding import add_units
from explorer.limits import LimitError
from explorer.render.markup import notice, paragraph, text_html
from explorer.teaching.authoring.drafts import fields_by_key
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


def _needed() -> dict[str, str]:
    """The label of each key that this kind of question cannot do without."""
    kind = KINDS[desk().written["ask"]]
    keyed = fields_by_key(kind).items()
    return {key: each.metadata.get("label", key) for key, each in keyed if each.name in kind.needs}


def first_unfilled() -> str | None:
    return next((label for key, label in _needed().items() if not desk().written.get(key)), None)


def show_boxes() -> None:
    """The teacher's words come first, and then what is needed or is special to this kind."""
    fields = fields_by_key(KINDS[desk().written["ask"]])
    boxes = _OF_EVERY_PART | {key: {"label": key, **each.metadata} for key, each in fields.items()}
    _show_box("prompt", boxes.pop("prompt") | {"box": "text"})
    for key, each in fields.items():
        if key in _needed() or not hasattr(Question, each.name):
            _show_box(key, boxes.pop(key))
    with st.expander("Heading, text, hint and more", key="more_boxes"):
        for key, words in boxes.items():
            _show_box(key, words)


def _show_box(key: str, words: Mapping[str, str]) -> None:
    text, box = desk().written.get(key, ""), words.get("box", "line")
    if box == "units":
        _units_box(key, words["label"])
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
    desk().boxes[key] = lambda: st.session_state.get(name)


def _editor(key: str, label: str, text: str) -> None:
    """It cuts a long text short and forgets an old one, and the draft must take neither."""
    current, longest = desk(), LONGEST_ANSWER
    name = f"written_{key}_{current.revision}"
    st.html(paragraph(text_html(label), "box-label"))
    if len(typed := answer_editor(name, text, label=label)) < longest:
        current.write(key, typed)
    else:
        st.html(notice("error", f"This is not kept: the box holds {longest:,} characters."))
    current.boxes[key] = lambda: new if 0 < len(new := typed_answer(name)) < longest else None


def _units_box(key: str, label: str) -> None:
    """Where the question needs units, it follows the text's last until the teacher chooses."""
    current = desk()
    analysis = examine(current.written.get("xml", ""))
    names = [analysis.labels[units.key] for units in analysis.own]
    name, state = f"chosen_{current.revision}", st.session_state
    asked = current.written.get(key)
    is_ours = asked in (None, state.get(f"guess_{name}"))
    if key in _needed() and names and is_ours and asked not in analysis.by_label:
        state[f"guess_{name}"] = names[-1]
        current.write(key, names[-1])
    state[name] = current.written.get(key, "")
    choices = dict.fromkeys([*([] if key in _needed() else [""]), *names, state[name]])
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        st.selectbox(label, choices, key=name, on_change=lambda: desk().write(key, state[name]))
        st.text_input(
            "Or have units defined for you",
            key=f"new_{name}",
            placeholder="such as mL/min",
            on_change=lambda: _define(key, state[f"new_{name}"]),
        )


def _define(key: str, expression: str) -> None:
    current = desk()
    try:
        xml, name = add_units(examine(current.written.get("xml", "")), expression)
    except (UserError, LimitError) as error:
        session().problem = error.message if isinstance(error, UserError) else say("{}", error)
    else:
        current.write("xml", xml)
        current.write(key, name)
        current.show(current.draft, current.place)
