"""Compare two units, and convert a value between them."""

import streamlit as st

from explorer.limits import LimitError
from explorer.render.compare.comparing import side_by_side, synonyms, verdict
from explorer.render.compare.converting import conversion
from explorer.render.explorer.answer import why_unknown
from explorer.render.markup import notice, paragraph, section_title, sentence_html
from explorer.teaching.marking.quantities import read_number
from explorer.ui.components import show_maths
from explorer.ui.explorer.picking import pick_pair
from explorer.ui.explorer.sources import source_buttons
from explorer.ui.session import workspace
from explorer.ui.shell import begin_page
from explorer.wording.offsets import OFFSET_NOTE
from explorer.wording.sentences import say

begin_page(
    "Compare", "Can these two be converted? Pick from the explorer’s text or the built-in units."
)
analysis = workspace().analysis

with st.container(horizontal=True, vertical_alignment="bottom"):
    first, second = pick_pair(analysis, workspace().view)
    source_buttons()

if not (first.value and second.value):
    broken = second if first.value else first
    sentence = say("`{}` cannot be compared yet. {}", broken.name, why_unknown(analysis, broken))
    st.html(notice("warning", sentence_html(sentence)))
elif any(each.is_zero or not each.is_real for each in (first.value.scale, second.value.scale)):
    st.html(
        notice("warning", "Units whose scale is zero, or not a real number, cannot be compared.")
    )
else:
    comparing, converting = st.columns(2)
    try:
        columns = [
            (analysis.labels[first.key], first.value),
            (analysis.labels[second.key], second.value),
        ]
        comparing.html(verdict(first, second) + side_by_side(columns))
        if first.value.bases == second.value.bases:
            with converting:
                typed = st.text_input(
                    "Value to convert", "1", key="value", live=True, persist_state="session"
                )
                value = read_number(typed or "")
                if value is None:
                    advice = say("Type one number with no commas, such as `37`, `2.5e-3` or `1/3`.")
                    st.html(notice("note", sentence_html(advice)))
                else:
                    show_maths(conversion(value, first, second), "conversion")
    except LimitError as error:
        st.html(notice("error", f"These are too far apart to compare. {error}"))

if any(units.has_offset for units in (first, second, *analysis.own)):
    st.html(paragraph(sentence_html(OFFSET_NOTE), "muted"))
st.html(section_title("The same units under different names") + synonyms(analysis))
