"""What the Equations page shows and offers while the user's text has no equations."""

from functools import cache

import streamlit as st

from explorer.analysis import Analysis, examine
from explorer.render.markup import notice
from explorer.sharing import Shared
from explorer.teaching.samples import samples
from explorer.ui.explorer.sources import open_sample
from explorer.ui.session import workspace

_SAMPLE = "one_cause"
_TO_TYPE = """// Change the equation, and watch it balance.
var V: volt;
var R: ohm;
var I: ampere;

I = V*R;
"""


@cache
def _sample() -> Analysis:
    return examine(samples()[_SAMPLE].text)


def sample_instead() -> Analysis:
    """The user's own text stays as it is unless they press a button, and then Undo restores it."""
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.html(notice("note", "Your text has no equations, so this is a sample."))
        st.button("Edit the sample", type="primary", on_click=open_sample, args=(_SAMPLE,))
        st.button("Type an equation", on_click=lambda: workspace().open(Shared(_TO_TYPE)))
    return _sample()
