"""Works out the units of an equation from its leaves to its root."""

from collections.abc import Callable
from fractions import Fraction
from typing import Literal, NamedTuple

from explorer import limits
from explorer.algebra.comparison import Clash, clash
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.algebra.rational import Rational, tidy
from explorer.cellml import operators
from explorer.cellml.linking import Use
from explorer.cellml.mathml import DAMAGED, TOO_DEEP
from explorer.cellml.model import Component, Model, Node
from explorer.cellml.reduction import Units
from explorer.equations.constants import Constants
from explorer.wording.sentences import (
    Sentence,
    say,
)

Status = Literal["unbalanced", "unchecked", "balanced"]
# None is unknown. The walk notes why where it first happens.
Result = Quantity | None


class Mismatch(NamedTuple):
    kind: Clash
    # The operation at fault, and the operand that does not fit.
    node: Node
    operand: Node
    found: Quantity
    needed: Quantity
    # The operand that set what is needed. Without one, a pure number is needed.
    model_operand: Node | None


class Equation(NamedTuple):
    component: Component
    node: Node
    # The innermost comes first.
    mismatches: tuple[Mismatch, ...]
    unchecked: Sentence | None

    @property
    def status(self) -> Status:
        return "unbalanced" if self.mismatches else "unchecked" if self.unchecked else "balanced"


class Balancer:
    def __init__(self, model: Model, uses: dict[int, Use], everything: list[Units]) -> None:
        self._model = model
        # Equal units are one object, so most comparisons are by identity and products are memoised.
        self._distinct = {DIMENSIONLESS: DIMENSIONLESS}
        self._products: dict[tuple[int, int, Rational], Quantity] = {}
        by_target = {
            target: value and self._distinct.setdefault(value, value)
            for target in {use.target for use in uses.values()}
            for value in [None if target is None else everything[target].value]
        }
        self._units_at = {at: by_target[use.target] for at, use in uses.items()}
        self._constants = Constants(model, self._units_at.get)
        self._component = ""
        self._variables: dict[str, Result] = {}
        self._mismatches: list[Mismatch] = []
        self._unchecked: Sentence | None = None
        self._trace: dict[int, Result] | None = None

    def all_equations(self) -> list[Equation]:
        equations = []
        for component in self._model.components:
            self._enter(component)
            equations += [self._balance(component, node) for node in component.equations]
        return equations

    def trace(self, equation: Equation) -> dict[int, Result]:
        """The units of every node of one equation, by its `id`."""
        self._enter(equation.component)
        trace: dict[int, Result] = {}
        self._trace = trace
        self._balance(equation.component, equation.node)
        self._trace = None
        return trace

    def _enter(self, component: Component) -> None:
        self._component = component.name
        self._variables = {v.name: self._units_at[v.at] for v in reversed(component.variables)}

    def _balance(self, component: Component, node: Node) -> Equation:
        self._mismatches, self._unchecked = [], None
        try:
            self._units(node)
        except limits.LimitError as error:
            self._skip(say(str(error)))
        return Equation(component, node, tuple(self._mismatches), self._unchecked)

    def _skip(self, reason: Sentence) -> Result:
        self._unchecked = self._unchecked or reason
        return None

    def _units(self, node: Node) -> Result:
        kind = node.kind
        if kind == "ci":
            result = self._variables.get(node.text) or self._skip_variable(node.text)
        elif kind == "cn":
            result = self._units_at[node.at] or self._skip(
                say("The units of the number `{}` are not known.", node.text)
            )
        else:
            operands = list(map(self._units, node.operands))
            result = _RULES.get(kind, Balancer._unknown_operator)(self, node, operands)
        if self._trace is not None:
            self._trace[id(node)] = result
        return result

    def _skip_variable(self, name: str) -> Result:
        if name in self._variables:
            return self._skip(say("The units of `{}` are not known.", name))
        return self._skip(say("This component has no variable `{}`.", name))

    def _unknown_operator(self, node: Node, _: list[Result]) -> Result:
        if node.kind == TOO_DEEP:
            return self._skip(say("It is nested more than {} deep.", limits.MATHS_DEPTH))
        if node.kind == DAMAGED:
            return self._skip(say("Its XML is damaged."))
        return self._skip(say("There is no rule for the units of `{}`.", node.kind))

    def _malformed(self, node: Node) -> Result:
        return self._skip(say("`{}` has the wrong number of parts.", node.kind))

    def _multiply(self, left: Result, right: Result, exponent: Rational) -> Result:
        if left is None or right is None:
            return None
        if right is DIMENSIONLESS:
            return left
        key = id(left), id(right), exponent
        if key not in self._products:
            product = left.times(right.power(exponent))
            self._products[key] = self._distinct.setdefault(product, product)
        return self._products[key]

    def _fits(
        self, node: Node, operand: Node, found: Quantity, needed: Quantity, model: Node | None
    ) -> bool:
        if not (found.scale.is_real and needed.scale.is_real):
            self._skip(say("Some of its units have no real scale."))
        elif kind := clash(found, needed):
            self._mismatches.append(Mismatch(kind, node, operand, found, needed, model))
            return False
        return True

    def _alike(self, node: Node, operands: list[Result]) -> Result:
        if not operands:
            return self._malformed(node)
        first, first_place = None, 0
        for place, units in enumerate(operands):
            if first is None:
                first, first_place = units, place
            elif units is not first and units is not None:
                operand, model = node.operands[place], node.operands[first_place]
                if not self._fits(node, operand, units, first, model):
                    return None
        return first

    def _relation(self, node: Node, operands: list[Result]) -> Result:
        self._alike(node, operands)
        return DIMENSIONLESS

    def _require_pure(self, node: Node, operand: Node, units: Result) -> bool:
        if units is DIMENSIONLESS or units is None:
            return True
        return self._fits(node, operand, units, DIMENSIONLESS, None)

    def _of_pure_numbers(self, node: Node, operands: list[Result]) -> Result:
        for operand, units in zip(node.operands, operands, strict=True):
            if not self._require_pure(node, operand, units):
                break
        return DIMENSIONLESS

    def _piece(self, node: Node, operands: list[Result]) -> Result:
        if len(operands) != 2:
            return self._malformed(node)
        self._require_pure(node, node.operands[1], operands[1])
        return operands[0]

    def _times(self, node: Node, operands: list[Result]) -> Result:
        if not operands:
            return self._malformed(node)
        product = operands[0]
        for units in operands[1:]:
            product = self._multiply(product, units, 1)
        return product

    def _divide(self, node: Node, operands: list[Result]) -> Result:
        if len(operands) != 2:
            return self._malformed(node)
        return self._multiply(operands[0], operands[1], -1)

    def _power(self, node: Node, operands: list[Result]) -> Result:
        if len(operands) != 2:
            return self._malformed(node)
        if not self._require_pure(node, node.operands[1], operands[1]):
            return None
        return self._raised(operands[0], node.operands[1], inverted=False)

    def _root(self, node: Node, operands: list[Result]) -> Result:
        degree = _qualifier(node, "degree")
        radicands = _plain_operands(node, operands)
        if len(radicands) != 1:
            return self._malformed(node)
        if degree is None:
            return self._multiply(DIMENSIONLESS, radicands[0], Fraction(1, 2))
        return self._raised(radicands[0], degree, inverted=True)

    def _bound_variable(self, node: Node, operands: list[Result]) -> Result:
        variables, degree = _plain_operands(node, operands), _qualifier(node, "degree")
        if len(variables) != 1:
            return self._malformed(node)
        return self._raised(variables[0], degree, inverted=False) if degree else variables[0]

    def _derivative(self, node: Node, operands: list[Result]) -> Result:
        bound = [u for n, u in zip(node.operands, operands, strict=True) if n.kind == "bvar"]
        functions = _plain_operands(node, operands)
        if len(bound) != 1 or len(functions) != 1:
            return self._malformed(node)
        degree, variable = _qualifier(node, "degree"), _qualifier(node, "bvar")
        if degree and variable and not _qualifier(variable, "degree"):
            bound[0] = self._raised(bound[0], degree, inverted=False)
        return self._multiply(functions[0], bound[0], -1)

    def _raised(self, base: Result, exponent: Node, inverted: bool) -> Result:
        if base is None or base is DIMENSIONLESS:
            return base
        value = self._constants.value(exponent, self._component)
        if value is None or (inverted and value.is_zero):
            return self._skip(
                say("An exponent is not a constant, so the power has no fixed units.")
            )
        if not value.is_rational:
            return self._skip(
                say("An exponent is not a fraction, so the power has no exact units.")
            )
        power = value.exponent()
        return self._multiply(DIMENSIONLESS, base, tidy(1 / Fraction(power)) if inverted else power)


_RULES: dict[str, Callable[[Balancer, Node, list[Result]], Result]] = {
    **dict.fromkeys(operators.ALIKE | operators.KEEPING, Balancer._alike),
    **dict.fromkeys(operators.RELATIONS, Balancer._relation),
    **dict.fromkeys(operators.OF_PURE_NUMBERS | operators.LOGIC, Balancer._of_pure_numbers),
    **dict.fromkeys(operators.CONSTANTS, Balancer._of_pure_numbers),
    **dict.fromkeys(operators.PLACEHOLDERS, lambda balancer, node, units: None),
    **dict.fromkeys(("degree", "logbase"), Balancer._of_pure_numbers),
    **dict.fromkeys(("piecewise", "otherwise"), Balancer._alike),
    "piece": Balancer._piece,
    "times": Balancer._times,
    "divide": Balancer._divide,
    "power": Balancer._power,
    "root": Balancer._root,
    "bvar": Balancer._bound_variable,
    "diff": Balancer._derivative,
}


def _qualifier(node: Node, kind: str) -> Node | None:
    return next((operand for operand in node.operands if operand.kind == kind), None)


def _plain_operands(node: Node, operands: list[Result]) -> list[Result]:
    pairs = zip(node.operands, operands, strict=True)
    return [units for operand, units in pairs if operand.kind not in operators.QUALIFIERS]
