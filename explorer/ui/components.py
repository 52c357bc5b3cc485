"""The scripts and styles that the browser runs. They are plain files: there is no build step."""

from collections.abc import Callable
from functools import cache

import streamlit as st

from explorer.locations import PACKAGE

_STYLES = ("content.css", "app.css", "editor.css", "graph.css")
# Each component's script is these files, joined. The last has the default export.
_SCRIPTS = {
    "bridge": ("document.js", "graph.js", "bridge.js"),
    "editor": ("colouring.js", "editor.js"),
    "stepper": ("stepper.js",),
    "maths": ("maths.js",),
}


@cache
def _joined(names: tuple[str, ...]) -> str:
    return "\n".join((PACKAGE / "ui" / "assets" / name).read_text("utf-8") for name in names)


@cache
def _stylesheet(names: tuple[str, ...]) -> str:
    return f"<style>{' '.join(_joined(names).split())}</style>"


def add_styles(names: tuple[str, ...] = _STYLES) -> None:
    st.html(_stylesheet(names))


def mount(name: str, key: str, data: object, **callbacks: Callable[[], None]) -> None:
    # The registry belongs to the running server, so registering at import would be too early.
    component = st.components.v2.component(name, js=_joined(_SCRIPTS[name]), isolate_styles=False)
    component(key=key, data=data, **callbacks)  # type: ignore[arg-type]


def sent(key: str, event: str) -> object:
    """What a component has just sent. It is lost if the page changed at the same moment."""
    return st.session_state.get(key, {}).get(event)


def show_maths(html: str, key: str) -> None:
    """Our own HTML with MathML in it, which `st.html` would strip."""
    mount("maths", key, {"html": html})
