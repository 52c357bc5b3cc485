"""The real server, with no browser."""

import json
import signal
import subprocess
import time
from contextlib import suppress

import pytest
from websockets.exceptions import ConnectionClosedOK
from websockets.sync.client import connect

from tests.browser.server import EXPLORER, free_port


def dialled(address):
    for _ in range(300):
        with suppress(ConnectionRefusedError):
            return connect(address, proxy=None, open_timeout=30)
        time.sleep(0.1)
    pytest.fail("The server did not start.")


def test_the_socket_closes_on_anything_but_a_ticket_and_ctrl_c_stops_it_quietly():
    port = free_port()
    with subprocess.Popen([*EXPLORER, str(port)], stderr=subprocess.PIPE, text=True) as server:
        try:
            for path, message in (
                ("", "{"),
                ("", b"\0"),
                ("under/a/path/", json.dumps({"ticket": "x"})),
            ):
                with dialled(f"ws://127.0.0.1:{port}/{path}class-news") as socket:
                    socket.send(message)
                    with pytest.raises(ConnectionClosedOK):
                        socket.recv(timeout=30)
            with dialled(f"ws://127.0.0.1:{port}/class-news"):
                server.send_signal(signal.SIGINT)
                _, errors = server.communicate(timeout=30)
        finally:
            server.kill()
    assert (server.returncode, "Traceback" in errors) == (0, False)
