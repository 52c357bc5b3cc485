"""Phones in a live class. Each speaks Streamlit's protocol, and polls, as a browser would."""

import asyncio
import json
import random
import re
import time
from typing import NamedTuple

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection

from benchmarks.students import component_event, connect_to

JOINING_SECONDS = 20
THINKING_SECONDS = (2, 10)
_PATIENCE_SECONDS = 10
_SHARE_WHO_CHANGE = 0.2
_ANSWER_BOX = re.compile(r"class_answer_(\d+)$")


class Attendance(NamedTuple):
    """What one phone saw. Times are those of `time.time`."""

    # By the number of the question.
    asked_at: dict[int, float]
    steps_followed: set[int]
    feedbacks: set[int]
    errors: int


class Ticker(NamedTuple):
    widget: str = ""
    fragment: str = ""
    page: str = ""


def final_answer(phone: int, question: int) -> str:
    """Bars of different lengths, so that an answer in the wrong one shows."""
    return str(100 * question + min(phone % 7, phone % 4))


class Phone:
    def __init__(self, socket: ClientConnection, url: str, code: str, number: int) -> None:
        self._socket, self._url, self._code, self._number = socket, url, code, number
        self._rng = random.Random(number)
        self._page = ""
        self._cache: dict[str, ForwardMsg] = {}
        self._states: dict[str, WidgetState] = {}
        self._send_button = ""
        self._ticker = Ticker()
        self._ticks = 0
        self._waiting_since: float | None = None
        self._polling: asyncio.Task[None] | None = None
        self._answering: asyncio.Task[None] | None = None
        self._has_ended = False
        self._errors = 0
        self._asked_at: dict[int, float] = {}
        self._steps: set[int] = set()
        self._feedbacks: set[int] = set()

    async def attend(self) -> Attendance:
        await self._rerun()
        while not self._has_ended:
            await self._read(ForwardMsg.FromString(await self._socket.recv(decode=False)))
        if self._polling:
            self._polling.cancel()
        return Attendance(self._asked_at, self._steps, self._feedbacks, self._errors)

    async def _rerun(self, *triggers: WidgetState, fragment: str = "") -> None:
        request = BackMsg()
        state = request.rerun_script
        state.page_name, state.page_script_hash = "class", self._page
        state.query_string = f"code={self._code}"
        state.context_info.url = f"{self._url}/class"
        state.fragment_id = fragment
        state.cached_message_hashes.extend(self._cache)
        state.widget_states.widgets.extend([*self._states.values(), *triggers])
        await self._socket.send(request.SerializeToString())

    async def _read(self, message: ForwardMsg) -> None:
        if message.metadata.cacheable:
            self._cache[message.hash] = message
        if message.ref_hash:
            message = self._cache[message.ref_hash]
        self._page = message.navigation.page_script_hash or self._page
        if message.HasField("delta"):
            await self._look_at(message.delta.new_element, message.delta.fragment_id)

    async def _poll(self, seconds: float) -> None:
        """As `live/ticker.js` does."""
        while True:
            await asyncio.sleep(seconds)
            if self._waiting_since is None:
                self._waiting_since = time.time()
                self._ticks += 1
                tick = {"number": self._ticks, "page": self._ticker.page}
                event = component_event(self._ticker.widget, "tick", tick)
                await self._rerun(event, fragment=self._ticker.fragment)
            elif time.time() - self._waiting_since > _PATIENCE_SECONDS:
                self._waiting_since = time.time()
                await self._rerun()

    async def _look_at(self, element: Element, fragment: str) -> None:
        html, component = element.html.body, element.bidi_component
        self._errors += element.HasField("exception") or "Not sent" in html
        self._has_ended |= "The class has ended" in html
        if "Not quite" in html:
            self._feedbacks.add(max(self._asked_at))
        if element.button.is_form_submitter:
            self._send_button = element.button.id
        box = _ANSWER_BOX.search(element.text_input.id)
        if box and (question := int(box[1])) not in self._asked_at:
            self._asked_at[question] = time.time()
            answering = self._answer(question, element.text_input.id, fragment)
            self._answering = asyncio.create_task(answering)
        if component.component_name == "class_memory" and component.id not in self._states:
            await self._introduce(component.id, json.loads(component.json)["session"])
        if component.component_name == "class_ticker":
            data = json.loads(component.json)
            if data["answered"] == self._ticks or data["page"] != self._ticker.page:
                self._waiting_since = None
            self._ticker = Ticker(component.id, fragment, data["page"])
            self._polling = self._polling or asyncio.create_task(self._poll(data["seconds"]))
        if component.component_name.endswith("stepper") and not self._asked_at:
            self._steps.add(json.loads(component.json)["following"]["step"])

    async def _introduce(self, widget: str, session: str) -> None:
        kept = {"session": session, "browser": f"phone {self._number}"}
        kept |= dict.fromkeys(("key", "code", "lastKey"), "")
        self._states[widget] = WidgetState(id=widget, json_value=json.dumps({"kept": kept}))
        await self._rerun()

    async def _answer(self, question: int, box: str, fragment: str) -> None:
        drafts = ["1e-3"] if self._rng.random() < _SHARE_WHO_CHANGE else []
        answers = [*drafts, final_answer(self._number, question)]
        for answer in answers:
            await asyncio.sleep(self._rng.uniform(*THINKING_SECONDS) / len(answers))
            self._states[box] = WidgetState(id=box, string_value=answer)
            press = WidgetState(id=self._send_button, trigger_value=True)
            await self._rerun(press, fragment=fragment)


async def _attend(url: str, code: str, number: int) -> Attendance:
    await asyncio.sleep(random.Random(number).uniform(0, JOINING_SECONDS))
    async with connect_to(url) as socket:
        return await Phone(socket, url, code, number).attend()


def run_phones(url: str, code: str, size: int) -> list[Attendance]:
    """Returns when the lecturer ends the class."""

    async def everyone() -> list[Attendance]:
        return await asyncio.gather(*(_attend(url, code, number) for number in range(size)))

    return asyncio.run(everyone())
