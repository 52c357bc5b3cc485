"""Starts the app. Outside `explorer.ui`, only this reaches Streamlit, and only when called."""

import socket
import sys
import threading
import time
import webbrowser
from contextlib import suppress

from explorer.locations import APP

_EVERY_ADDRESS = ("0.0.0.0", "::")


def serve(host: str, port: int | None, open_browser: bool) -> int:
    candidates = [port] if port else range(8501, 8600)
    free = next((number for number in candidates if _can_listen(host, number)), None)
    if free is None:
        print(
            f"units-explorer: cannot listen on {host}, port {port or 8501}. "
            "Try another --port or --host.",
            file=sys.stderr,
        )
        return 2
    local = "127.0.0.1" if host in _EVERY_ADDRESS else host
    print(f"The CellML Units Explorer is at {_address(local, free)} (Ctrl+C stops it).", flush=True)
    if host in _EVERY_ADDRESS:
        print(f"Others on this network: {_address(socket.gethostname(), free)}", flush=True)
    if open_browser:
        threading.Thread(target=_open_when_ready, args=(local, free), daemon=True).start()

    from click import Abort
    from streamlit.web import cli

    options = {
        "server.address": host,
        "server.port": free,
        "server.headless": "true",
        "server.fileWatcherType": "none",
        # Streamlit's own welcome looks up this machine's public address on another host.
        "logger.hideWelcomeMessage": "true",
    }
    flags = [f"--{name}={value}" for name, value in options.items()]
    with suppress(Abort):  # Ctrl+C
        cli.main(["run", str(APP / "streamlit_app.py"), *flags], standalone_mode=False)
    return 0


def _address(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _can_listen(host: str, port: int) -> bool:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError:
        return False
    return True


def _open_when_ready(host: str, port: int) -> None:
    for _ in range(300):
        try:
            socket.create_connection((host, port), timeout=1).close()
        except OSError:
            time.sleep(0.1)
        else:
            webbrowser.open(_address(host, port))
            return
