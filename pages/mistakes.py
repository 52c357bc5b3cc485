"""A gallery of mistakes, made from the checks' own explanations and examples."""

import streamlit as st

from explorer.render.findings.gallery import gallery_tabs, mistake_card
from explorer.sharing import Shared
from explorer.ui.shell import begin_page, explorer_button

begin_page("Common mistakes", "What goes wrong, why, and what to write instead.")

tabs = gallery_tabs()
for tab, mistakes in zip(st.tabs(list(tabs)), tabs.values(), strict=True):
    for mistake in mistakes:
        with tab.container(border=True):
            st.html(mistake_card(mistake))
            explorer_button(Shared(mistake.wrong + "\n", mistake.version), key=mistake.title)
