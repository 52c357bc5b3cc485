"""Keeps a fault of ours to the panel that has it."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit import config

from explorer.render.markup import notice, text_html

_LOG = logging.getLogger(__name__)


@contextmanager
def panel(name: str) -> Iterator[None]:
    """If the block fails, a sentence takes its place and the page goes on: `panel("The graph")`.

    The fault is logged. AppTest gets it as an exception, and a browser as an uncaught error.
    """
    try:
        yield
    except Exception as error:
        # Reading the state stops a run that a newer one has overtaken. Its faults are not ours.
        st.session_state.get(name)
        _LOG.exception("%s failed", name)
        words = (
            f"{name} could not be shown. That is a fault in the explorer, and your text is safe."
        )
        st.html(f'<div class="ux-fault">{notice("warning", text_html(words))}</div>')
        if config.get_option("global.appTest"):
            st.exception(error)
