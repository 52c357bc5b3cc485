"""The form in which a teacher writes a lesson, beside what a student will see of it."""

from collections.abc import Callable

import streamlit as st

from explorer.render.authoring.printing import answers_html
from explorer.render.course.feedback import question_html, reading_html, verdict_html
from explorer.render.markup import notice, paragraph, section_title, sentence_html
from explorer.teaching.authoring.drafts import MOST_PARTS, Draft, LessonError, Written
from explorer.teaching.course.lesson_files import UNTITLED, Lesson, lesson_of, part_of, read_draft
from explorer.teaching.questions import KINDS, Question
from explorer.ui.authoring.boxes import first_unfilled, show_boxes, text_box
from explorer.ui.authoring.desk import BLANK, MOST_EARLIER, NEW_PART, TITLE, desk
from explorer.ui.authoring.handing_out import download_button, link_button, print_button
from explorer.ui.authoring.starting import start_button
from explorer.ui.components import mount
from explorer.ui.course.boxes import answer_box, boxed_answer, is_line
from explorer.ui.course.choosing import keep_own, lesson_file_box, open_lesson
from explorer.ui.course.exhibits import show_problem
from explorer.ui.labels import plain_label
from explorer.ui.live.choosing import run_in_class
from explorer.ui.session import session
from explorer.wording.sentences import counted, say, shorten


def open_form(draft: Draft | None = None) -> None:
    """On this draft, or else on the one that was open last."""
    if draft:
        desk().open(draft)
    st.query_params.from_dict({"view": "write"})


def show_form() -> None:
    # The tools are drawn last, as a box may fill itself in.
    tools = st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="form_bar")
    with st.container(horizontal=True, gap="xsmall", key="form_questions"):
        _list_questions()
    writing, previewing = st.columns(2, gap="medium")
    with writing, st.container(key="writing"):
        _show_kind()
        show_boxes()
    with previewing:
        _show_preview()
    with tools:
        text_box(TITLE, "Title of the lesson", desk().draft.title, UNTITLED)
        link_button(_lesson)
        st.button("Run the class", on_click=lambda: _if_ready(run_in_class))
        st.button("Try it out", on_click=lambda: _if_ready(lambda own: open_lesson(keep_own(own))))
        print_button(_lesson)
        with st.popover("Drafts"):
            _drafts()
    mount("authoring/typing", "typing", None)
    desk().save()


def _lesson() -> Lesson:
    return lesson_of(desk().draft)


def _if_ready(act: Callable[[Lesson], None]) -> None:
    try:
        act(_lesson())
    except LessonError as error:
        session().problem = error.for_the_form


def _drafts() -> None:
    with st.container(horizontal=True, gap="xsmall"):
        st.button("New lesson", on_click=open_form, args=(BLANK,))
        download_button("Download this lesson", desk().draft.to_toml, desk().draft.title, "toml")
    if earlier := desk().earlier:
        key = f"earlier_{desk().revision}"
        st.selectbox(
            "Back to an earlier draft",
            range(len(earlier)),
            None,
            lambda place: f"{place + 1}. {_described(earlier[place])}",
            key=key,
            on_change=lambda: open_form(earlier[st.session_state[key]]),
        )
    if len(earlier) >= MOST_EARLIER:
        full = "The list is full, so opening another lesson drops “{}”. Download it to keep it."
        st.html(notice("warning", sentence_html(say(full, _described(earlier[-1])))))
    lesson_file_box(lambda content: open_form(read_draft(content)))


def _described(draft: Draft) -> str:
    return f"{shorten(draft.title or UNTITLED, 40)}, {counted(len(draft.parts), 'question')}"


def _list_questions() -> None:
    current = desk()
    for place, part in enumerate(current.draft.parts):
        names = (part.get(key) for key in ("title", "prompt", "expression", "units"))
        name = " ".join(next(filter(None, names), KINDS[part["ask"]].title).split())
        st.button(
            plain_label(f"{place + 1}. {shorten(name, 26)}"),
            f"question_{place}",
            on_click=lambda to=place: current.show(desk().draft, to),
            type="primary" if place == current.place else "secondary",
        )
    if len(current.draft.parts) < MOST_PARTS:
        st.button("Add a question", icon=":material/add:", on_click=_add, args=(NEW_PART,))
        start_button(_add)
        if current.removed:
            st.button("Put back the removed one", type="tertiary", on_click=_put_back)
    if not current.is_kept:
        st.html(
            notice("warning", "This browser is not keeping your draft. Download it to keep it.")
        )


def _add(written: Written) -> None:
    """At the end, unless it can take the place of an empty question."""
    current = desk()
    is_in_place = written != NEW_PART and current.written == NEW_PART
    place = current.place if is_in_place else len(current.draft.parts)
    if place < MOST_PARTS:
        current.show(current.draft.spliced(place, place + 1, written), place)


def _put_back() -> None:
    if desk().removed:
        _add(desk().removed.pop())


def _move(step: int | None) -> None:
    """With no step, the question is removed."""
    current = desk()
    part, place = current.draft.parts[current.place], max(0, current.place + (step or 0))
    rest = current.draft.spliced(current.place, current.place + 1)
    if step is None and part != NEW_PART:
        current.removed.append(part)
    current.show(rest if step is None else rest.spliced(place, place, part), place)


def _show_kind() -> None:
    current, kinds = desk(), list(dict.fromkeys([NEW_PART["ask"], *KINDS]))
    key, last = f"kind_{current.revision}", len(current.draft.parts) - 1
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="form_kind"):
        index = kinds.index(current.written["ask"])
        st.selectbox("Kind of question", kinds, index, lambda word: KINDS[word].title, key=key)
        current.boxes["ask"] = lambda: st.session_state.get(key)
        for label, step, end in (("Move earlier", -1, 0), ("Move later", 1, last)):
            st.button(label, on_click=_move, args=(step,), disabled=current.place == end)
        st.button("Remove", on_click=_move, args=(None,))


def _show_preview() -> None:
    st.html(section_title("What the student sees"))
    try:
        part = part_of(desk().written, 1)
    except LessonError as error:
        empty = first_unfilled()
        advice = say("It appears here once you fill in “{}”.", empty) if empty else error.problem
        st.html(notice("note" if empty else "warning", sentence_html(advice)))
        return
    with st.container(border=True, key="preview"):
        if reading := reading_html(part):
            st.html(f'<div class="ux-prose">{reading}</div>')
        show_problem(part.question, revealed=False)
        _try_an_answer(part.question)
        st.html(paragraph(sentence_html(say("Hint: {}", part.question.hint)), "muted"))
    st.html(answers_html(part))


def _try_an_answer(question: Question) -> None:
    """Unlike a student, a teacher has any number of tries. The last is marked at each change."""
    key = f"try_{desk().revision}_{question.kind if is_line(question) else hash(question)}"

    def check() -> None:
        st.session_state["tried"] = {key: boxed_answer(question, key)}

    with st.form(f"form_{key}", border=False) if is_line(question) else st.container():
        st.html(question_html(question))
        answer_box(question, key, on_submit=check)
        (st.form_submit_button if is_line(question) else st.button)("Check", on_click=check)
    if key in (tried := st.session_state.get("tried", {})):
        st.html(verdict_html(question.mark(tried[key])))
