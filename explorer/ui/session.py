"""What is kept for one student. Nothing here is shared between sessions."""

import uuid
from dataclasses import dataclass, field

import streamlit as st

from explorer.sharing import Shared
from explorer.teaching.samples import first_sample, samples
from explorer.ui.waiting import say_waiting
from explorer.wording.sentences import Sentence
from explorer.workspace import View, Workspace


@dataclass
class Session:
    workspace: Workspace = field(
        default_factory=lambda: Workspace(first_sample().text, say_waiting)
    )
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    views: dict[str, View] = field(default_factory=dict)
    # The number of the browser's last edit that has arrived.
    acknowledged: int = 0
    # The revision whose text the browser is known to hold.
    delivered: str = ""
    # Until something is opened or typed, text that the browser kept takes the example's place.
    is_fresh: bool = True
    is_narrow: bool = False
    # Whether the explorer shows an empty ledger, and hides the values.
    is_trying: bool = False
    # A page to switch to, which a callback cannot do itself.
    heading_for: str | None = None
    # A sentence about an upload or a link that failed.
    problem: Sentence | None = None
    shown_problem: Sentence | None = None
    # The answer to the last "Add units", as `editor/adding.js` describes it.
    addition: dict[str, object] | None = None

    def repeat_problem(self) -> None:
        """For a run that the browser asked for by itself, before the student could read it."""
        self.problem = self.problem or self.shown_problem

    def view(self, name: str) -> View:
        return self.workspace.view if name == "explorer" else self.views.setdefault(name, View())


def session() -> Session:
    if "session" not in st.session_state:
        st.session_state["session"] = Session()
    current: Session = st.session_state["session"]
    return current


def workspace() -> Workspace:
    return session().workspace


def open_sample(name: str | None) -> None:
    if name in samples():
        workspace().open(Shared(samples()[name].text))
