"""Keeps a text, such as a student's progress, in step with the copy in the browser.

The browser offers what it has stored, and stores nothing until the server has taken that offer.
So a new session, or a second tab, never writes over a text that it has not seen.
"""

from collections import Counter
from collections.abc import Callable

import streamlit as st

from explorer.ui.components import mount, sent
from explorer.ui.session import session


def store_in_browser(name: str, text: str | None, take: Callable[[str | None, str], None]) -> None:
    """Call it last, once the page has made its changes. A `text` of None leaves the browser's.

    `take` is given what the browser holds, or None if it stores nothing, and then the text that
    this tab last stored.
    """
    key, current = f"saved_{name}", session()
    # For each name, the number of the browser's last offer that has arrived.
    taken: Counter[str] = st.session_state.setdefault("offers_taken", Counter())

    def receive() -> None:
        current.repeat_problem()
        match sent(key, "offer"):
            case {"session": current.id, "number": int(number), "saved": str(saved), **offer} if (
                number > taken[name]
            ):
                taken[name], stored = number, offer.get("stored")
                take(stored if isinstance(stored, str) else None, saved)

    data = {"name": name, "session": current.id, "taken": taken[name], "text": text}
    mount("storing", key, data, on_offer_change=receive)
