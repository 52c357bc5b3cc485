"""Generated exercises. The address says which set, so one link gives a class the same questions."""

from functools import partial

import streamlit as st

from explorer.render.course.progress import summary_html
from explorer.teaching.course.progress import practice_keys
from explorer.ui.course.asking import Asking, keep_in_view
from explorer.ui.course.overview import show_review
from explorer.ui.course.paging import Pager
from explorer.ui.course.practice_sets import chosen_set, show_set_tools
from explorer.ui.course.saving import progress, save_progress, show_trouble
from explorer.ui.shell import begin_page


def way_on(pager: Pager) -> None:
    if pager.is_at_end:
        review = pager.parameters | {"view": "review"}
        pager.way_on("See how you did", partial(st.query_params.from_dict, review))
    else:
        pager.next_button()


chosen = chosen_set()
begin_page("Practice", chosen.description)
show_trouble()
show_set_tools(chosen)
pager = Pager("question", practice_keys(chosen.parameters, chosen.questions), chosen.parameters)

if st.query_params.get("view") == "review":
    headline = f"{progress().count(pager.keys, 'right')} of {len(pager.keys)} right"
    with st.container(width=720):
        st.html(summary_html(headline, (progress()[key] for key in pager.keys)))
        show_review(pager.keys, is_next=True)
        st.button("Back to the questions", type="tertiary", on_click=pager.stay)
    keep_in_view("review")
else:
    pager.show_circles()
    Asking(chosen.questions[pager.place], pager).show("", "", partial(way_on, pager))
save_progress()
