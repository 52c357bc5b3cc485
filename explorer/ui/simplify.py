"""The parts of the Simplify page."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from explorer.algebra.expression import Expression
from explorer.limits import LimitError
from explorer.render.markup import (
    listing,
    muted,
    notice,
    paragraph,
    result_card,
    section_title,
    sentence_html,
    text_html,
)
from explorer.sharing import Shared
from explorer.simplify.engine import Simplification, converted
from explorer.simplify.errors import SimplifyError
from explorer.simplify.examples import EXAMPLES, Example
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.outputs import as_cellml, in_base_units
from explorer.ui.shell import explorer_button
from explorer.wording.expressions import expression_text, is_exact
from explorer.wording.sentences import joined, printable


def read_inputs() -> tuple[str, list[str], bool]:
    """The expression, the user's rules, and whether to auto-range."""
    st.session_state.setdefault("expression", "3 inch N s / kg cm")
    expression = st.text_input(
        "Expression", key="expression", live=True, persist_state="session", autocomplete="off"
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        rules = st.text_input(
            "Your own rules, with ; between them",
            key="rules",
            placeholder="N m := J",
            live=True,
            persist_state="session",
        )
        ranging = st.toggle("Auto-range", key="ranging", persist_state="session")
    return expression or "", [rule for rule in (rules or "").split(";") if rule.strip()], ranging


def show_refusal(error: SimplifyError) -> None:
    html = sentence_html(error.message)
    if error.column and error.text and error.text.strip():
        text, place = printable(error.text) + " ", error.column - 1
        before, fault, after = map(
            escape, (text[:place], text[place : place + 1], text[place + 1 :])
        )
        pointed = f"{before}<mark>{fault}</mark>{after}"
        html = f'<strong>Column {error.column}.</strong> {html}<p class="ux-pointed">{pointed}</p>'
    st.html(notice("error", html))


def _stated(expression: Expression) -> str:
    return ("" if is_exact(expression) else "≈ ") + escape(expression_text(expression))


def show_result(done: Simplification) -> None:
    also = [paragraph(f"That is {_stated(done.also)}", "known")] if done.also else []
    reading = paragraph(f"{muted('Read as')} <code>{escape(done.read_text)}</code>")
    remarks = [paragraph(sentence_html(remark), "muted") for remark in done.remarks]
    warnings = [note for note in (joined(done.alternatives.reasons), *done.notes) if note]
    notes = "".join(notice("warning", sentence_html(note)) for note in warnings)
    st.html(result_card("Result", _stated(done.result), *also, reading, *remarks) + notes)


def offer_alternatives(texts: Sequence[str], field: str = "expression") -> None:
    """A button for each, which puts it in the field with this key."""
    if not texts:
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.html(muted("Read it instead as"), width="content")
        for place, text in enumerate(texts):
            # Inside a code span, only a backtick could end it and let Markdown in.
            label = printable(text).replace("`", "'")
            st.button(
                f"`{label}`",
                key=f"instead_{field}_{place}",
                on_click=st.session_state.update,
                args=({field: text},),
            )


def show_other_forms(done: Simplification, lexicon: Lexicon) -> None:
    measure = done.measure
    if measure is None:
        return
    try:
        with st.container(border=True):
            in_base = _stated(in_base_units(measure, lexicon))
            st.html(section_title("In base units") + paragraph(in_base, "known"))
            _show_conversion(done, lexicon)
        with st.container(border=True):
            name, xml = as_cellml(measure, lexicon)
            st.html(section_title("Written as CellML") + listing(xml, "The result as CellML"))
            explorer_button(Shared(xml, selected=name))
    except SimplifyError as error:
        st.html(notice("note", sentence_html(error.message)))
    except LimitError as error:
        st.html(notice("note", text_html(str(error))))


def _show_conversion(done: Simplification, lexicon: Lexicon) -> None:
    target = st.text_input(
        "Convert to", key="target", placeholder="units, such as km / hr", live=True
    )
    if target and target.strip():
        try:
            st.html(paragraph(_stated(converted(done, target, lexicon).result), "known"))
        except SimplifyError as error:
            show_refusal(error)
            offer_alternatives(error.alternatives, "target")


def _try(example: Example) -> None:
    st.session_state.update(
        expression=example.expression, rules=example.rule, ranging=example.ranging, target=""
    )


def show_examples() -> None:
    st.html(section_title("An example of each rule"))
    with st.container(horizontal=True, gap="xsmall", key="examples"):
        for example in EXAMPLES:
            st.button(f"{example.topic} `{example.expression}`", on_click=_try, args=(example,))
