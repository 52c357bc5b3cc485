"""Parts of an equation as a short line of text: `R T / F`."""

from explorer.cellml import operators
from explorer.cellml.model import Node
from explorer.wording.sentences import shorten

SIGNS = {
    "eq": "=",
    "neq": "≠",
    "lt": "<",
    "leq": "≤",
    "gt": ">",
    "geq": "≥",
    "plus": "+",
    "minus": "−",
    "times": "×",
    "and": "and",
    "or": "or",
    "xor": "xor",
}
CONSTANTS = {"pi": "π", "exponentiale": "e", "infinity": "∞", "notanumber": "NaN"}
# A higher number binds tighter. Anything else is self-contained.
BINDING = {
    **dict.fromkeys(operators.LOGIC - {"not"}, 1),
    **dict.fromkeys(operators.RELATIONS, 2),
    **dict.fromkeys(("plus", "minus"), 3),
    "times": 4,
    **dict.fromkeys(("divide", "diff", "power"), 5),
}
_LONGEST = 48
_MOST_LEVELS = 5
_MOST_OPERANDS = 12


def binding_of(node: Node) -> int:
    is_negative = node.kind == "cn" and node.text.startswith("-")
    return BINDING["minus"] if is_negative else BINDING.get(node.kind, 9)


def part_text(node: Node) -> str:
    """With as many levels written out as fit, and `…` for those inside."""
    text = ""
    for levels in range(_MOST_LEVELS, 0, -1):
        text = _written(node, levels)
        if len(text) <= _LONGEST:
            break
    return shorten(text, _LONGEST + 20)


def _written(node: Node, levels: int) -> str:
    kind, operands = node.kind, node.operands[:_MOST_OPERANDS]
    if not operands:
        return node.text or CONSTANTS.get(kind, kind)
    if kind in ("piece", "otherwise", *operators.QUALIFIERS):
        return _written(operands[0], levels)
    if kind == "diff" and len(operands) > 1:
        bound = next((operand for operand in operands if operand.kind == "bvar"), operands[0])
        return f"d{_within(operands[-1], 6, levels - 1)}/d{_written(bound, 0)}"
    if levels <= 0 or kind == "piecewise":
        return "…" if kind in BINDING else f"{kind}(…)"
    match kind, operands:
        case "minus", [only]:
            return "−" + _within(only, 4, levels)
        case "divide", [top, bottom]:
            return f"{_within(top, 4, levels)} / {_within(bottom, 6, levels - 1, True)}"
        case "power", [base, exponent]:
            return f"{_within(base, 6, levels - 1)}^{_within(exponent, 6, levels - 1)}"
        case "root", [only]:
            return f"√({_written(only, levels - 1)})"
        case "times", _:
            return " × ".join(_within(operand, 4, levels - 1) for operand in operands)
    if kind in SIGNS:
        first, *rest = operands
        tighter = BINDING[kind] + 1 if kind == "minus" else BINDING[kind]
        parts = [_within(first, BINDING[kind], levels - 1)]
        return f" {SIGNS[kind]} ".join(parts + [_within(n, tighter, levels - 1) for n in rest])
    return f"{kind}({', '.join(_written(operand, levels - 1) for operand in operands)})"


def _within(node: Node, binding: int, levels: int, is_below: bool = False) -> str:
    text = _written(node, levels)
    is_tight = binding_of(node) >= binding or (is_below and node.kind == "power")
    return text if is_tight or text == "…" else f"({text})"
