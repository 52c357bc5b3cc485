"""Each sum, relation, function and connection as a linear constraint on declared units."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from explorer.algebra.comparison import clash
from explorer.algebra.product import Product
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.algebra.rational import Rational
from explorer.cellml.assembly import Wire
from explorer.cellml.linking import Use
from explorer.cellml.model import Model, Node
from explorer.equations.balance import Equation
from explorer.equations.context import Maths
from explorer.equations.rules import Walk
from explorer.limits import LimitError

# The units of some variables and numbers, each raised to an exponent, and multiplied.
Form = dict[Use, Rational]
# Forms that must all be equal, such as the terms of a sum.
_Alike = tuple[Form, ...]
_MOST_FACTORS = 200


@dataclass(slots=True, eq=False)
class Constraint:
    """Its form must come to a pure number. Across a connection, any scale will do."""

    form: Form
    origin: Equation | Wire
    # What the form comes to instead, as the model stands. None where the constraint holds.
    excess: Product | None = None

    @property
    def is_connection(self) -> bool:
        return isinstance(self.origin, Wire)


def holds(maths: Maths, constraint: Constraint, excess: Product) -> bool:
    value = maths.speller.value(excess)
    return not value.bases if constraint.is_connection else clash(value, DIMENSIONLESS) is None


class Constraints:
    """Those of an equation that balances are worked out only when its component is asked about."""

    def __init__(self, maths: Maths) -> None:
        self._walk = _ConstraintWalk(maths)
        self._on: dict[Use, list[Constraint]] = defaultdict(list)
        self._waiting: dict[tuple[Model, str], list[Equation]] = defaultdict(list)
        found = list(_of_connections(maths))
        for equation in maths.equations:
            if equation.mismatches:
                found += self._walk.constraints_in(equation)
            else:
                self._waiting[equation.model, equation.component.name].append(equation)
        self._index(found)
        self.broken = sorted(
            (c for c in found if c.excess is not None), key=lambda c: c.is_connection
        )

    def on(self, use: Use) -> list[Constraint]:
        for equation in self._waiting.pop((use.model, use.component), ()):
            self._index(self._walk.constraints_in(equation))
        return self._on[use]

    def _index(self, constraints: list[Constraint]) -> None:
        for constraint in constraints:
            for use in constraint.form:
                self._on[use].append(constraint)


def _of_connections(maths: Maths) -> Iterator[Constraint]:
    uses = maths.links.uses
    for wire in maths.assembly.wires:
        if wire.first and wire.second and wire.first != wire.second:
            first, second = (
                uses[wire.first.model][wire.first.at],
                uses[wire.second.model][wire.second.at],
            )
            constraint = Constraint({first: 1, second: -1}, wire)
            if first.target == second.target:
                yield constraint
            elif maths.spelling_of(first) is not None and maths.spelling_of(second) is not None:
                _find_excess(maths, constraint)
                yield constraint


def spelling_of_form(maths: Maths, form: Form) -> Product:
    spellings = [(maths.spelling_of(use), exponent) for use, exponent in form.items()]
    return Product.of_powers((spelling, power) for spelling, power in spellings if spelling)


def _find_excess(maths: Maths, constraint: Constraint) -> None:
    try:
        excess = spelling_of_form(maths, constraint.form)
        if not holds(maths, constraint, excess):
            constraint.excess = excess
    except LimitError:
        return  # Nothing can be said of it, so it is left to hold its declarations still.


class _ConstraintWalk(Walk[_Alike]):
    pure: _Alike = ({},)

    def __init__(self, maths: Maths) -> None:
        super().__init__(maths.links, maths.constants)
        self._maths = maths
        self._forms: list[Form] = []
        self._has_clash = False
        self._is_usable: dict[int | None, bool] = {}

    def constraints_in(self, equation: Equation) -> list[Constraint]:
        self.enter(equation.member)
        self._forms, self._has_clash = [], bool(equation.mismatches)
        if (root := self.walk(equation.node)) is not None:
            self._settle(root)
        constraints = [Constraint(form, equation) for form in self._forms if form]
        for constraint in constraints if equation.mismatches else ():
            _find_excess(self._maths, constraint)
        return constraints

    def _declared(self, node: Node, use: Use) -> _Alike | None:
        if use.target not in self._is_usable:
            self._is_usable[use.target] = self._maths.spelling_of(use) is not None
        return ({use: 1},) if self._is_usable[use.target] else None

    def _agree(self, node: Node, operands: list[_Alike | None]) -> _Alike | None:
        return tuple(form for alike in operands if alike for form in alike) or None

    def _compare(self, node: Node, operands: list[_Alike | None]) -> None:
        if alike := self._agree(node, operands):
            self._settle(alike)

    def _require_pure(self, node: Node, operand: Node, units: _Alike) -> bool:
        self._hold_to({}, units)
        return True

    def _takes_any_power(self, base: _Alike) -> bool:
        form = self._settle(base)
        is_pure = self._value(form) == DIMENSIONLESS
        if is_pure:
            self._forms.append(form)
        return is_pure

    def _product(
        self, left: _Alike | None, right: _Alike | None, exponent: Rational
    ) -> _Alike | None:
        if left and right:
            return self._multiply(left, right, exponent)
        if known := left or right:
            self._settle(known)
        return None

    def _multiply(self, left: _Alike, right: _Alike, exponent: Rational) -> _Alike:
        return (_combined(self._settle(left), self._settle(right), exponent),)

    def _settle(self, alike: _Alike) -> Form:
        """Hold every form to the one with the fewest numbers, which is the likeliest to be right.

        Then several bare numbers in one sum are each a clash of their own, with a cure of its own.
        """
        if len(alike) == 1:
            return alike[0]
        anchor = min(alike, key=_numbers_in)
        self._hold_to(anchor, [form for form in alike if form is not anchor])
        return anchor

    def _hold_to(self, anchor: Form, forms: Sequence[Form]) -> None:
        """In `y = E − V`, terms that agree with each other must go on agreeing."""
        if len(forms) < 2 or not self._has_clash:
            self._forms += [_combined(form, anchor, -1) for form in forms]
            return
        leaders = {self._value(anchor): anchor}
        for form in sorted(forms, key=_numbers_in):
            value = self._value(form)
            self._forms.append(_combined(form, leaders.get(value, anchor), -1))
            if not _numbers_in(form):
                leaders.setdefault(value, form)

    def _value(self, form: Form) -> Quantity:
        return self._maths.speller.value(spelling_of_form(self._maths, form))


def _numbers_in(form: Form) -> int:
    return sum(use.is_number for use in form)


def _combined(left: Form, right: Form, exponent: Rational) -> Form:
    if len(left) + len(right) > _MOST_FACTORS:
        raise LimitError
    form = left.copy()
    for use, power in right.items():
        if total := form.get(use, 0) + power * exponent:
            form[use] = total
        else:
            form.pop(use, None)
    return form
