"""Other units for a variable or number, unless they would be absurd and hide a real fault."""

from functools import cached_property

from explorer.algebra.built_in import si
from explorer.algebra.comparison import ROUNDED_MULTIPLIER
from explorer.algebra.product import EMPTY, Product
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.algebra.scale import ONE, Scale
from explorer.cellml.linking import Use
from explorer.equations.causes.constraints import Constraint
from explorer.equations.causes.declarations import Declarations
from explorer.equations.causes.proposal import Evidence, NewUnits, Proposal
from explorer.equations.constants import number_value, placed
from explorer.equations.context import Maths

_MOST_NEW_WORDS = 3
_MOST_NEW_WORDS_FOR_ONE_CLASH = 2
_LARGEST_NEW_EXPONENT = 4
# As in ½ m v², 2 π r or 3 Na⁺, these come from mathematics or counting, and are not measured.
_USUALLY_PURE = (Scale.of(5, -1), Scale.of(2), Scale.of(3))
_TIME = si(s=1).bases


class Redeclarer:
    def __init__(self, maths: Maths, declarations: Declarations) -> None:
        self._maths = maths
        self._speller = maths.speller
        self._declarations = declarations

    def propose(self, wanted: dict[Use, Product], solved: list[Constraint]) -> Proposal | None:
        """`solved` are the clashes that these units would remove."""
        proposal = Proposal()
        for use, spelling in wanted.items():
            new = self._find_units(use, spelling, solved)
            if new is None:
                return None
            proposal.new_units.append(new)
        proposal.evidence = self._evidence(proposal.new_units, solved)
        return proposal

    def _find_units(self, use: Use, spelling: Product, solved: list[Constraint]) -> NewUnits | None:
        value, old = self._speller.value(spelling), self._maths.units_of(use)
        if old is None or not old.origin.is_zero:
            return None
        if old.value and old.value.bases == _TIME != value.bases and use in self._times:
            return None  # A rate that lacks its time constant is not mended by abolishing time.
        if named := self._speller.named(value, use.model, use.component):
            return NewUnits(use, spelling, named)
        if self._is_worth_defining(use, spelling, solved):
            return NewUnits(use, spelling, None)
        misnamed = self._speller.worth(value, use.model, use.component)
        return NewUnits(use, spelling, misnamed[0]) if misnamed else None

    def _is_worth_defining(self, use: Use, spelling: Product, solved: list[Constraint]) -> bool:
        value, words = self._speller.value(spelling), self._speller.words(spelling)
        if not all(p.denominator == 1 and abs(int(p)) <= _LARGEST_NEW_EXPONENT for _, p in words):
            return False
        if not value.bases:
            return self._is_the_factor(use, value, solved)
        measures_one_thing_twice = len({word.value.bases for word, _ in words}) < len(words)
        above = [word.value.bases for word, power in words if power > 0]
        # Rates are everywhere, but "millimolar milliseconds" only ever makes up for another fault.
        is_times_a_time = len(above) > 1 and _TIME in above
        if measures_one_thing_twice or is_times_a_time or self._is_usually_pure(use):
            return False
        return len(words) <= (_MOST_NEW_WORDS if len(solved) > 1 else _MOST_NEW_WORDS_FOR_ONE_CLASH)

    def _evidence(self, new_units: list[NewUnits], solved: list[Constraint]) -> set[Evidence]:
        use, spelling, existing = new_units[0]
        value = self._speller.value(spelling)
        whole, by_units = self._declarations.connected_to(use)
        is_partial = len(new_units) < len(whole.uses)
        others = [next(iter(alike.uses)) for alike in by_units.values()] if is_partial else []
        is_factor = not value.bases and value != DIMENSIONLESS
        is_the_factor = is_factor and self._is_the_factor(use, value, solved)
        signs = {
            Evidence.IS_THE_FACTOR: is_the_factor,
            Evidence.NOT_THE_FACTOR: is_factor and not is_the_factor,
            Evidence.UNDOES_A_CONVERSION: not is_the_factor and all(map(self._converts, solved)),
            Evidence.MATCHES_ITS_CONNECTIONS: any(self._value(each) == value for each in others),
            Evidence.BARE_NUMBER: use.is_number and self._is_bare(use),
            Evidence.BARE_VARIABLE: not use.is_number and self._is_bare(use),
            Evidence.NUMBER: use.is_number,
            Evidence.USUALLY_PURE: self._is_usually_pure(use),
            Evidence.ALREADY_DEFINED: existing is not None,
            Evidence.OTHERWISE_UNUSED: bool(
                existing and existing.definition and existing.key not in self._used
            ),
        }
        signs[Evidence.ADDS_A_CONVERSION] = (
            is_partial and not signs[Evidence.MATCHES_ITS_CONNECTIONS]
        )
        return {evidence for evidence, applies in signs.items() if applies}

    @cached_property
    def _used(self) -> set[int | None]:
        carried = {use.target for uses in self._maths.links.uses.values() for use in uses.values()}
        return carried | {target for units in self._maths.everything for target in units.targets}

    def _value(self, use: Use) -> Quantity | None:
        units = self._maths.units_of(use)
        return units.value if units else None

    def _is_bare(self, use: Use) -> bool:
        return self._value(use) == DIMENSIONLESS

    def _constant(self, use: Use) -> Scale | None:
        if use.is_number:
            return number_value(use.text)
        return self._maths.constants.value_of(placed(use))

    def _is_usually_pure(self, use: Use) -> bool:
        number = number_value(use.text) if use.is_number and self._is_bare(use) else None
        return number is not None and abs(number) in _USUALLY_PURE

    def _is_the_factor(self, use: Use, units: Quantity, solved: list[Constraint]) -> bool:
        """A conversion factor is 1 in disguise, as 0.001 second per millisecond is."""
        constant = self._constant(use)
        if constant is None or abs(constant) == ONE:
            return False
        is_all_of_it = (abs(constant) * units.scale).near(ONE, ROUNDED_MULTIPLIER)
        return is_all_of_it or (self._is_bare(use) and all(map(self._converts, solved)))

    def _converts(self, constraint: Constraint) -> bool:
        """Whether its bare constants together make up the scale by which it is out."""
        excess = self._speller.value(constraint.excess or EMPTY)
        if excess.bases:
            return False
        product = ONE
        for use, power in constraint.form.items():
            if self._is_bare(use) and (constant := self._constant(use)):
                product *= abs(constant) ** power
        return product.near(excess.scale, ROUNDED_MULTIPLIER)

    @cached_property
    def _times(self) -> set[Use]:
        """The variables by which the equations that clash differentiate."""
        times = set()
        for equation in self._maths.equations:
            pending = [equation.node] if equation.mismatches else []
            for node in pending:
                pending += node.operands
                if node.kind == "bvar" and node.operands:
                    times.add(self._maths.spelling_walk(equation).use_of(node.operands[0]))
        return {use for use in times if use}
