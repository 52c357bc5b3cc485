"""Streamlit cannot push to a page, so each phone in a class asks whether anything has changed."""

from collections.abc import Callable

import streamlit as st

from explorer.ui.components import mount

_ASKING_SECONDS = 2
# A page that has a timed fragment is run again after a reconnection, and so notices a restart.
_FALLBACK_SECONDS = 30


@st.fragment(run_every=_FALLBACK_SECONDS)
def redraw_when(has_changed: Callable[[], bool], fragment_key: str = "app") -> None:
    """A script does the asking, as only a callback may rerun another fragment.

    That takes half as long as rerunning the page, which matters when a whole hall does it at once.
    """

    def look() -> None:
        if has_changed():
            st.rerun(fragment_key)

    mount("class_ticker", "class_ticker", {"seconds": _ASKING_SECONDS}, on_tick_change=look)
