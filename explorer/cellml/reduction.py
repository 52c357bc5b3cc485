"""Reduces every definition once, each after those that it uses."""

from typing import NamedTuple

from explorer.algebra.built_in import BASE_SYMBOLS, BuiltIn
from explorer.algebra.quantity import Quantity, base_units, product_of_terms
from explorer.algebra.scale import ZERO, Scale
from explorer.cellml.cycles import knots, shortest_circle
from explorer.cellml.model import Definition, Model
from explorer.cellml.scopes import ALL_BUILT_IN
from explorer.limits import LimitError


class Linked(NamedTuple):
    model: Model
    definition: Definition
    # What each term refers to, or for an import its one original.
    targets: tuple[int | None, ...]
    assumed: bool


class Units(NamedTuple):
    """A built-in or defined units, with all that is known of it."""

    # Its index in the list of all units.
    key: int
    name: str
    model: Model | None
    definition: Definition | None
    targets: tuple[int | None, ...]
    generation: int | None
    value: Quantity | None
    # The value, in base units, that zero of these units stands for. Only offsets move it.
    origin: Scale = ZERO
    # It, or something that it is built on, was read as if a certain fix were applied.
    assumed: bool = False
    # Where there is no value: the units whose own fault that is.
    blocker: int | None = None

    @property
    def built_in(self) -> BuiltIn | None:
        return ALL_BUILT_IN[self.key] if self.definition is None else None

    @property
    def is_base(self) -> bool:
        if self.definition is None:
            return self.name in BASE_SYMBOLS
        return not self.targets and self.value is not None

    @property
    def rests_on_own_base(self) -> bool:
        return self.value is not None and any(base not in BASE_SYMBOLS for base in self.value.bases)


class Reductions(NamedTuple):
    units: list[Units]
    # A path round each knot of definitions that use one another.
    circles: list[list[int]]
    # For each member of a knot, the index of that knot's circle.
    circle_of: dict[int, int]
    past_limit: dict[int, str]


_BUILT_IN_UNITS = [
    Units(index, units.name, None, None, (), 0, units.value, units.origin)
    for index, units in enumerate(ALL_BUILT_IN)
]


def reduce_all(definitions: list[Linked]) -> Reductions:
    first = len(_BUILT_IN_UNITS)
    edges = {
        index: [target for target in linked.targets if target is not None and target >= first]
        for index, linked in enumerate(definitions, first)
    }
    known = dict(enumerate(_BUILT_IN_UNITS))
    result = Reductions([], [], {}, {})
    _reduce_in_order(edges, definitions, known, result.past_limit)
    stuck = {index: targets for index, targets in edges.items() if index not in known}
    for knot in knots(stuck):
        result.circle_of.update(dict.fromkeys(knot, len(result.circles)))
        result.circles.append(shortest_circle(min(knot), knot, stuck))
        for index in knot:
            known[index] = _unknown(index, definitions[index - first], blocker=index)
    blocked = {index: targets for index, targets in stuck.items() if index not in known}
    _reduce_in_order(blocked, definitions, known, result.past_limit)
    result.units.extend(known[index] for index in range(len(known)))
    return result


def _reduce_in_order(
    edges: dict[int, list[int]],
    definitions: list[Linked],
    known: dict[int, Units],
    past_limit: dict[int, str],
) -> None:
    """Kahn's algorithm. It leaves out whatever waits on a circle."""
    users: dict[int, list[int]] = {}
    waiting = dict.fromkeys(edges, 0)
    for index, targets in edges.items():
        for target in targets:
            if target not in known:
                waiting[index] += 1
                users.setdefault(target, []).append(index)
    ready = [index for index, count in waiting.items() if not count]
    first = len(_BUILT_IN_UNITS)
    for index in ready:
        try:
            known[index] = _reduce(index, definitions[index - first], known)
        except LimitError as error:
            known[index] = _unknown(index, definitions[index - first], blocker=index)
            past_limit[index] = str(error)
        for user in users.get(index, ()):
            waiting[user] -= 1
            if not waiting[user]:
                ready.append(user)


def _unknown(index: int, linked: Linked, blocker: int | None) -> Units:
    model, definition, targets, _ = linked
    return Units(index, definition.name, model, definition, targets, None, None, blocker=blocker)


def _reduce(index: int, linked: Linked, known: dict[int, Units]) -> Units:
    model, definition, targets, assumed = linked
    name = definition.name
    if definition.unclear or None in targets or not (targets or name):
        return _unknown(index, linked, blocker=index)
    if not targets:
        return Units(index, name, model, definition, (), 0, base_units(name), ZERO, assumed)
    parents = [known[target] for target in targets if target is not None]
    if definition.imported:
        # An import is another name for the same units, not a later generation.
        return parents[0]._replace(
            key=index,
            name=name,
            model=model,
            definition=definition,
            targets=targets,
            assumed=assumed or parents[0].assumed,
        )
    generation = 0
    terms = []
    for parent, term in zip(parents, definition.terms, strict=True):
        if parent.value is None or parent.generation is None:
            return _unknown(index, linked, parent.blocker)
        if parent.generation > generation:
            generation = parent.generation
        assumed = assumed or parent.assumed
        terms.append((parent.value, term.prefix, term.exponent, term.multiplier))
    value = product_of_terms(terms)
    origin = ZERO
    only = definition.terms[0]
    # Inside a product or a power an offset is dropped.
    if len(terms) == 1 and only.exponent == 1:
        origin = parents[0].origin
        if only.offset is not ZERO:
            origin -= value.scale * only.offset
    return Units(index, name, model, definition, targets, generation + 1, value, origin, assumed)
