"""The things that could be blamed: a number, a variable with its connections, or a definition."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from explorer.algebra.rational import Rational
from explorer.cellml.linking import Use
from explorer.cellml.reduction import Units, original_of
from explorer.equations.causes.budget import Budget
from explorer.equations.constants import placed
from explorer.equations.context import Maths


@dataclass(eq=False)
class Declaration:
    # The variables and numbers whose units it decides. If it changes by a factor, each of
    # theirs changes by that factor to this power.
    uses: dict[Use, Rational]
    definition: Units | None = None


class ConnectedSet(NamedTuple):
    """Variables that share one value."""

    whole: Declaration
    # Those of them that are in each units, by its key.
    by_units: dict[int | None, Declaration]


class Declarations:
    def __init__(self, maths: Maths, budget: Budget) -> None:
        self._maths = maths
        self._budget = budget
        self._behind: dict[Use, list[Declaration]] = {}
        self._sets: dict[Use, ConnectedSet] = {}
        self._with_numbers: dict[Declaration, Declaration] = {}
        self._of_definitions: dict[int, Declaration] = {}
        self._powers: dict[int, dict[int, Rational]] = {}

    def behind(self, use: Use) -> list[Declaration]:
        """Every declaration that has a say in the units of this variable or number."""
        if use not in self._behind:
            definitions = self._definitions_in(use.target or 0)
            self._behind[use] = [*self._of_use(use), *map(self._of_definition, definitions)]
        return self._behind[use]

    def connected_to(self, use: Use) -> ConnectedSet:
        if use not in self._sets:
            places = () if use.is_number else self._maths.assembly.connected.get(placed(use), ())
            members = [self._maths.links.uses[each.model][each.at] for each in places] or [use]
            self._budget.spend(len(members))
            by_units: dict[int | None, Declaration] = defaultdict(lambda: Declaration({}))
            for member in members:
                by_units[member.target].uses[member] = 1
            whole = Declaration(dict.fromkeys(members, 1))
            self._sets.update(dict.fromkeys(members, ConnectedSet(whole, by_units)))
        return self._sets[use]

    def _of_use(self, use: Use) -> Iterator[Declaration]:
        whole, by_units = self.connected_to(use)
        yield whole
        number = self._maths.constants.defining_number(use)
        if number and len(by_units) == 1 and number.target == use.target:
            # In `k = 0.001`, the variable cannot change without its number.
            yield self._with_numbers.setdefault(whole, Declaration({**whole.uses, number: 1}))
        if len(by_units) > 1:
            yield by_units[use.target]
        if len(by_units[use.target].uses) > 1:
            yield Declaration({use: 1})

    def _of_definition(self, key: int) -> Declaration:
        if key not in self._of_definitions:
            uses = {use: power for uses, power in self._users[key] for use in uses}
            self._budget.spend(len(uses))
            self._of_definitions[key] = Declaration(uses, self._maths.everything[key])
        return self._of_definitions[key]

    @cached_property
    def _users(self) -> dict[int, list[tuple[list[Use], Rational]]]:
        by_target = defaultdict(list)
        for uses in self._maths.links.uses.values():
            for use in uses.values():
                by_target[use.target].append(use)
        users = defaultdict(list)
        for target, alike in by_target.items():
            if target is not None and self._maths.everything[target].value:
                for key, power in self._definitions_in(target).items():
                    users[key].append((alike, power))
        return users

    def _definitions_in(self, key: int) -> dict[int, Rational]:
        """The definitions that some units are built from, themselves included, with exponents."""
        everything = self._maths.everything
        wanted = original_of(everything[key], everything)
        pending = [wanted]
        while pending:
            units = pending[-1]
            parents = [original_of(everything[t or 0], everything) for t in units.targets]
            if waiting := [parent for parent in parents if parent.key not in self._powers]:
                pending += waiting
            elif pending.pop().key not in self._powers:
                self._powers[units.key] = self._through(units, parents)
        return self._powers[wanted.key]

    def _through(self, units: Units, parents: list[Units]) -> dict[int, Rational]:
        if units.definition is None:
            return {}
        powers: dict[int, Rational] = {units.key: 1}
        for parent, term in zip(parents, units.definition.terms, strict=True):
            self._budget.spend(len(self._powers[parent.key]))
            for key, power in self._powers[parent.key].items():
                powers[key] = powers.get(key, 0) + power * term.exponent
        return {key: power for key, power in powers.items() if power}
