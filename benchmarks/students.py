"""Students who speak Streamlit's own protocol, as thirty browsers would swamp a small machine."""

import asyncio
import json
import random
import time

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from explorer.algebra.scale import Scale
from explorer.teaching.samples import first_sample
from explorer.wording.numbers import number_text


def connect_to(url: str) -> connect:
    address = url.replace("http", "ws") + "/_stcore/stream"
    return connect(address, subprotocols=[Subprotocol("streamlit")], proxy=None)


def component_event(component_id: str, event: str, value: object) -> WidgetState:
    return WidgetState(
        id=f"$$STREAMLIT_INTERNAL_KEY_{component_id}__events",
        json_trigger_value=json.dumps([{"event": event, "value": value}]),
    )


class Student:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        self._bridge_id = ""
        self._bridge: dict[str, object] = {}
        self._page = ""
        self._edits = 0
        self.errors = 0

    async def act(self, event: str = "", value: object = None) -> str:
        """Send what the page's script would, and return the HTML that comes back."""
        request = BackMsg()
        request.rerun_script.page_script_hash = self._page
        if event:
            widget = component_event(self._bridge_id, event, value)
            request.rerun_script.widget_states.widgets.append(widget)
        await self._socket.send(request.SerializeToString())
        html = ""
        while True:
            reply = ForwardMsg.FromString(await self._socket.recv(decode=False))
            element = reply.delta.new_element
            html += str(element.html.body)
            self._page = reply.navigation.page_script_hash or self._page
            self.errors += element.HasField("exception")
            if element.bidi_component.component_name == "bridge":
                self._bridge_id = element.bidi_component.id
                self._bridge = json.loads(element.bidi_component.json)
            if reply.HasField("script_finished"):
                return html

    async def edit(self, number: int) -> None:
        self._edits += 1
        text = first_sample().text.replace('"330"', f'"{number}"')
        edit = {"number": self._edits, "revision": self._bridge["revision"], "text": text}
        self.errors += number_text(Scale.of(number, -6)) not in await self.act("edit", edit)

    async def select(self, name: str) -> None:
        html = await self.act("action", {"do": "select", "view": "explorer", "label": name})
        self.errors += f"1 {name} =" not in html


async def _attend(url: str, seed: int, seconds: float) -> tuple[list[float], int]:
    rng, waits = random.Random(seed), []
    await asyncio.sleep(rng.uniform(0, 3))
    async with connect_to(url) as socket:
        student, end = Student(socket), time.monotonic() + seconds
        await student.act()
        while time.monotonic() < end:
            await asyncio.sleep(rng.uniform(2, 4))
            start = time.perf_counter()
            editing = rng.random() < 0.6
            action = (
                student.edit(rng.randint(2, 999))
                if editing
                else student.select(rng.choice(("bottle", "jug")))
            )
            await asyncio.wait_for(action, 30)
            waits.append(1000 * (time.perf_counter() - start))
        return waits, student.errors


def run_class(url: str, size: int, seconds: float) -> tuple[list[float], int]:
    """Every wait in milliseconds, and how many replies were wrong or held an error."""

    async def everyone() -> list[tuple[list[float], int]]:
        return await asyncio.gather(*(_attend(url, seed, seconds) for seed in range(size)))

    results = asyncio.run(everyone())
    return [wait for waits, _ in results for wait in waits], sum(errors for _, errors in results)
