"""A clash in words: the terms by name, in the model's own units."""

from collections.abc import Iterator
from contextlib import suppress

from explorer.algebra.comparison import ROUNDED_MULTIPLIER
from explorer.algebra.product import Product
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.algebra.scale import Scale
from explorer.cellml import operators
from explorer.cellml.model import Node
from explorer.equations.balance import Equation, Mismatch
from explorer.equations.context import Maths
from explorer.equations.writing import part_text
from explorer.limits import LimitError
from explorer.wording.numbers import number_text
from explorer.wording.sentences import NOTHING, Sentence, code, joined, say
from explorer.wording.units import familiar_text

_CONSEQUENCES = {
    "eq": "so the two sides cannot be equal",
    "plus": "so they cannot be added",
    "minus": "so they cannot be subtracted",
    "piecewise": "and every branch needs the same units",
    **dict.fromkeys(operators.RELATIONS - {"eq"}, "so they cannot be compared"),
}
_NEEDS_PURE = {
    "power": "An exponent must be a pure number",
    "degree": "A degree must be a pure number",
    "logbase": "The base of a logarithm must be a pure number",
    **dict.fromkeys(("piece", *operators.LOGIC), "A condition must be true or false"),
}


def subject_of(equation: Node) -> str:
    """What an equation defines: `V`, or `dV/dt`."""
    left = equation.operands[0] if equation.kind == "eq" and equation.operands else equation
    return part_text(left)


def equation_name(equation: Equation) -> Sentence:
    kind = "initial value of" if equation.is_initial else "equation for"
    return say("the {} `{}`", kind, subject_of(equation.node))


class ClashWords:
    """Speaks of the parts of one equation."""

    def __init__(self, maths: Maths, equation: Equation) -> None:
        self._maths = maths
        self._equation = equation
        self._walk = maths.spelling_walk(equation)

    def units(self, node: Node, value: Quantity) -> Sentence:
        """The units of a part whose value is known: as declared, as named, or spelt out."""
        inner = node
        while inner.kind in ("piece", "otherwise", "minus", "abs") and inner.operands:
            inner = inner.operands[0]
        use = self._walk.use_of(inner)
        if use and (declared := self._maths.units_of(use)):
            return code(declared.name)
        with suppress(LimitError):
            if (spelling := self._walk.walk(node)) is not None:
                return self._in_words(spelling)
        return familiar_text(value)

    def problem(self, mismatch: Mismatch) -> Sentence:
        kind, found = mismatch.node.kind, self._stated(mismatch.operand, mismatch.found)
        if mismatch.model_operand is None:
            rule = _NEEDS_PURE.get(kind)
            needs = say(rule) if rule else say("`{}` needs a pure number", kind)
            return joined([say("{}, but {}.", needs, found), self._size(mismatch)])
        needed = self._stated(mismatch.model_operand, mismatch.needed)
        if mismatch.kind == "scale":
            return joined([say("{}, but {}.", needed, found), self._size(mismatch)])
        consequence = _CONSEQUENCES.get(kind, "and they need the same units")
        return say("{}, but {}, {}.", needed, found, consequence)

    def advice(self, mismatch: Mismatch, is_explained: bool) -> Sentence:
        """Never to add a factor where a declaration may be at fault: that can break a model."""
        if mismatch.kind == "dimension" or not (ratio := _ratio(mismatch)):
            blameless = "No single declaration explains this, so the equation itself may be wrong"
            return NOTHING if is_explained else say("{}: look for a missing term.", blameless)
        numbers = list(self._bare_numbers(mismatch))
        for node, value, power in numbers:
            if (value**power).near(ratio, ROUNDED_MULTIPLIER):
                units = self._factor_units(mismatch, power)
                return say(
                    "If `{}` is the conversion, give it its units: {}.", part_text(node), units
                )
        if is_explained:
            return NOTHING
        units = self._factor_units(mismatch, 1)
        multiply = say(
            "multiply `{}` by {}, as a number in {}",
            part_text(mismatch.operand),
            number_text(ratio, 6),
            units,
        )
        start = "No single declaration explains this, so the equation itself may be wrong."
        if numbers:
            return say(
                "{} If its numbers already convert, give them units. Only if not, {}.",
                start,
                multiply,
            )
        return say("{} To convert, {}.", start, multiply)

    def _stated(self, node: Node, value: Quantity) -> Sentence:
        if value == DIMENSIONLESS:
            return say("`{}` is a pure number", part_text(node))
        return say("`{}` is in {}", part_text(node), self.units(node, value))

    def _size(self, mismatch: Mismatch) -> Sentence:
        ratio = _ratio(mismatch) if mismatch.kind == "scale" else None
        if ratio is None:
            return NOTHING
        factor = number_text(ratio if ratio.log10() > 0 else ratio**-1, 6)
        return say("An equation never converts, so that is out by a factor of {}.", factor)

    def _in_words(self, spelling: Product) -> Sentence:
        equation = self._equation
        return self._maths.speller.in_words(spelling, equation.model, equation.component.name)

    def _factor_units(self, mismatch: Mismatch, power: int) -> Sentence:
        with suppress(LimitError):
            found = self._walk.walk(mismatch.operand)
            needed = (
                self._walk.walk(mismatch.model_operand) if mismatch.model_operand else Product({})
            )
            if found is not None and needed is not None:
                return self._in_words((needed / found) ** power)
        return say("units that make up the difference")

    def _bare_numbers(self, mismatch: Mismatch) -> Iterator[tuple[Node, Scale, int]]:
        """The constant pure factors of both terms, and −1 for those that work the other way."""
        pending = [(mismatch.operand, 1)]
        pending += [(mismatch.model_operand, -1)] if mismatch.model_operand else []
        for node, power in pending:
            if node.kind == "divide" and len(node.operands) == 2:
                pending += zip(node.operands, (power, -power), strict=True)
            elif node.kind in ("times", "minus", "plus", "piece", "otherwise"):
                pending += [(operand, power) for operand in node.operands]
            elif self._walk.walk(node) == Product({}):
                value = self._maths.constants.value(node, self._equation.member)
                if value and not value.is_zero:
                    yield node, abs(value), power


def _ratio(mismatch: Mismatch) -> Scale | None:
    """What a value in the units found must be multiplied by, to be in those needed."""
    with suppress(LimitError):
        return mismatch.found.scale / mismatch.needed.scale
    return None
