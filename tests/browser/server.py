"""Runs a server on loopback for as long as it is needed."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from explorer.locations import APP

EXPLORER = [sys.executable, "-m", "explorer", "--no-browser", "--port"]


class Server(NamedTuple):
    url: str
    pid: int


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def serving(command: list[str], folder: Path | str = APP, port: int = 0) -> Iterator[Server]:
    """The port is added to the end of the command."""
    port = port or free_port()
    process = subprocess.Popen([*command, str(port)], cwd=folder, stdin=subprocess.DEVNULL)
    try:
        for _ in range(600):
            with socket.socket() as probe:
                if process.poll() is not None or not probe.connect_ex(("127.0.0.1", port)):
                    break
            time.sleep(0.1)
        yield Server(f"http://127.0.0.1:{port}", process.pid)
    finally:
        process.kill()
        process.wait()
