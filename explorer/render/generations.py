"""The graph of generations, as DOT and in words."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple

import graphviz

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.scale import ONE
from explorer.analysis import Analysis
from explorer.cellml.model import Term
from explorer.cellml.reduction import Units
from explorer.cellml.scopes import built_in_index
from explorer.render import dot
from explorer.wording.numbers import exponent_text, number_text
from explorer.wording.sentences import (
    NOTHING,
    Sentence,
    code,
    listed,
    say,
    shorten,
)
from explorer.wording.units import quantity_text

SMALL_MODEL = 14
_NEIGHBOURS = 30
_USERS = 5
_MOST_NODES = 250
_MOST_EDGES = 500
_MOST_TERMS = 40
_BASES_RANK = -1
_BROKEN_RANK = 10**9


# "fitting" is the whole of a small model, and the selection's neighbourhood in a large one.
Extent = Literal["ancestry", "fitting", "whole"]


class Drawing(NamedTuple):
    source: str
    # The label to select for each node's id.
    labels: dict[str, str]
    shown: list[Units]
    total: int


def draw_generations(
    analysis: Analysis,
    selected: Units,
    opened: bool = False,
    extent: Extent = "fitting",
    upright: bool = False,
) -> Drawing:
    """`opened` takes built-in units down to base units. `upright` runs downwards, for a phone."""
    return _Drawer(analysis, analysis.original(selected), opened, upright).draw(extent)


def _attribute_lines(term: Term) -> Iterator[tuple[str, str]]:
    if term.prefix:
        yield "prefix", term.written["prefix"].replace("-", "−")
    if term.exponent != 1:
        yield "exponent", exponent_text(term.exponent)
    if term.multiplier != ONE:
        yield "multiplier", number_text(term.multiplier, 4)
    if term.offset.top:
        yield "offset", number_text(term.offset, 4)


def _edge_lines(units: Units, term: Term | None, parent: Units | None) -> list[str]:
    """With no term, it is the edge from a base units to a built-in one."""
    power = units.value.bases[parent.name] if units.value and parent else 1
    parts = _attribute_lines(term) if term else [("exponent", exponent_text(power))] * (power != 1)
    return [
        dot.line(f"{role} {shorten(text, 20)}", dot.ROLE_COLOURS.get(role)) for role, text in parts
    ]


class _Drawer:
    def __init__(self, analysis: Analysis, selected: Units, opened: bool, upright: bool) -> None:
        self._analysis = analysis
        self._selected = selected
        self._opened = opened
        self._upright = upright
        self._graph = dot.new_graph(
            "TB" if upright else "LR", nodesep="0.2", ranksep="0.22", newrank="true"
        )
        self._aliases = {
            analysis.original(units).key: units
            for units in reversed(analysis.own)
            if units.definition and units.definition.imported
        }
        self._ancestry = self._closure([selected])
        self._edges = 0

    def _parents(self, units: Units) -> list[Units | None]:
        analysis = self._analysis
        if units.built_in:
            bases = units.value.bases if units.value and self._opened and not units.is_base else ()
            return [analysis.units[built_in_index(base)] for base in bases]
        if units.definition and units.definition.imported:
            return []
        return [None if t is None else analysis.original(analysis.units[t]) for t in units.targets]

    def _closure(self, roots: list[Units]) -> dict[int, Units]:
        found = {units.key: units for units in roots}
        pending = list(found.values())
        for units in pending:
            for parent in self._parents(units):
                if parent and parent.key not in found:
                    found[parent.key] = parent
                    pending.append(parent)
        return found

    def draw(self, extent: Extent) -> Drawing:
        own = [self._analysis.original(units) for units in self._analysis.own]
        everything = self._closure([*own, self._selected])
        total = sum(not units.built_in for units in everything.values())
        chosen = list(islice(self._ancestry.values(), _NEIGHBOURS))
        if extent == "whole" or (extent == "fitting" and len(own) <= SMALL_MODEL):
            chosen += everything.values()
        elif extent == "fitting":
            users = (u for u in own if any(p is self._selected for p in self._parents(u)))
            chosen += islice(users, _USERS)
        kept = dict(islice({units.key: units for units in chosen}.items(), _MOST_NODES))
        shown = dict(sorted(kept.items()))
        self._add_ranks(list(shown.values()))
        self._add_nodes(list(shown.values()))
        # With few generations there is width to spare, and one line is easier to match to its edge.
        is_roomy = len({units.generation for units in shown.values()}) <= 2 and not (
            self._opened or self._upright
        )
        for units in shown.values():
            self._add_edges(units, shown, is_roomy)
        labels = {
            f"u{key}": self._analysis.labels[self._aliases.get(key, u).key]
            for key, u in shown.items()
        }
        return Drawing(self._graph.source, labels, list(shown.values()), total)

    def _add_ranks(self, shown: list[Units]) -> None:
        splits = self._opened and any(u.built_in and self._parents(u) for u in shown)
        ranks: dict[int, list[str]] = defaultdict(list)
        for units in shown:
            if units.generation is None:
                ranks[_BROKEN_RANK] += self._first_faults(units)
            else:
                rank = _BASES_RANK if splits and units.is_base else units.generation
                ranks[rank].append(f"u{units.key}")
        titles = {_BASES_RANK: "Base units", _BROKEN_RANK: "Not reduced"}
        for place, rank in enumerate(sorted(ranks)):
            name, title = f"rank{place}", titles.get(rank, f"Generation {rank}")
            with self._graph.subgraph(graph_attr={"rank": "same"}) as column:
                attributes = {"shape": "plain", "style": "", "height": "0", "class": "ux-rank"}
                column.node(
                    name, dot.label([f"<B>{dot.line(title, dot.MUTED, 13)}</B>"]), **attributes
                )
                for member in ranks[rank]:
                    # Within a rank, an edge only puts the title first.
                    column.edge(name, member, style="invis")
            if place:
                self._graph.edge(f"rank{place - 1}", name, style="invis", weight="1000")

    def _first_faults(self, units: Units) -> list[str]:
        """The nodes at which trouble starts. Whatever they block is drawn to their right."""
        parents, reductions = self._parents(units)[:_MOST_TERMS], self._analysis.reductions
        if units.key in reductions.circle_of:
            is_first = reductions.circles[reductions.circle_of[units.key]][0] == units.key
            circle = reductions.circle_of[units.key]
            parents = [p for p in parents if not p or reductions.circle_of.get(p.key) != circle]
        else:
            is_first = True
        if is_first and all(parent and parent.value for parent in parents):
            return [f"u{units.key}"]
        return [f"missing{units.key}_{place}" for place in self._missing(units)]

    def _missing(self, units: Units) -> list[int]:
        return [
            place for place, parent in enumerate(self._parents(units)[:_MOST_TERMS]) if not parent
        ]

    def _add_nodes(self, shown: list[Units]) -> None:
        by_file = defaultdict(list)
        for units in shown:
            by_file[units.model].append(units)
        is_grouped = any(model not in (None, self._analysis.model) for model in by_file)
        for place, (model, members) in enumerate(by_file.items()):
            name = f"cluster{place}" if model and is_grouped else None
            with self._graph.subgraph(name=name) as group:
                if model and is_grouped:
                    title = dot.label([dot.line(shorten(model.file_name, 40), dot.MUTED, 12)])
                    group.attr(label=title, style="rounded,dashed", color=dot.MUTED)
                for units in members:
                    self._add_node(group, units)

    def _add_node(self, graph: graphviz.Digraph, units: Units) -> None:
        kind = "built-in" if units.built_in else "defined"
        kind = "broken" if units.value is None else "base" if units.is_base else kind
        lines = [dot.line(shorten(units.name or "(no name)", 40))]
        number = self._analysis.namesake_numbers[units.key]
        details = [f"no. {number}"] if number > 1 else []
        if units.definition and units.definition.component is not None:
            details.append(f"in {shorten(units.definition.component, 30)}")
        if (alias := self._aliases.get(units.key)) and alias.name != units.name:
            details.append(f"imported as {shorten(alias.name, 30)}")
        if units.value and not units.is_base and units.definition:
            details.append(shorten(str(quantity_text(units.value)), 45))
        elif units.is_base and units.name not in BASE_SYMBOLS:
            details.append("new base")
        lines += [dot.line(detail, dot.MUTED, 12) for detail in details]
        is_selected = units is self._selected
        classes = [f"ux-{kind}", f"at-u{units.key}", self._emphasis(units)]
        classes += ["ux-selected"] * is_selected
        width = "3" if is_selected else "1.6" if units.key in self._ancestry else "0.8"
        attributes = {**dot.NODE_STYLES[kind], "class": " ".join(classes), "penwidth": width}
        graph.node(f"u{units.key}", dot.label(lines), id=f"u{units.key}", **attributes)

    def _emphasis(self, units: Units) -> str:
        return "ux-ancestry" if units.key in self._ancestry else "ux-aside"

    def _add_edges(self, units: Units, shown: dict[int, Units], is_roomy: bool) -> None:
        circle_of = self._analysis.reductions.circle_of
        for place, parent in enumerate(self._parents(units)[:_MOST_TERMS]):
            if parent and (parent.key not in shown or self._edges >= _MOST_EDGES):
                continue
            self._edges += 1
            term = units.definition.terms[place] if units.definition else None
            lines = _edge_lines(units, term, parent)
            classes = f"at-e{units.key}-{place} {self._emphasis(units)}"
            attributes = {
                "weight": "6",
                "penwidth": "1.6" if units.key in self._ancestry else "0.8",
            }
            if parent and circle_of.get(parent.key, -1) == circle_of.get(units.key):
                lines.append(dot.line("circle", dot.BROKEN))
                classes += " ux-cycle"
                attributes |= {"color": dot.BROKEN, "penwidth": "2.6"}
            elif not term or not parent:
                attributes["style"] = "dashed"
            if self._upright:
                lines = [f"  {line}" for line in lines]  # Clear of the edge beside them.
            label = dot.label(["   ".join(lines)] if is_roomy and lines else lines)
            tail = f"u{parent.key}" if parent else self._add_unknown(units, place, term)
            self._graph.edge(tail, f"u{units.key}", label, **attributes, **{"class": classes})

    def _add_unknown(self, units: Units, place: int, term: Term | None) -> str:
        name = f"missing{units.key}_{place}"
        lines = [
            dot.line(shorten((term and term.reference) or "?", 40)),
            dot.line("not defined", dot.MUTED, 12),
        ]
        attributes = {**dot.NODE_STYLES["broken"], "class": f"ux-broken {self._emphasis(units)}"}
        self._graph.node(name, dot.label(lines), **attributes)
        return name


def describe(analysis: Analysis, units: Units) -> Sentence:
    """One node and its incoming edges, as a sentence."""
    name = code(analysis.labels[units.key])
    if units.is_base:
        return say("{} is a base units.", name)
    if units.definition is None:
        return say(
            "{} is built in, as {}.", name, quantity_text(units.value) if units.value else ""
        )
    if units.definition.imported:
        return say("{} is imported from `{}`.", name, units.definition.imported.href or "")
    parts = []
    for term in units.definition.terms[:_MOST_TERMS]:
        settings = ", ".join(f"{role} {shorten(text)}" for role, text in _attribute_lines(term))
        parts.append(
            code(term.reference or "?") + (say(" ({})", settings) if settings else NOTHING)
        )
    circle = " It is part of a circle." * (units.key in analysis.reductions.circle_of)
    return say("{} is built from {}.{}", name, listed(parts, 12) or "nothing readable", circle)
