"""The values of constant expressions, which powers, roots and derivatives need."""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property, reduce

from explorer.algebra.numbers import parse_real
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.algebra.scale import ONE, PI, Scale
from explorer.cellml.model import Model, Node
from explorer.limits import LimitError

Key = tuple[str, str]
_DEEPEST = 60
_ARITHMETIC: dict[str, Callable[[Scale, Scale], Scale]] = {
    "plus": operator.add,
    "minus": operator.sub,
    "times": operator.mul,
    "divide": operator.truediv,
    "power": lambda base, exponent: base ** exponent.exponent(),
}


class Constants:
    """A variable is constant if its connected set has one value, and nothing changes it."""

    def __init__(self, model: Model, units_at: Callable[[int], Quantity | None]) -> None:
        self._model = model
        self._units_at = units_at
        self._values: dict[Key, Scale | None] = {}

    def value(self, node: Node, component: str) -> Scale | None:
        try:
            value = self._value(node, component, 0)
        except LimitError:
            return None
        return value if value and value.is_real else None

    def _value(self, node: Node, component: str, depth: int) -> Scale | None:
        if depth > _DEEPEST:
            return None
        if node.kind == "cn":
            top, slash, bottom = node.text.partition("/")
            numerator, denominator = parse_real(top), parse_real(bottom) if slash else ONE
            return numerator / denominator if numerator and denominator else None
        if node.kind == "ci":
            return self._variable((component, node.text), depth)
        if node.kind == "pi":
            return PI
        found = [self._value(operand, component, depth + 1) for operand in node.operands]
        values = [value for value in found if value]
        if not values or len(values) < len(found):
            return None
        if node.kind == "root":
            degree = values[0].exponent() if len(values) == 2 else 2
            return values[-1] ** (ONE / Scale.of(degree)).exponent()
        if len(values) == 1 and node.kind in ("minus", "abs", "degree"):
            return {"minus": -values[0], "abs": abs(values[0]), "degree": values[0]}[node.kind]
        return reduce(_ARITHMETIC[node.kind], values) if node.kind in _ARITHMETIC else None

    def _variable(self, key: Key, depth: int) -> Scale | None:
        key = self._representatives.get(key, key)
        if key not in self._values:
            self._values[key] = None  # A variable that is defined by itself is not constant.
            sources = self._sources.get(key, [])
            if len(sources) == 1 and (source := sources[0]):
                self._values[key] = self._value(*source, depth + 1)
        return self._values[key]

    @cached_property
    def _representatives(self) -> dict[Key, Key]:
        """For each connected variable, one member of its set."""
        neighbours = defaultdict(list)
        for first, second, _ in self._model.connections:
            neighbours[first].append(second)
            neighbours[second].append(first)
        representatives: dict[Key, Key] = {}
        for start in neighbours:
            pending = [start]
            while pending:
                if (key := pending.pop()) not in representatives:
                    representatives[key] = start
                    pending += neighbours[key]
        return representatives

    @cached_property
    def _sources(self) -> dict[Key, list[tuple[Node, str] | None]]:
        """Everything that gives each set a value. None stands for something that varies it."""
        sources: dict[Key, list[tuple[Node, str] | None]] = defaultdict(list)

        def add(name: str, component: str, value: Node | None) -> None:
            key = self._representatives.get((component, name), (component, name))
            sources[key].append((value, component) if value else None)

        for component in self._model.components:
            for variable in component.variables:
                name, initial, at = variable.name, variable.initial_value, variable.at
                if initial is not None:
                    kind = "ci" if initial[:1].isalpha() else "cn"
                    add(name, component.name, Node(kind, at, text=initial.strip()))
                units = self._units_at(at)
                if units and not units.bases and units != DIMENSIONLESS:
                    add(name, component.name, None)  # Its value is rescaled along the way.
            for equation in component.equations:
                for name in _varying(equation):
                    add(name, component.name, None)
                if equation.kind == "eq" and len(equation.operands) == 2:
                    left, right = equation.operands
                    if left.kind == "ci":
                        add(left.text, component.name, right)
                    elif right.kind == "ci" and left.kind == "cn":
                        add(right.text, component.name, left)
        return sources


def _varying(equation: Node) -> Iterator[str]:
    """The variables that are differentiated, or differentiated by."""
    pending = [equation]
    while pending:
        node = pending.pop()
        if node.kind in ("diff", "bvar"):
            yield from (operand.text for operand in node.operands if operand.kind == "ci")
        pending += node.operands
