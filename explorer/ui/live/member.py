"""Who this session is in a class. The browser keeps that, so a reload or reconnection does too."""

from collections.abc import Callable
from dataclasses import dataclass

import streamlit as st

from explorer.render.markup import notice, sentence_html
from explorer.teaching.live.room import ClassError, Room, Seat
from explorer.teaching.live.rooms import Rooms, WaitError, tidy_code
from explorer.ui.components import mount, sent
from explorer.ui.session import session
from explorer.wording.sentences import Sentence, UserError, say

# Not in `st.cache_resource`, which any visitor's browser can ask the server to clear.
ROOMS = Rooms()
CODE_PARAMETER = "code"
_MEMORY = "class_memory"
_LONGEST_NAME = 64
_CLOSED = say(
    "Your class has closed, because the server restarted or the class was left idle. "
    "Start another, and give your students its new code."
)


@dataclass
class Member:
    """A lecturer has a key, and a student a code. No one has both."""

    key: str = ""
    code: str = ""
    seat: Seat | None = None
    # The browser's random name for itself, once it has said.
    browser: str = ""
    # The key of the last class that any tab of this browser started.
    last_key: str = ""
    is_waiting: bool = False
    # Why this session's last act was refused, or why it is no longer in a class.
    refusal: Sentence | None = None

    def attempt(self, act: Callable[[], object]) -> None:
        """For a button's callback."""
        self.refusal = None
        try:
            act()
        except UserError as error:
            self.refusal = error.message

    def start_class(self) -> None:
        key = ROOMS.start()
        ROOMS.close(self.key)
        self.leave()
        self.key = key

    def room(self) -> Room | None:
        room = ROOMS.led_with(self.key) if self.key else None
        if self.key and room is None:
            self.key, self.refusal = "", _CLOSED
        return room

    def knock(self, code: str) -> None:
        self.leave()
        self.code = tidy_code(code)
        self.is_waiting = bool(self.code)

    def try_to_join(self) -> None:
        if not (self.is_waiting and self.browser):
            return
        try:
            self.seat = ROOMS.join(self.code, self.browser, str(st.context.ip_address))
            self.is_waiting, self.refusal = False, None
        except ClassError as error:
            self.is_waiting, self.refusal = isinstance(error, WaitError), error.message

    def leave(self) -> None:
        if self.seat:
            self.seat.leave()
        self.key = self.code = ""
        self.seat = self.refusal = None
        self.is_waiting = False


def member() -> Member:
    if "member" not in st.session_state:
        st.session_state["member"] = Member()
    current: Member = st.session_state["member"]
    return current


def refusal_html() -> str:
    refusal = member().refusal
    return notice("warning", sentence_html(refusal)) if refusal else ""


def recall() -> None:
    """Takes up what the browser kept, once in each session."""
    me, current = member(), session()
    match sent(_MEMORY, "kept"):
        case {
            "session": current.id,
            "browser": str(browser),
            "key": str(key),
            "code": str(code),
            "lastKey": str(last_key),
        } if not me.browser:
            me.browser, me.last_key = browser[:_LONGEST_NAME], last_key
            current.repeat_problem()
            if not (me.key or me.code):
                me.knock(code)
                me.key = "" if code else key


def remember(needs_name: bool) -> None:
    """A browser that is in no class stays silent unless its name is needed, which saves a run."""
    me = member()
    role = {"key": me.key, "code": me.code if me.seat or me.is_waiting else ""}
    data = {"session": session().id, "needsName": needs_name, "role": role if me.browser else None}
    mount("live/memory", _MEMORY, data, on_kept_change=lambda: None)
