"""A model's equation as typeset MathML, with every node marked so that it can be lit."""

from collections.abc import Collection
from html import escape

from explorer.cellml.model import Node
from explorer.equations.writing import BINDING, CONSTANTS, SIGNS, binding_of
from explorer.render.typesetting import THIN_SPACE, fenced, maths_line, operator, row, word
from explorer.wording.sentences import shorten

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}


def node_class(node: Node) -> str:
    # A reset's made-up `eq` and `ci` share a place, so the kind tells them apart.
    return f"at-n{node.at}{'v' if node.kind == 'ci' else ''}"


def typeset_model_equation(
    node: Node, faulty: Collection[int], suspects: Collection[int] = ()
) -> str:
    """`faulty` and `suspects` hold the `id` of each node to mark as a clash, or as its cause."""
    return maths_line(_typeset(node, faulty, suspects))


def _typeset(node: Node, faulty: Collection[int] = (), suspects: Collection[int] = ()) -> str:
    parts = [_typeset(operand, faulty, suspects) for operand in node.operands]
    mark = " ux-clash" if id(node) in faulty else " ux-suspected" if id(node) in suspects else ""
    return row(_arranged(node, parts), style=node_class(node) + mark)


def _within(node: Node, part: str, binding: int) -> str:
    return fenced(part) if binding_of(node) < binding else part


def _arranged(node: Node, parts: list[str]) -> str:
    kind, operands = node.kind, node.operands
    if kind == "ci":
        return row(word(node.text), style="ux-variable")
    if kind == "cn":
        return f"<mn>{escape(shorten(node.text, 30).replace('-', '−'))}</mn>"
    if not parts:
        return word(CONSTANTS.get(kind, kind))
    if kind in SIGNS:
        binding = BINDING[kind]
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
    top = f"<msup>{word('d')}{_typeset(degree)}</msup>" if degree else word("d")
    below = f"<msup>{named['bvar']}{named['degree']}</msup>" if "degree" in named else named["bvar"]
    return f"<mfrac>{row(top, function)}{row(word('d'), below)}</mfrac>"
