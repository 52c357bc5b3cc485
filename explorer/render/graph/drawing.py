"""The nodes and edges of the graph, as DOT."""

from typing import NamedTuple

import graphviz

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.analysis import Analysis
from explorer.cellml.model import Model
from explorer.cellml.reduction import Units
from explorer.render import dot
from explorer.render.graph.columns import add_columns, columns_of, missing_id, node_id
from explorer.render.graph.family import MOST_TERMS, Extent, Family
from explorer.render.graph.words import setting_text, settings_of, worst_findings
from explorer.render.waiting import NOTHING_WAITING, Waiting
from explorer.wording.numbers import exponent_text
from explorer.wording.sentences import shorten
from explorer.wording.units import familiar_text

_MOST_EDGES = 500
# Past this many definitions, values and labels are left for the reader to ask for.
_MOST_IN_DETAIL = 10
# With more abreast than this, a graph is too wide to run downwards.
_MOST_ABREAST = 3
_MOST_CLOSE_SET = 30
# Graphviz runs in the browser, and the page stands still until it has finished.
_MOST_LAID_OUT_WELL = 70
_CAREFUL_LAYOUT = {"mclimit": "4"}
_QUICK_LAYOUT = {"mclimit": "0.3", "nslimit": "1"}
_LINE_WIDTHS = {"ancestry": "1.7", "dependant": "1.7", "aside": "0.9"}
_LINE_COLOURS = {"ancestry": dot.INK, "dependant": dot.DEPENDANT, "aside": dot.MUTED}


class _Type(NamedTuple):
    """Sizes in points."""

    name: int
    title: int
    detail: int


_DESK_TYPE = _Type(15, 14, 12)
# The gaps stay as they are, so more of the screen goes to the words.
_PROJECTED_TYPE = _Type(24, 24, 24)


class Drawing(NamedTuple):
    source: str
    # The label to select for each node's id.
    labels: dict[str, str]
    # What to say of a node with an error or a warning, by its id.
    tips: dict[str, str]
    # The kinds of node, edge and mark that it has, for the legend.
    kinds: set[str]
    shown: list[Units]
    total: int


def draw_generations(
    analysis: Analysis,
    selected: Units,
    opened: bool = False,
    extent: Extent = "fitting",
    upright: bool = False,
    *,
    waiting: Waiting = NOTHING_WAITING,
    values: bool = True,
    projected: bool = False,
) -> Drawing:
    """`opened` takes built-in units down to base units. `upright` runs a slim graph downwards.

    A `projected` graph has no small print.
    """
    family = Family(analysis, selected, opened)
    return _Drawer(family, extent, upright, waiting, values, projected).draw()


def _kind(units: Units) -> str:
    if units.value is None:
        return "broken"
    if units.is_base:
        return "base"
    return "built-in" if units.built_in else "defined"


def _settings(units: Units, place: int, parent: Units | None) -> list[tuple[str, str]]:
    if units.definition:
        return list(settings_of(units.definition.terms[place]))
    power = units.value.bases[parent.name] if units.value and parent else 1
    return [] if power == 1 else [("exponent", exponent_text(power))]


class _Drawer:
    def __init__(
        self,
        family: Family,
        extent: Extent,
        upright: bool,
        waiting: Waiting,
        values: bool,
        projected: bool,
    ) -> None:
        self._unfinished = waiting.units
        self._has_values = values
        self._family = family
        self._analysis = family.analysis
        self._shown = family.shown(extent)
        self._findings = worst_findings(self._analysis, self._shown, waiting.findings)
        self._columns = columns_of(family, self._shown, waiting.units)
        tallest = max(map(len, self._columns.values()))
        self._upright = upright and tallest <= _MOST_ABREAST
        # A label's settings go side by side where height is scarcer than width.
        self._has_flat_labels = tallest > (1 if projected else 2) * len(self._columns)
        # Labels and titles take two lines where width is the scarcer.
        self._is_slim = projected and not self._upright and len(self._columns) > tallest + 1
        self._type = _PROJECTED_TYPE if projected else _DESK_TYPE
        self._kinds: set[str] = set()
        self._graph = dot.new_graph(
            "TB" if self._upright else "LR",
            nodesep="0.1" if self._has_flat_labels else "0.2",
            # Edges that cross many rows need room to keep apart.
            ranksep="0.5" if len(self._shown) > _MOST_CLOSE_SET else "0.2",
            newrank="true",
            **(_QUICK_LAYOUT if len(self._shown) > _MOST_LAID_OUT_WELL else _CAREFUL_LAYOUT),
        )
        self._boxes = self._boxes_for_files()

    def draw(self) -> Drawing:
        analysis, family, shown = self._analysis, self._family, self._shown
        if sum(not units.built_in for units in shown) > _MOST_IN_DETAIL:
            self._graph.graph_attr["class"] = "ux-crowded"
        add_columns(self._graph, self._columns, self._type.title, self._is_slim)
        for units in shown:
            self._add_node(units)
        self._add_edges()
        for box in self._boxes.values():
            self._graph.subgraph(box)
        labels = {
            node_id(units): analysis.labels[family.aliases.get(units.key, units).key]
            for units in shown
        }
        tips = {
            node_id(analysis.units[key]): str(finding.message).replace("`", "")
            for key, finding in self._findings.items()
        }
        total = family.definition_count
        return Drawing(self._graph.source, labels, tips, self._kinds, shown, total)

    def _classes(self, *kinds: str) -> str:
        self._kinds.update(kinds)
        return " ".join(f"ux-{kind}" for kind in kinds)

    def _boxes_for_files(self) -> dict[Model | None, graphviz.Digraph]:
        """Where there are imports, each file's definitions go in a box."""
        models = dict.fromkeys(units.model for units in self._shown if units.model)
        if models.keys() <= {self._analysis.model}:
            return {}
        boxes: dict[Model | None, graphviz.Digraph] = {}
        for place, model in enumerate(models):
            title = dot.label([dot.line(shorten(model.file_name, 40), dot.MUTED, 12)])
            boxes[model] = graphviz.Digraph(f"cluster{place}")
            boxes[model].attr(label=title, style="rounded,dashed", color=dot.MUTED)
        return boxes

    def _place_of(self, units: Units) -> graphviz.Digraph:
        return self._boxes.get(units.model, self._graph)

    def _add_node(self, units: Units) -> None:
        is_unfinished, relation = units.key in self._unfinished, self._family.relation(units)
        kind = "unfinished" if is_unfinished else _kind(units)
        kinds, details = [kind, relation], [] if is_unfinished else self._distinctions(units)
        is_valued = self._has_values and not is_unfinished
        if is_valued and units.value and not units.is_base and units.definition:
            details.append(shorten(str(familiar_text(units.value)), 45))
            kinds.append("valued")
        if finding := self._findings.get(units.key):
            kinds.append(f"has-{finding.severity}")
        width = _LINE_WIDTHS[relation]
        if units is self._family.selected:
            kinds.append("selected")
            width = "3"
        lines = [dot.line(shorten(units.name or "(no name)", 40), size=self._type.name)]
        lines += [dot.line(detail, dot.MUTED, self._type.detail) for detail in details]
        attributes = {
            "margin": "0.12,0.055",
            **dot.NODE_STYLES[kind],
            "class": f"at-u{units.key} {self._classes(*kinds)}",
            "penwidth": width,
        }
        self._place_of(units).node(
            node_id(units), dot.label(lines), id=node_id(units), **attributes
        )

    def _distinctions(self, units: Units) -> list[str]:
        """What its name alone does not say."""
        words = []
        if (number := self._analysis.namesake_numbers[units.key]) > 1:
            words.append(f"no. {number}")
        if units.definition and units.definition.component is not None:
            words.append(f"in {shorten(units.definition.component, 30)}")
        if (alias := self._family.aliases.get(units.key)) and alias.name != units.name:
            words.append(f"imported as {shorten(alias.name, 30)}")
        if units.is_base and units.name not in BASE_SYMBOLS:
            words.append("new base unit")
        return words

    def _add_edges(self) -> None:
        keys = {units.key for units in self._shown}
        edges = [
            (units, place, parent)
            for units in self._shown
            for place, parent in enumerate(self._family.parents(units)[:MOST_TERMS])
            if (parent.key in keys if parent else units.key not in self._unfinished)
        ]
        for units, place, parent in edges[:_MOST_EDGES]:
            self._add_edge(units, place, parent)
        for units, place, parent in edges:
            if parent is None:
                self._add_missing(units, place)

    def _add_edge(self, units: Units, place: int, parent: Units | None) -> None:
        relation = self._family.relation_of_edge(parent, units)
        kinds: list[str] = [relation]
        lines = [
            dot.line(words, dot.ROLE_COLOURS.get(role), self._type.detail)
            for role, text in _settings(units, place, parent)
            for words in dot.folded(setting_text(units, role, text), self._is_slim)
        ]
        style = {"color": _LINE_COLOURS[relation], "penwidth": _LINE_WIDTHS[relation]}
        tail, head = node_id(parent) if parent else missing_id(units, place), node_id(units)
        circle_of = self._analysis.reductions.circle_of
        if parent and units.key in circle_of and circle_of.get(parent.key) == circle_of[units.key]:
            lines.append(dot.line("circle", dot.BROKEN))
            kinds.append("cycle")
            style = {"color": dot.BROKEN, "penwidth": "2.2"}
            if parent.key > units.key:
                # Laid out forwards, the way back keeps its label between its two ends.
                tail, head, style["dir"] = head, tail, "back"
        elif units.built_in or parent is None:
            style["style"] = "dashed"
        if lines and self._has_flat_labels:
            lines = [", ".join(lines)]
        style["class"] = f"at-e{units.key}-{place} {self._classes(*kinds)}"
        graph = self._place_of(units) if parent and parent.model is units.model else self._graph
        name = f"e{units.key}_{place}"
        dot.add_labelled_edge(graph, name, (tail, head), lines, style, self._upright)

    def _add_missing(self, units: Units, place: int) -> None:
        reference = units.definition.terms[place].reference if units.definition else None
        lines = [
            dot.line(shorten(reference or "?", 40), size=self._type.name),
            dot.line("not defined", dot.MUTED, self._type.detail),
        ]
        classes = self._classes("broken", self._family.relation_of_edge(None, units))
        attributes = {**dot.NODE_STYLES["broken"], "class": classes}
        self._graph.node(missing_id(units, place), dot.label(lines), **attributes)
