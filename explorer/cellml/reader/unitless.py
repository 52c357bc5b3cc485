"""A variable or number that does not say its units, and the units that it probably has."""

from explorer.cellml import operators
from explorer.cellml.model import Component, Model, Node
from explorer.cellml.notations.model_edits import set_units
from explorer.cellml.notations.notation import CELLML_TEXT
from explorer.findings import Finding, Fix
from explorer.mistakes.attributes import MISSING_ATTRIBUTE
from explorer.mistakes.identifiers import IDENTIFIER
from explorer.wording.sentences import say

_PURE = "dimensionless"
_PASSING_ON = operators.ALIKE | operators.KEEPING | {"piecewise", "otherwise"}


def missing_units(model: Model, component: Component) -> list[Finding]:
    variables = [variable for variable in component.variables if variable.units is None]
    numbers = [number for number in component.numbers if number.units is None]
    guesses = _guesses(component) if numbers else {}
    return [
        *(_of_variable(model, variable.name, variable.at) for variable in variables),
        *(_of_number(model, number, guesses.get(number.at, _PURE)) for number in numbers),
    ]


def _of_variable(model: Model, name: str, at: int) -> Finding:
    example = f"var {name}: second;" if model.notation is CELLML_TEXT else 'units="second"'
    message = say("The variable `{}` has no units. Add them, as in `{}`.", name, example)
    return MISSING_ATTRIBUTE.found(model.locator.tag(at), message)


def _of_number(model: Model, number: Node, guess: str) -> Finding:
    is_text = model.notation is CELLML_TEXT
    example = f"{number.text}{{{guess}}}" if is_text else f'cellml:units="{guess}"'
    message = say("The number `{}` has no units. Add them, as in `{}`.", number.text, example)
    edits = set_units(model, number.at, guess, is_number=True)
    fix = Fix(say("Put it in `{}`", guess), edits, certain=False) if edits else None
    return MISSING_ATTRIBUTE.found(model.locator.tag(number.at), message, fix=fix)


def _guesses(component: Component) -> dict[int, str]:
    """A number that is added to a variable, or compared with one, is likely in its units."""
    declared = {variable.name: variable.units for variable in component.variables}
    guesses = {}
    pending: list[tuple[Node, str | None]] = [(node, None) for node in component.equations]
    for node, wanted in pending:
        if node.kind == "cn" and wanted and IDENTIFIER["1.1"].fullmatch(wanted):
            guesses[node.at] = wanted
        elif node.kind == "piece" and node.operands:
            value, *conditions = node.operands
            pending += [(value, wanted), *((condition, None) for condition in conditions)]
        else:
            shared = None
            if node.kind in _PASSING_ON or node.kind in operators.RELATIONS:
                named = (declared.get(o.text) if o.kind == "ci" else o.units for o in node.operands)
                shared = next(filter(None, named), wanted)
            pending += [(operand, shared) for operand in node.operands]
    return guesses
