"""The form in which a teacher writes a lesson: its title, its list of questions, and its files."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.render.markup import notice, paragraph
from explorer.teaching.authoring.drafts import MOST_PARTS, Draft, LessonError, Written
from explorer.teaching.authoring.shelf import BLANK, NEW_PART
from explorer.teaching.course.lesson_files import UNTITLED, Lesson, read_draft
from explorer.teaching.questions import KINDS
from explorer.ui.authoring.boxes import show_boxes, text_box
from explorer.ui.authoring.desk import TITLE, desk
from explorer.ui.authoring.handing_out import file_button, link_button, not_ready, print_button
from explorer.ui.authoring.preview import show_preview, show_steps
from explorer.ui.authoring.starting import start_button
from explorer.ui.components import mount
from explorer.ui.course.choosing import file_box, keep_own, open_lesson
from explorer.ui.labels import plain_label
from explorer.ui.live.choosing import run_in_class
from explorer.ui.session import session
from explorer.wording.sentences import counted, shorten

_NOT_KEPT = "This browser is not keeping your draft. Download its file before you leave."
_LONGEST_LABEL = 26
_DRAFTS = "drafts"


def wants_form() -> bool:
    return st.query_params.get("view") == "write"


def open_form(draft: Draft | None = None) -> None:
    """On this draft, or else on the one that was open last."""
    if draft:
        desk().open(draft)
    st.query_params.from_dict({"view": "write"})


def show_form() -> None:
    current = desk()
    current.take_typing()
    # Working out the question can fill in a box, and the rest must see that.
    tools, questions = st.container(), st.container()
    writing, previewing = st.columns(2, gap="medium")
    with writing, st.container(key="writing"):
        _show_kind()
        show_boxes()
    with previewing:
        question = show_preview()
    with tools:
        _show_tools()
    with questions:
        _show_questions()
    if question:
        show_steps(question)
    mount("authoring/typing", "typing", None)
    current.save()


def _button(label: str, act: Callable[[], object], **options: Any) -> None:
    def press() -> None:
        desk().take_typing()
        act()

    st.button(label, on_click=press, **options)


def _show_tools() -> None:
    current = desk()
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="form_tools"):
        text_box(TITLE, "Title of the lesson", current.draft.title, UNTITLED)
        link_button(current.lesson)
        _button("Run the class", partial(_if_ready, run_in_class))
        _button("Try it as a student", partial(_if_ready, lambda each: open_lesson(keep_own(each))))
        print_button(current.lesson)
        box = st.popover("Drafts and files", key=_DRAFTS, on_change="rerun")
    if box.open:
        with box:
            _show_drafts()
    if not current.is_kept:
        st.html(notice("warning", _NOT_KEPT))


def _if_ready(act: Callable[[Lesson], None]) -> None:
    try:
        act(desk().lesson())
    except LessonError as error:
        session().problem = not_ready(error)


def _show_drafts() -> None:
    def open_draft(draft: Draft) -> None:
        st.session_state[_DRAFTS] = False
        desk().open(draft)

    with st.container(horizontal=True, gap="xsmall"):
        st.button("New lesson", on_click=open_draft, args=(BLANK,))
        file_button(desk().draft)
    file_box("draft_file", lambda content: open_draft(read_draft(content)))
    if earlier := desk().shelf.earlier:
        st.html(paragraph("Earlier drafts in this browser", "muted"))
    for place, draft in enumerate(earlier):
        label = f"{shorten(draft.title or UNTITLED, 50)} ({counted(len(draft.parts), 'question')})"
        st.button(plain_label(label), f"earlier_{place}", on_click=open_draft, args=(draft,))


def _show_questions() -> None:
    current = desk()
    is_full = len(current.draft.parts) >= MOST_PARTS
    with st.container(horizontal=True, gap="xsmall", key="form_questions"):
        for place, written in enumerate(current.draft.parts):
            _question_button(place, written)
        _button("Add a question", partial(_add, NEW_PART), icon=":material/add:", disabled=is_full)
        start_button(_add, is_full)
        if current.removed:
            _button("Put back the removed question", _put_back, type="tertiary", disabled=is_full)


def _question_button(place: int, written: Written) -> None:
    current = desk()
    try:
        words, icon = str(current.part(written, place + 1).question.prompt.unquoted()), None
    except LessonError:
        words, icon = written.get("prompt", "Unfinished"), ":material/edit:"
    label = f"{place + 1}. {shorten(' '.join(written.get('title', words).split()), _LONGEST_LABEL)}"
    _button(
        plain_label(label),
        lambda: current.show(replace(current.shelf, place=place)),
        key=f"question_{place}",
        icon=icon,
        type="primary" if place == current.place else "secondary",
    )


def _add(written: Written) -> None:
    """A question that is started from another takes the place of an empty one."""
    current = desk()
    current.take_typing()
    shelf, parts = current.shelf, current.draft.parts
    if written != NEW_PART and current.written == NEW_PART:
        draft = current.draft.spliced(current.place, current.place + 1, written)
        current.show(replace(shelf, draft=draft))
    else:
        current.show(shelf.adding(len(parts), written))


def _remove() -> None:
    current = desk()
    if current.written != NEW_PART:
        current.removed = current.place, current.written
    current.show(current.shelf.removing())


def _put_back() -> None:
    current = desk()
    if current.removed:
        current.show(current.shelf.adding(*current.removed))
        current.removed = None


def _show_kind() -> None:
    current = desk()
    key, last = f"kind_{current.revision}", len(current.draft.parts) - 1
    # The commonest kind comes first.
    kinds = list(dict.fromkeys([NEW_PART["ask"], *KINDS]))
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="form_kind"):
        st.selectbox(
            "Kind of question",
            kinds,
            kinds.index(current.written["ask"]),
            lambda word: KINDS[word].title,
            key=key,
        )
        current.boxes["ask"] = lambda: st.session_state.get(key)
        for label, step, end in (("Move earlier", -1, 0), ("Move later", 1, last)):
            _button(label, partial(_move, step), disabled=current.place == end)
        _button("Remove", _remove)


def _move(step: int) -> None:
    desk().show(desk().shelf.moving(step))
