"""Builds the parts of MathML that operators and functions stand for."""

from explorer import limits
from explorer.cellml.notations.text.cursor import UnreadableError
from explorer.cellml.notations.text.parts import Part, Setting
from explorer.cellml.notations.text.vocabulary import FUNCTIONS
from explorer.findings import Span
from explorer.wording.sentences import counted, say

PURE = {"cellml:units": Setting("dimensionless")}


def holding(name: str, children: list[Part], start: int, end: int) -> Part:
    height = 1 + max(child.height for child in children)
    if height > limits.MATHS_DEPTH:
        raise limits.LimitError
    return Part(name, start, end, children, height=height)


def apply(operator: str, operands: list[Part], start: int, end: int) -> Part:
    return holding("apply", [Part(operator, start, end), *operands], start, end)


def call(name: str, arguments: list[Part], span: Span) -> Part:
    function = FUNCTIONS[name]
    if not function.fewest <= len(arguments) <= (function.most or len(arguments)):
        takes = counted(function.most or function.fewest, "value")
        if function.most != function.fewest:
            takes = f"{function.fewest} or {takes}" if function.most else f"at least {takes}"
        raise UnreadableError(say("`{}` takes {}, not {}.", name, takes, len(arguments)), span)
    if name == "ode":
        arguments = _derivative(arguments, span)
    elif name == "sqr":
        arguments = [*arguments, Part("cn", *span, settings=PURE, text="2")]
    elif function.qualifier and len(arguments) == 2:
        arguments = [_around(function.qualifier, arguments[1:]), arguments[0]]
    return apply(function.operator, arguments, *span)


def _around(name: str, children: list[Part]) -> Part:
    return holding(name, children, children[0].start, children[-1].end)


def _derivative(arguments: list[Part], span: Span) -> list[Part]:
    changing, bound, *order = arguments
    if changing.name != "ci" or bound.name != "ci":
        message = say("`ode` takes two variables: `ode(V, t)` is the rate of `V` over `t`.")
        raise UnreadableError(message, span)
    degree = [_around("degree", order)] if order else []
    return [_around("bvar", [bound, *degree]), changing]
