"""Streamlit cannot push to a page, so each phone in a class asks whether anything has changed.

A script does the asking, as only a callback may rerun another fragment. That takes half as long as
rerunning the page, which matters when a whole hall does it at once.

A busy server can drop what one run drew when the next request overtakes it. So a phone asks again
only once it has been answered, and gets the whole page afresh if it has missed anything.
"""

import uuid
from collections.abc import Callable

import streamlit as st

from explorer.ui.components import mount, sent

_TICKER = "class_ticker"
_ANSWERED = "class_tick_answered"
_ASKING_SECONDS = 2
# A page that has a timed fragment is run again after a reconnection, and so notices a restart.
_FALLBACK_SECONDS = 30


def redraw_when(has_changed: Callable[[], bool], fragment_key: str | None = None) -> None:
    """Redraws that fragment, or else the page. Call it after the fragment."""
    _ticker(has_changed, fragment_key, page=uuid.uuid4().hex)


@st.fragment(key=_TICKER, run_every=_FALLBACK_SECONDS)
def _ticker(has_changed: Callable[[], bool], fragment_key: str | None, page: str) -> None:
    def answer() -> None:
        match sent(_TICKER, "tick"):
            case {"number": int(number), "page": str(shown)}:
                st.session_state[_ANSWERED] = number
                if shown != page:
                    st.rerun()
                if has_changed():
                    st.rerun([fragment_key, _TICKER] if fragment_key else "app")

    data = {"seconds": _ASKING_SECONDS, "page": page, "answered": st.session_state.get(_ANSWERED)}
    mount("live/ticker", _TICKER, data, on_tick_change=answer)
