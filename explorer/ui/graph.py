"""A Graphviz chart with a legend, zoom buttons and clickable nodes."""

import json
import zlib
from html import escape

import streamlit as st

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.generations import Drawing, Extent, draw_generations
from explorer.ui.session import session

GENERATIONS_LEGEND = {
    "base": "base",
    "built-in": "built in",
    "defined": "yours",
    "broken": "broken",
}
_ZOOM = {"out": ("−", "Zoom out"), "in": ("+", "Zoom in"), "fit": ("Fit", "Fit the whole graph")}


def show_graph(
    source: str,
    labels: dict[str, str],
    click: dict[str, str],
    legend: dict[str, str],
    alt: str,
    note: str = "",
) -> None:
    """A click on a node sends `click`, with that node's entry in `labels`."""
    keys = "".join(f'<span class="ux-key ux-{kind}">{text}</span>' for kind, text in legend.items())
    buttons = "".join(
        f'<button type="button" data-zoom="{how}" aria-label="{name}">{text}</button>'
        for how, (text, name) in _ZOOM.items()
    )
    # Under one name, the browser patches the last drawing into this one and mixes up the shapes.
    named = source.replace("digraph {", f"digraph g{zlib.crc32(source.encode())} {{", 1)
    with st.container(key="graph", gap=None):
        st.graphviz_chart(named, width="stretch", alt=alt)
        st.html(
            f'<div class="ux-graph-bar" data-labels="{escape(json.dumps(labels))}" '
            f'data-click="{escape(json.dumps(click))}"><div class="ux-legend">{keys}'
            f'<span>{note}</span></div><div class="ux-zoom">{buttons}</div></div>'
        )


def show_generations(
    analysis: Analysis,
    units: Units,
    view: str,
    opened: bool = False,
    extent: Extent = "fitting",
    note: str = "",
    upright: bool = False,
) -> Drawing:
    drawing = draw_generations(analysis, units, opened, extent, upright or session().is_narrow)
    count = sum(not each.built_in for each in drawing.shown)
    note = note or (f"{count:,} of {drawing.total:,} shown" if count < drawing.total else "")
    alt = "The generations of units. Arrows lead from each units to those built on it."
    show_graph(
        drawing.source,
        drawing.labels,
        {"do": "select", "view": view},
        GENERATIONS_LEGEND,
        alt,
        note,
    )
    return drawing
