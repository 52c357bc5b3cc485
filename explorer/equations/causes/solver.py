"""Solves the constraints together for the cheapest repair.

A number belongs to one equation, so each block has a cheapest repair of its own, whatever the
variables are in. Variables and definitions are changed, up to three at a time, where that saves
more on the blocks that they reach than it costs.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from explorer.equations.balance import Equation
from explorer.equations.causes import slips
from explorer.equations.causes.blocks import (
    BlockSearch,
    Effect,
    Excesses,
    Repair,
    eliminate,
    together,
)
from explorer.equations.causes.costs import Costs
from explorer.equations.causes.declarations import Declaration, Declarations
from explorer.equations.constraints import (
    Block,
    Constraint,
    Constraints,
    Origin,
    OutOfStepsError,
)
from explorer.equations.measures import Measure
from explorer.limits import LimitError

_MOST_TOGETHER = 3
_MOST_FACTORS_TRIED = 3
_MOST_RIVALS = 4


class Fault(NamedTuple):
    symptoms: list[Origin]
    # Each would account for the symptoms. The likeliest comes first.
    repairs: list[Repair]


class _Trial(NamedTuple):
    saving: float
    repair: Repair
    after: Excesses
    cleared: list[Constraint]


class Solver:
    def __init__(self, constraints: Constraints) -> None:
        self._constraints = constraints
        self._declarations = Declarations(constraints)
        self._costs = Costs(constraints)
        # The constraints that are broken, once the repairs chosen so far are supposed made.
        self._broken = {each: each.excess for each in constraints.broken}
        self._effects: dict[tuple[Declaration, int], Effect] = {}
        self._searched: dict[tuple[object, ...], list[Repair]] = {}
        # For each of them, the single declarations that would clear it.
        self._singles: dict[Constraint, list[_Trial]] = {}
        self._fault_of: dict[Origin, Fault] = {}
        self._altered: dict[Origin, Fault] = {}

    def solve(self) -> tuple[list[Fault], bool]:
        """The faults, which share no symptom, and whether the search was finished."""
        is_finished, pending = False, [each for each in self._broken if each.is_reported]
        with suppress(OutOfStepsError, LimitError):
            while pending:
                pending = self._change_declarations(pending)
            self._repair_blocks()
            is_finished = True
        return list({id(fault): fault for fault in self._fault_of.values()}.values()), is_finished

    def _change_declarations(self, pending: list[Constraint]) -> list[Constraint]:
        """Makes the best changes that do not overlap, and returns the clashes to try again."""
        behind = self._behind(pending)
        trials = [trial for each in behind for trial in self._trials(each, 1)]
        self._singles |= {each: [] for each in pending}
        share = {each: self._repairs(self._blocks([each])[0], {})[0].cost for each in pending}
        for trial in trials:
            for each in share.keys() & trial.cleared:
                self._singles[each].append(trial)
                share[each] = min(share[each], trial.repair.cost / len(trial.cleared))
        # Faults that mask one another show as clashes that are dear to explain one by one.
        for start, clashes in behind.items():
            if sum(map(share.__getitem__, clashes)) > self._costs.least_of(start) + slips.NEW_WORD:
                trials += [
                    trial
                    for trial in self._trials(start, _MOST_TOGETHER)
                    if trial.repair.cost
                    < min(slips.UNEXPLAINED, sum(share.get(c, 0) for c in trial.cleared))
                ]
        reached: dict[Constraint, None] = {}
        for trial in sorted((t for t in trials if t.saving > 0), key=lambda trial: -trial.saving):
            reach = [each for block in self._blocks(trial.after) for each in block]
            if reached.keys().isdisjoint(reach):
                self._choose(trial)
            reached |= dict.fromkeys(reach)
        return [each for each in reached if each in self._broken and each.is_reported]

    def _choose(self, trial: _Trial) -> None:
        """If its symptoms all have a cause already, it takes one that can be spared, or joins."""
        origins, owners = [each.origin for each in trial.cleared], self._fault_of
        fault = Fault([each for each in dict.fromkeys(origins) if each not in owners], [])
        if not fault.symptoms:
            shared = max(origins, key=lambda each: len(owners[each].symptoms))
            owners[shared].symptoms.remove(shared)
            fault.symptoms.append(shared)
            if not owners[shared].symptoms:
                fault.repairs.append(together([owners[shared].repairs[0], trial.repair]))
        fault.repairs[:] = fault.repairs or self._ranked(trial.cleared, trial.repair)
        owners |= dict.fromkeys(fault.symptoms, fault)
        self._altered |= {
            each.origin: fault for each in trial.after if each in self._broken and each.is_reported
        }
        for each, excess in trial.after.items():
            self._broken[each] = excess
            if each.accepts(excess):
                del self._broken[each]
        self._costs.suppose(trial.repair.changes)

    def _repair_blocks(self) -> None:
        """Equations that blame only numbers are one fault, however many they are."""
        lacking, one = self._constraints.lacking_units, self._constraints.measures.one
        broken: dict[Origin, list[Constraint]] = defaultdict(list, {each: [] for each in lacking})
        for each in self._broken:
            # What is left of a clash that a repair alters is best looked at after that repair.
            if (fault := self._altered.get(each.origin)) and each.origin not in self._fault_of:
                fault.symptoms.append(each.origin)
                self._fault_of[each.origin] = fault
            elif each.origin not in self._fault_of:
                broken[each.origin].append(each)
        gathered = {}
        for origin, own in broken.items():
            best = together(self._repairs(block, {})[0] for block in self._blocks(own))
            # A number that gives no units, and needs none, is to say that it is dimensionless.
            changed = {use for change in best.changes for use in change.declaration.uses}
            pure = (
                self._costs.of_number(n, one) for n in lacking.get(origin, ()) if n not in changed
            )
            best = together([best, Repair(0, list(filter(None, pure)))])
            if best.changes or best.rewrites:
                self._fault_of[origin] = Fault(
                    [origin], [best] if origin in lacking else self._ranked(own, best)
                )
            if best.is_routine and origin.model is self._constraints.maths.main:
                gathered[origin] = best
        if len(gathered) > 1:
            self._fault_of |= dict.fromkeys(
                gathered, Fault([*gathered], [together(gathered.values())])
            )

    def _ranked(self, cleared: list[Constraint], best: Repair) -> list[Repair]:
        """`best`, and the other ways to clear the same constraints that are not far-fetched."""
        choices = [self._repairs(block, {}) for block in self._blocks(cleared)]
        firsts = [repairs[0] for repairs in choices]
        others = [
            together([*firsts[:place], other, *firsts[place + 1 :]])
            for place, repairs in enumerate(choices[:_MOST_RIVALS])
            for other in repairs[1 if place else 0 :]
            if not (other.rewrites and other.changes)
        ]
        singles = self._singles.get(cleared[0], ())
        others += [trial.repair for trial in singles if set(trial.cleared).issuperset(cleared)]
        dearest = min(best.cost + slips.FAR_FETCHED, slips.UNEXPLAINED)
        ranked = [best, *sorted((r for r in others if r.cost < dearest), key=lambda r: r.cost)]
        # Part of a connected set is no rival to the whole of it.
        distinct: dict[object, Repair] = {}
        for each in ranked:
            distinct.setdefault(
                frozenset(
                    [*(self._costs.subject(c.declaration) for c in each.changes), *each.rewrites]
                ),
                each,
            )
        return list(distinct.values())[: _MOST_RIVALS + 1]

    def _now(self, constraint: Constraint) -> Measure:
        return self._broken.get(constraint) or self._constraints.measures.one

    def _blocks(self, constraints: Iterable[Constraint]) -> list[Block]:
        return list(dict.fromkeys(map(self._constraints.block_of.__getitem__, constraints)))

    def _repairs(self, block: Block, after: Excesses) -> list[Repair]:
        excess = {each: after.get(each) or self._now(each) for each in block}
        if all(map(Constraint.accepts, block, excess.values())):
            return [Repair()]
        if (key := (block, *excess.values())) not in self._searched:
            self._searched[key] = BlockSearch(self._costs, excess).repairs()
        return self._searched[key]

    def _behind(self, constraints: list[Constraint]) -> dict[Declaration, dict[Constraint, None]]:
        found: dict[Declaration, dict[Constraint, None]] = defaultdict(dict)
        for constraint in constraints:
            for each in (
                each for use in constraint.form for each in self._declarations.behind(use)
            ):
                found[each][constraint] = None
        self._constraints.spend(sum(map(len, found.values())))
        return found

    def _effect(self, declaration: Declaration, most: int) -> Effect:
        """Empty if more constraints bear it out than `most` declarations could get round."""
        if (declaration, most) not in self._effects:
            effect, uses, holding = {}, declaration.uses, 0
            for each in (
                () if self._constraints.bear_out(uses, most) else self._constraints.on(*uses)
            ):
                self._constraints.spend(len(each.form))
                if power := each.power_of(uses):
                    effect[each] = power
                    holding += each.holds and type(each.origin) is Equation
                    if holding >= most:
                        effect = {}
                        break
            self._effects[declaration, most] = effect
        return self._effects[declaration, most]

    def _trials(self, start: Declaration, most: int) -> Iterator[_Trial]:
        """From the factors that most of its clashes ask for."""
        effect = self._effect(start, most)
        asked = {c: (self._broken[c], power) for c, power in effect.items() if c in self._broken}
        asker = {request: each for each, request in asked.items()}
        for request, _ in Counter(asked.values()).most_common(_MOST_FACTORS_TRIED) if asked else ():
            with suppress(LimitError):
                yield from self._grow({start: asker[request]}, most)

    def _grow(self, pivots: dict[Declaration, Constraint], most: int) -> Iterator[_Trial]:
        """A pivot is a declaration that is freed to satisfy one constraint."""
        factors, after = eliminate(
            [self._effect(each, most) for each in pivots], pivots.values(), self._now
        )
        self._constraints.spend(5 * len(after))
        if not factors or any(factor.is_one for factor in factors):
            return
        broken = [each for each, excess in after.items() if not each.accepts(excess)]
        if all(each in self._broken for each in broken) and (most == 1 or len(pivots) > 1):
            changes = list(filter(None, map(self._costs.of, pivots, factors)))
            cleared = [
                c for c in after if c in self._broken and c.is_reported and c.accepts(after[c])
            ]
            if cleared and len(changes) == len(pivots):
                repair, blocks = (
                    Repair(sum(change.cost for change in changes), changes),
                    self._blocks(after),
                )
                saved = (
                    self._repairs(b, {})[0].cost - self._repairs(b, after)[0].cost for b in blocks
                )
                yield _Trial(sum(saved) - repair.cost, repair, after, cleared)
        if broken and len(pivots) < most:
            target, first = min(broken, key=self._broken.__contains__), next(iter(pivots))
            for other in self._behind([target]):
                # New units for a variable are named by the definitions as they stand.
                is_alike = (other.definition is None) == (first.definition is None)
                if (
                    is_alike
                    and target in self._effect(other, most)
                    and all(other.uses.keys().isdisjoint(each.uses) for each in pivots)
                ):
                    yield from self._grow({**pivots, other: target}, most)
