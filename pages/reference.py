"""Searchable tables of units and prefixes."""

import streamlit as st

from explorer.render.reference import searched_reference
from explorer.ui.shell import begin_page

begin_page("Reference", "Every name that CellML knows, and the everyday units that Simplify adds.")
query = st.text_input(
    "Search", type="search", placeholder="such as volt, pressure or milli", live=True
)
st.html(searched_reference(query or ""))
