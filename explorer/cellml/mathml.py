"""Content MathML to `Node`s."""

from itertools import repeat

from explorer import limits
from explorer.cellml.model import Node
from explorer.cellml.namespaces import CELLML, split_name
from explorer.cellml.parsing import Element

TOO_DEEP = "too deep"
DAMAGED = "damaged"


class MathReader:
    def __init__(self, places: dict[Element, int], version: str) -> None:
        self._places = places
        self._units_keys = [
            f"{{{address}}}units" for address in (CELLML[version], *CELLML.values())
        ]
        self._kinds: dict[object, str] = {}
        self.numbers: list[Node] = []

    def equations(self, math: Element) -> list[Node]:
        equations = []
        for element in math:
            try:
                equations.append(self._node(element, 0))
            except limits.LimitError:
                equations.append(Node(TOO_DEEP, self._places[element]))
        return equations

    def _kind(self, element: Element) -> str:
        kind = self._kinds[element.tag] = split_name(str(element.tag))[1]
        return kind

    def _node(self, element: Element, depth: int) -> Node:
        kind = self._kinds.get(element.tag) or self._kind(element)
        at = self._places[element]
        if kind == "ci":
            return Node(kind, at, (), (element.text or "").strip(), None)
        if kind == "cn":
            return self._number(element, at)
        if depth > limits.MATHS_DEPTH:
            raise limits.LimitError
        parts = element[:]
        if parts and kind == "semantics":
            return self._node(parts[0], depth + 1)
        if parts and kind in ("apply", "reln"):
            operator = parts.pop(0)
            kind = self._kinds.get(operator.tag) or self._kind(operator)
            if kind in ("ci", "cn", "apply", "piecewise"):
                if not parts:  # Some tools wrap a lone value in `apply`.
                    return self._node(operator, depth + 1)
                kind = "function"
        return Node(kind, at, tuple(map(self._node, parts, repeat(depth + 1))), "", None)

    def _number(self, element: Element, at: int) -> Node:
        text = (element.text or "").strip()
        units = element.get(self._units_keys[0])
        if units is None or len(element.keys()) > 1:
            units = next(
                (v for key in self._units_keys if (v := element.get(key)) is not None), None
            )
            second = (element[0].tail or "").strip() if len(element) else None
            text = _in_decimal(text, second, element.get("type", "real"), element.get("base", "10"))
        number = Node("cn", at, (), text, units)
        self.numbers.append(number)
        return number


def _in_decimal(first: str, second: str | None, kind: str, base: str) -> str:
    """Any form of `cn` as a real number string, or two of them around a slash."""
    if base.strip() != "10":
        try:
            radix = int(base)
            if second is None:
                whole, _, decimals = first.partition(".")
                top, bottom = int(whole + decimals, radix), radix ** len(decimals[:1000])
                return f"{top}/{bottom}" if decimals else str(top)
            if kind == "rational":
                return f"{int(first, radix)}/{int(second, radix)}"
        except ValueError:
            pass
        return f"{first} (base {base})"
    if second is None:
        return first
    if kind == "e-notation":
        return f"{first}e{second}"
    return f"{first}/{second}" if kind == "rational" else f"({first}, {second})"
