"""A gallery of mistakes, made from the checks' own explanations and examples."""

import streamlit as st

from explorer.checks.catalogue import gallery
from explorer.render.gallery import mistake_card
from explorer.sharing import Shared
from explorer.ui.shell import begin_page, explorer_button

begin_page("Common mistakes", "What goes wrong, why, and what to write instead.")

for tab, mistakes in zip(st.tabs(list(gallery())), gallery().values(), strict=True):
    for mistake in mistakes:
        with tab.container(border=True):
            st.html(mistake_card(mistake))
            explorer_button(Shared(mistake.wrong + "\n", mistake.version), key=mistake.title)
