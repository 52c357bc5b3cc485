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
        # For each script, the id of its component and that of the fragment which holds it.
        self._mounted: dict[str, tuple[str, str]] = {}
        self._bridge: dict[str, object] = {}
        self._page = ""
        self._edits = 0
        self.errors = 0

    async def act(self, script: str = "", event: str = "", value: object = None) -> str:
        """Send what that script would, and return the HTML that comes back."""
        request = BackMsg()
        request.rerun_script.page_script_hash = self._page
        if event:
            component, request.rerun_script.fragment_id = self._mounted[script]
            request.rerun_script.widget_states.widgets.append(
                component_event(component, event, value)
            )
        await self._socket.send(request.SerializeToString())
        html = ""
        while True:
            reply = ForwardMsg.FromString(await self._socket.recv(decode=False))
            element = reply.delta.new_element
            self._page = reply.navigation.page_script_hash or self._page
            self.errors += element.HasField("exception")
            mounted = element.bidi_component
            self._mounted[mounted.component_name] = mounted.id, reply.delta.fragment_id
            if mounted.component_name == "bridge":
                self._bridge = json.loads(mounted.json)[0]
            elif mounted.component_name == "maths":
                html += json.loads(mounted.json)[0]["html"]
            is_cut_short = reply.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            if reply.HasField("script_finished") and not is_cut_short:
                return html

    async def edit(self, number: int) -> None:
        self._edits += 1
        text = first_sample().text.replace('"330"', f'"{number}"')
        edit = {"number": self._edits, "revision": self._bridge["revision"], "text": text}
        html = await self.act("editor/own_text", "edit", edit)
        self.errors += number_text(Scale.of(number, -6)) not in html

    async def select(self, name: str) -> None:
        html = await self.act(
            "bridge", "action", {"do": "select", "view": "explorer", "label": name}
        )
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
