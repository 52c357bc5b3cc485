"""Picks, again and again, the declaration whose change removes most clashes and makes none."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from explorer.algebra.product import EMPTY, Product
from explorer.algebra.rational import Rational, tidy
from explorer.cellml.assembly import Wire
from explorer.cellml.linking import Use
from explorer.equations.balance import Equation
from explorer.equations.causes.budget import Budget, OutOfStepsError
from explorer.equations.causes.constraints import Constraint, Constraints, holds
from explorer.equations.causes.declarations import Declaration, Declarations
from explorer.equations.causes.proposal import Evidence, Proposal
from explorer.equations.causes.redeclaring import Redeclarer
from explorer.equations.causes.redefining import Redefiner
from explorer.equations.context import Maths
from explorer.limits import LimitError

_MOST_FACTORS_TRIED = 4
_STEPS_IN_A_TRIAL = 20


@dataclass(eq=False)
class Cure:
    """Multiplying one declaration's units by `factor` makes the `solved` constraints hold."""

    declaration: Declaration
    factor: Product
    # The exponent with which the factor enters each constraint that it changes.
    effect: dict[Constraint, Rational]
    solved: list[Constraint]
    proposal: Proposal
    # Clashes that it changes without removing: a sign that it is not the whole truth.
    disturbed: int

    @property
    def is_harmful(self) -> bool:
        """It would silence a model that converts correctly, and leave its values wrongly read."""
        proposal = self.proposal
        return Evidence.UNDOES_A_CONVERSION in proposal.evidence and not proposal.is_convincing

    @property
    def merit(self) -> tuple[bool, int, int, int]:
        is_by_name = Evidence.MATCHES_ITS_NAME in self.proposal.evidence
        # Of two definitions that do as well, the later is likely wrong because of the earlier.
        generation = self.declaration.definition and self.declaration.definition.generation
        removed = 2 * len(self.solved) - self.disturbed
        return is_by_name, removed, self.proposal.weight, -(generation or 0)


class Outcome(NamedTuple):
    # For each fault, the cures that explain it equally well, the likeliest first.
    faults: list[list[Cure]]
    # What each equation or connection breaks, as the model stands.
    broken: dict[Equation | Wire, list[Constraint]]
    is_complete: bool


def find_faults(maths: Maths) -> Outcome:
    return _Search(maths).run()


class _Search:
    def __init__(self, maths: Maths) -> None:
        self._maths = maths
        self._budget = Budget()
        self._declarations = Declarations(maths, self._budget)
        self._redeclarer = Redeclarer(maths, self._declarations)
        self._redefiner = Redefiner(maths)
        self._constraints = Constraints(maths)
        # The clashes that are left, once the cures chosen so far are imagined to be applied.
        self._excess = {each: each.excess or EMPTY for each in self._constraints.broken}
        self._applied: dict[Use, Product] = {}
        self._effects: dict[Declaration, dict[Constraint, Rational] | None] = {}
        self._cures: dict[Declaration, list[Cure]] = {}
        self._queue: list[tuple[tuple[int, ...], int, Cure]] = []
        self._serial = count()

    def run(self) -> Outcome:
        broken = defaultdict(list)
        for constraint in self._excess:
            broken[constraint.origin].append(constraint)
        faults = []
        try:
            self._consider(list(self._excess))
            while self._queue:
                *_, cure = heapq.heappop(self._queue)
                if cure in self._cures[cure.declaration] and not cure.is_harmful:
                    faults.append(self._with_its_equals(cure))
                    self._apply(cure)
        except (OutOfStepsError, LimitError):
            return Outcome(faults, broken, is_complete=False)
        return Outcome(faults, broken, is_complete=True)

    def _behind(self, constraints: Iterable[Constraint]) -> list[Declaration]:
        uses = dict.fromkeys(use for constraint in constraints for use in constraint.form)
        found = [each for use in uses for each in self._declarations.behind(use)]
        self._budget.spend(len(found))
        return list(dict.fromkeys(found))

    def _consider(self, constraints: list[Constraint]) -> None:
        for declaration in self._behind(constraints):
            self._cures[declaration] = []
            with suppress(LimitError):
                self._cures[declaration] = self._cures_for(declaration)
            for cure in self._cures[declaration]:
                rank = tuple(-part for part in cure.merit)
                heapq.heappush(self._queue, (rank, next(self._serial), cure))

    def _with_its_equals(self, best: Cure) -> list[Cure]:
        solved = set(best.solved)
        rivals = [cure for each in self._behind(best.solved[:1]) for cure in self._cures[each]]
        equals = [
            cure
            for cure in rivals
            if cure is not best and set(cure.solved) == solved and cure.disturbed <= best.disturbed
        ]
        distinct = [best]
        for cure in sorted(equals, key=lambda cure: cure.merit, reverse=True):
            is_far_fetched = cure.proposal.invents_for_a_variable and not best.proposal.invents
            if not (is_far_fetched or any(_is_same_variable(cure, other) for other in distinct)):
                distinct.append(cure)
        return distinct

    def _apply(self, cure: Cure) -> None:
        for use, power in cure.declaration.uses.items():
            self._applied[use] = self._applied.get(use, EMPTY) * cure.factor**power
        changed = [constraint for constraint in cure.effect if constraint in self._excess]
        for constraint in changed:
            self._excess[constraint] *= cure.factor ** cure.effect[constraint]
        for constraint in cure.solved:
            del self._excess[constraint]
        self._consider(changed)

    def _effect_of(self, declaration: Declaration) -> dict[Constraint, Rational] | None:
        """None if an equation that balances as it is would not after any change."""
        effect, seen = {}, set()
        for use in declaration.uses:
            for constraint in self._constraints.on(use):
                if constraint in seen:
                    continue
                seen.add(constraint)
                self._budget.spend(len(constraint.form))
                power = sum(p * declaration.uses.get(u, 0) for u, p in constraint.form.items())
                if power and constraint.excess is None and not constraint.is_connection:
                    return None
                if power:
                    effect[constraint] = power
        return effect

    def _cures_for(self, declaration: Declaration) -> list[Cure]:
        if declaration not in self._effects:
            self._effects[declaration] = self._effect_of(declaration)
        effect = self._effects[declaration]
        if not effect:
            return []
        self._budget.spend(len(effect))
        holding = [constraint for constraint in effect if constraint not in self._excess]
        if not all(constraint.is_connection for constraint in holding):
            self._effects[declaration] = None  # What has been mended stays mended.
            return []
        clashing = {c: power for c, power in effect.items() if c in self._excess}
        cures = []
        for factor in self._factors(clashing):
            self._budget.spend(_STEPS_IN_A_TRIAL * (len(clashing) + 1) + len(declaration.uses))
            if holding and self._maths.speller.value(factor).bases:
                continue  # A connection can convert a scale, but not a dimension.
            solved = [
                constraint
                for constraint, power in clashing.items()
                if holds(self._maths, constraint, self._excess[constraint] * factor**power)
            ]
            disturbed = len(clashing) - len(solved)
            proposal = self._propose(declaration, factor, solved) if solved else None
            # What fits one clash and none of its many others is a coincidence.
            if proposal and (proposal.is_convincing or disturbed <= 2 * len(solved)):
                cures.append(Cure(declaration, factor, effect, solved, proposal, disturbed))
        return cures

    def _factors(self, clashing: dict[Constraint, Rational]) -> list[Product]:
        """The factors that most of these clashes ask for, each in its shortest spelling."""
        value = self._maths.speller.value
        asked = [self._excess[c] ** tidy(-1 / Fraction(power)) for c, power in clashing.items()]
        shortest = {value(factor): factor for factor in sorted(asked, key=len, reverse=True)}
        votes = Counter(map(value, asked))
        return [
            shortest[size]
            for size, _ in votes.most_common(_MOST_FACTORS_TRIED)
            if size.scale.top > 0
        ]

    def _propose(
        self, declaration: Declaration, factor: Product, solved: list[Constraint]
    ) -> Proposal | None:
        if (units := declaration.definition) and units.value:
            return self._redefiner.propose(
                units, units.value.times(self._maths.speller.value(factor))
            )
        wanted = {}
        for use in declaration.uses:
            declared = self._maths.spelling_of(use)
            if declared is None:
                return None
            wanted[use] = declared * self._applied.get(use, EMPTY) * factor
        return self._redeclarer.propose(wanted, solved)


def _is_same_variable(first: Cure, second: Cure) -> bool:
    """Part of a connected set is no rival to the whole of it."""
    if first.declaration.definition or second.declaration.definition:
        return False
    return not first.declaration.uses.keys().isdisjoint(second.declaration.uses)
