"""What the graphs share. These are the light colours; graph.css swaps them in the dark."""

from html import escape

import graphviz

INK = "#1c2430"
MUTED = "#566173"
ROLE_COLOURS = {"prefix": "#0a5bc4", "exponent": "#b01b84", "multiplier": "#8f4e00"}
BROKEN = "#c0262d"

NODE_STYLES = {
    "base": {"shape": "ellipse", "fillcolor": "#d3f2ea", "color": "#0f766e", "margin": "0.04,0.03"},
    "built-in": {"shape": "hexagon", "fillcolor": "#e9edf3", "color": MUTED, "margin": "0,0.02"},
    "defined": {
        "shape": "box",
        "style": "filled,rounded",
        "fillcolor": "#e8e9ff",
        "color": "#4f52c4",
    },
    "broken": {"shape": "note", "style": "filled,dashed", "fillcolor": "#ffe9e9", "color": BROKEN},
}


def new_graph(direction: str, **attributes: str) -> graphviz.Digraph:
    font = {"fontname": "Helvetica", "fontcolor": INK}
    return graphviz.Digraph(
        graph_attr={
            "rankdir": direction,
            "bgcolor": "transparent",
            "pad": "0.1",
            **font,
            **attributes,
        },
        node_attr={
            "style": "filled",
            "fontsize": "14",
            "height": "0.4",
            "margin": "0.11,0.08",
            **font,
        },
        edge_attr={"color": MUTED, "arrowsize": "0.7", "fontsize": "12", **font},
    )


def line(text: str, colour: str | None = None, size: int | None = None) -> str:
    """One line of a label. Graphviz reads backslashes even in its HTML-like labels."""
    html = escape(text).replace("\\", "\\\\") or " "
    font = (f' COLOR="{colour}"' if colour else "") + (f' POINT-SIZE="{size}"' if size else "")
    return f"<FONT{font}>{html}</FONT>" if font else html


def label(lines: list[str]) -> str:
    return f"<{'<BR/>'.join(lines)}>" if lines else ""
