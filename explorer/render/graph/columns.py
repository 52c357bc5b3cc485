"""The columns of the graph: one for each generation, and one for where trouble starts."""

from collections import defaultdict

import graphviz

from explorer.cellml.reduction import Units
from explorer.render import dot
from explorer.render.graph.family import MOST_TERMS, Family

_BASES = -1
_BROKEN = 10**9
_TITLES = {_BASES: "Base units", _BROKEN: "Not reduced"}


def node_id(units: Units) -> str:
    return f"u{units.key}"


def missing_id(units: Units, place: int) -> str:
    """The node for a term that refers to nothing."""
    return f"missing{units.key}_{place}"


def columns_of(
    family: Family, shown: list[Units], unfinished: frozenset[int]
) -> dict[str, list[str]]:
    """Each column's title and nodes, in order."""
    bases_apart = any(units.built_in and family.parents(units) for units in shown)
    columns: dict[int, list[str]] = defaultdict(list)
    for units in shown:
        if units.generation is None:
            columns[_BROKEN] += _first_faults(family, units)
        elif units.key in unfinished:
            columns[_BROKEN] += [node_id(units)] if unfinished.isdisjoint(units.targets) else []
        elif bases_apart and units.is_base:
            columns[_BASES].append(node_id(units))
        else:
            columns[units.generation].append(node_id(units))
    return {_TITLES.get(rank, f"Generation {rank}"): columns[rank] for rank in sorted(columns)}


def _first_faults(family: Family, units: Units) -> list[str]:
    """The nodes at which trouble starts. Whatever they block is drawn after them."""
    parents, reductions = family.parents(units)[:MOST_TERMS], family.analysis.reductions
    missing = [missing_id(units, place) for place, parent in enumerate(parents) if not parent]
    if (circle := reductions.circle_of.get(units.key)) is not None:
        if reductions.circles[circle][0] != units.key:
            return missing
        parents = [p for p in parents if not p or reductions.circle_of.get(p.key) != circle]
    return [node_id(units)] if all(parent and parent.value for parent in parents) else missing


def add_columns(
    graph: graphviz.Digraph, columns: dict[str, list[str]], size: int, is_slim: bool
) -> None:
    for place, (title, members) in enumerate(columns.items()):
        name = f"rank{place}"
        with graph.subgraph(graph_attr={"rank": "same"}) as column:
            lines = dot.folded(title, is_slim)
            label = dot.label([f"<B>{dot.line(words, dot.MUTED, size)}</B>" for words in lines])
            column.node(name, label, shape="plain", style="", **{"class": "ux-rank"})
            for member in members:
                # Within a rank, an edge only puts the title first.
                column.edge(name, member, style="invis")
        if place:
            # The rank in between is for the labels of the edges.
            graph.edge(f"rank{place - 1}", name, style="invis", weight="1000", minlen="2")
