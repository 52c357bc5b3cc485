"""Equations and their clashes in words, using the model's own names for units."""

from explorer.algebra.built_in import SECOND_CHOICES
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.cellml import operators
from explorer.cellml.model import Node
from explorer.cellml.reduction import Units
from explorer.cellml.scopes import Scope
from explorer.equations.balance import Mismatch
from explorer.limits import LimitError
from explorer.wording.numbers import number_text
from explorer.wording.sentences import (
    Sentence,
    code,
    say,
    shorten,
)
from explorer.wording.units import bases_text, quantity_text

_SUBJECTS = {
    "eq": "The two sides do not match",
    "plus": "These cannot be added",
    "minus": "These cannot be subtracted",
    "piecewise": "The branches do not match",
    "power": "An exponent must be a pure number",
    "degree": "A degree must be a pure number",
    "logbase": "The base of a logarithm must be a pure number",
    "piece": "A condition must be true or false",
}


class UnitsNames:
    """Finds the model's own name for a result, or else a built-in one."""

    def __init__(self, scope: Scope, everything: list[Units], misnamed: set[str | None]) -> None:
        self._scope = scope
        own = [everything[index] for index in scope.indices]
        built_in = [everything[index] for index in scope.built_in.values()]
        self._by_value: dict[Quantity, list[Units]] = {}
        for units in own + built_in:
            misleads = units.name in misnamed or (units.built_in and units.name in SECOND_CHOICES)
            is_plain_number = units.value == DIMENSIONLESS and not units.built_in
            if units.value and not misleads and not is_plain_number and not units.origin.top:
                self._by_value.setdefault(units.value, []).append(units)

    def named(self, value: Quantity, component: str) -> Units | None:
        candidates = self._by_value.get(value, [])[:50]
        return next((u for u in candidates if self._scope.find(u.name, component) == u.key), None)

    def text(self, value: Quantity, component: str) -> Sentence:
        units = self.named(value, component)
        return say("{}", shorten(units.name)) if units else quantity_text(value)

    def quoted(self, value: Quantity, component: str) -> Sentence:
        units = self.named(value, component)
        return code(units.name) if units else quantity_text(value)


def subject_of(equation: Node) -> str:
    """What an equation defines: `V`, or `dV/dt`."""
    left = equation.operands[0] if equation.kind == "eq" and equation.operands else equation
    if left.kind == "diff":
        bound = [
            part for operand in left.operands if operand.kind == "bvar" for part in operand.operands
        ]
        names = [node.text for node in (*left.operands, *bound) if node.kind == "ci"]
        if len(names) == 2:
            return f"d{names[0]}/d{names[1]}"
    return left.text if left.kind == "ci" else "an expression"


def problem_text(mismatch: Mismatch, names: UnitsNames, component: str) -> Sentence:
    kind = mismatch.node.kind
    found = names.quoted(mismatch.found, component)
    if mismatch.model_operand is None:
        subject = _SUBJECTS.get(kind, f"`{kind}` needs a pure number")
        return say("{}, but this is in {}.", subject, found)
    fallback = "These cannot be compared" if kind in operators.RELATIONS else "These do not match"
    needed = names.quoted(mismatch.needed, component)
    return say("{}: one is in {}, the other in {}.", _SUBJECTS.get(kind, fallback), needed, found)


def remedy_text(mismatch: Mismatch, names: UnitsNames, component: str) -> Sentence:
    which = "it" if mismatch.model_operand is None else "the second"
    try:
        lacking = mismatch.needed.over(mismatch.found)
    except LimitError:
        return say("They are too far apart to say by how much.")
    if mismatch.kind == "scale":
        factor = number_text(mismatch.found.scale / mismatch.needed.scale)
        top, bottom = (names.quoted(side, component) for side in (mismatch.needed, mismatch.found))
        units = (
            names.quoted(lacking, component)
            if names.named(lacking, component)
            else f"{top} per {bottom}"
        )
        return say(
            "Only the scale differs. Multiply {} by {}, as a number in {}.", which, factor, units
        )
    verb, mending = "multiplied", lacking
    if names.named(lacking.power(-1), component) and not names.named(lacking, component):
        verb, mending = "divided", lacking.power(-1)
    left_over = lacking.bases if mismatch.model_operand else mismatch.found.bases
    return say(
        "That leaves {} over. It would balance if {} were {} by something in {}.",
        bases_text(left_over),
        which,
        verb,
        names.quoted(mending, component),
    )
