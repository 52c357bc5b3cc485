"""A model's equation as typeset MathML, with every node marked so that it can be lit."""

from html import escape

from explorer.cellml.model import Node
from explorer.render.typesetting import THIN_SPACE, fenced, maths_line, operator, row, word
from explorer.wording.sentences import (
    shorten,
)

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
_BINDING = dict.fromkeys(SIGNS, 2) | {
    "and": 1,
    "or": 1,
    "xor": 1,
    "plus": 3,
    "minus": 3,
    "times": 4,
}
_BINDING |= dict.fromkeys(("divide", "diff", "power"), 5)
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}


def node_class(node: Node) -> str:
    # A reset's made-up `eq` and `ci` share a place, so the kind tells them apart.
    return f"at-n{node.at}{'v' * (node.kind == 'ci')}"


def typeset_model_equation(node: Node, faulty: set[int]) -> str:
    """`faulty` holds the `id` of each node to mark as a clash."""
    return maths_line(_Typesetter(faulty).of(node))


class _Typesetter:
    def __init__(self, faulty: set[int]) -> None:
        self._faulty = faulty

    def of(self, node: Node) -> str:
        parts = list(map(self.of, node.operands))
        style = node_class(node) + " ux-clash" * (id(node) in self._faulty)
        return row(_arranged(node, parts), style=style)


def _within(node: Node, part: str, binding: int) -> str:
    is_negative = node.kind == "cn" and node.text.startswith("-")
    return fenced(part) if (3 if is_negative else _BINDING.get(node.kind, 9)) < binding else part


def _arranged(node: Node, parts: list[str]) -> str:
    kind, operands = node.kind, node.operands
    if kind == "ci":
        return row(word(node.text), style="ux-variable")
    if kind == "cn":
        return f"<mn>{escape(shorten(node.text, 30).replace('-', '−'))}</mn>"
    if not parts:
        return word(CONSTANTS.get(kind, kind))
    if kind in SIGNS:
        binding = _BINDING[kind]
        sign = THIN_SPACE + word(kind) + THIN_SPACE if binding == 1 else operator(SIGNS[kind])
        if len(parts) == 1 and kind == "minus":
            return sign + _within(operands[0], parts[0], 4)
        tighter = [(kind == "minus" and place > 0) or binding < 3 for place in range(len(parts))]
        return sign.join(map(_within, operands, parts, (binding + extra for extra in tighter)))
    named = {operand.kind: part for operand, part in zip(operands, parts, strict=True)}
    match kind, parts:
        case "divide", [top, bottom]:
            return f"<mfrac>{top}{bottom}</mfrac>"
        case "power", [base, exponent]:
            return f"<msup>{_within(operands[0], base, 6)}{exponent}</msup>"
        case "root", [radicand]:
            return f"<msqrt>{radicand}</msqrt>"
        case "root", [degree, radicand] if operands[0].kind == "degree":
            return f"<mroot>{radicand}{degree}</mroot>"
        case "diff", [*_, function] if "bvar" in named:
            return _derivative(node, named, _within(operands[-1], function, 6))
        case "bvar", [variable, degree] if operands[1].kind == "degree":
            return f"<msup>{variable}{degree}</msup>"
        case "degree" | "logbase" | "bvar", [inner]:
            return inner
        case "piece", [value, condition]:
            return value + THIN_SPACE * 3 + word("if") + THIN_SPACE + condition
        case "otherwise", [value]:
            return value + THIN_SPACE * 3 + word("otherwise")
        case "piecewise", _:
            rows = "".join(f"<mtr><mtd>{part}</mtd></mtr>" for part in parts)
            return fenced(f"<mtable>{rows}</mtable>", "{", "")
        case "log", [base, argument] if operands[0].kind == "logbase":
            return f"<msub>{word('log')}{base}</msub>{fenced(argument)}"
        case _, [inner] if kind in _FENCES:
            return fenced(inner, *_FENCES[kind])
    return word(kind) + fenced(operator(",").join(parts))


def _derivative(node: Node, named: dict[str, str], function: str) -> str:
    bound = next(operand for operand in node.operands if operand.kind == "bvar")
    degree = next((n for n in (*node.operands, *bound.operands) if n.kind == "degree"), None)
    top = f"<msup>{word('d')}{_Typesetter(set()).of(degree)}</msup>" if degree else word("d")
    below = f"<msup>{named['bvar']}{named['degree']}</msup>" if "degree" in named else named["bvar"]
    return f"<mfrac>{row(top, function)}{row(word('d'), below)}</mfrac>"
