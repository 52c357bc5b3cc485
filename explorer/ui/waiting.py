"""What a page says while its analysis waits for memory."""

import streamlit as st


def say_waiting() -> None:
    # A toast takes no place in the page, so nothing shifts when it comes or goes.
    st.toast(
        "**Waiting for memory.** Another large model is being analysed, and there is room for "
        "only one at a time. Yours will start by itself. Until then, these are the old results."
    )
