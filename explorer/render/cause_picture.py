"""Which causes reach which equations, as DOT."""

from typing import NamedTuple

import graphviz

from explorer.analysis import Analysis
from explorer.equations.balance import Equation
from explorer.equations.clash_words import subject_of
from explorer.render import dot
from explorer.wording.sentences import counted, shorten

_MOST_ROWS = 18
_MOST_EACH = 8


class CausePicture(NamedTuple):
    source: str
    # For each node, the place of the equation that a click on it shows.
    labels: dict[str, str]
    note: str
    rows: int


def draw_causes(analysis: Analysis, chosen: Equation) -> CausePicture | None:
    """The weightiest causes that fit, and that of the chosen equation."""
    reach = {
        number: equations
        for number, cause in enumerate(analysis.causes)
        if (
            equations := [
                analysis.equation_of[i] for i in cause.explains if i in analysis.equation_of
            ]
        )
    }
    graph = dot.new_graph("LR", nodesep="0.08", ranksep="0.7")
    labels, rows, drawn = {}, 0, 0
    for number, equations in reach.items():
        if rows >= _MOST_ROWS and chosen not in equations:
            continue
        shown = [e for place, e in enumerate(equations) if place < _MOST_EACH or e is chosen]
        name, title = (
            f"cause{number}",
            shorten(str(analysis.causes[number].title.unquoted()), 50),
        )
        lines = [
            dot.line(title),
            dot.line(f"reaches {counted(len(equations), 'equation')}", dot.MUTED, 12),
        ]
        graph.node(
            name, dot.label(lines), id=name, **dot.NODE_STYLES["broken"], **{"class": "ux-broken"}
        )
        labels[name] = str(analysis.place_of[equations[0]])
        for equation in shown:
            place = analysis.place_of[equation]
            _add_equation(
                graph,
                f"equation{place}",
                shorten(subject_of(equation.node), 30),
                equation is chosen,
            )
            graph.edge(name, f"equation{place}")
            labels[f"equation{place}"] = str(place)
        if hidden := len(equations) - len(shown):
            _add_equation(graph, f"more{number}", f"{hidden:,} more", False)
            graph.edge(name, f"more{number}", style="dashed")
        rows, drawn = rows + max(len(shown) + bool(hidden), 2), drawn + 1
    note = f"{drawn:,} of {len(reach):,} causes shown" if drawn < len(reach) else ""
    return CausePicture(graph.source, labels, note, rows) if reach else None


def _add_equation(graph: graphviz.Digraph, name: str, text: str, is_chosen: bool) -> None:
    attributes = {**dot.NODE_STYLES["defined"], "height": "0.3", "margin": "0.11,0.03"}
    attributes["class"] = "ux-defined ux-selected" if is_chosen else "ux-defined"
    graph.node(
        name, dot.label([dot.line(text)]), id=name, penwidth="3" if is_chosen else "1", **attributes
    )
