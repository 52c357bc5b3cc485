"""Which units a name means, inside a component or outside one.

Units are known by their index in one list: the built-in ones, then each file's definitions.
"""

from collections import defaultdict
from functools import cached_property

from explorer.algebra.built_in import BUILT_IN, BUILT_IN_1X, CELSIUS, BuiltIn
from explorer.algebra.quantity import DIMENSIONLESS, base_units
from explorer.algebra.scale import Scale
from explorer.cellml.model import Model
from explorer.cellml.notations.notation import SBML, Notation

ITEM = BuiltIn("item", "item", "number of things", base_units("item"))
# SBML level 3 fixes the value of 2006, and not the one that now defines the mole.
AVOGADRO = BuiltIn("avogadro", "", "pure number", DIMENSIONLESS.scaled(Scale.of(602214179, 15)))
ALL_BUILT_IN = (*BUILT_IN.values(), CELSIUS, ITEM, AVOGADRO)
_INDEX = {units.name: index for index, units in enumerate(ALL_BUILT_IN)}
_NAMES_2_0 = {name: _INDEX[name] for name in BUILT_IN}
_NAMES_1X = {name: _INDEX[units.name] for name, units in BUILT_IN_1X.items()}
_NAMES_SBML = {name: _INDEX[name] for name in (*BUILT_IN, ITEM.name, AVOGADRO.name)}
_NAMES_EARLY_SBML = _NAMES_SBML | {"celsius": _INDEX["celsius"]}


def built_in_names(notation: Notation, version: str) -> dict[str, int]:
    """SBML that uses `Celsius` or an offset counts as version 1.1, which can say the same."""
    if notation is SBML:
        return _NAMES_SBML if version == "2.0" else _NAMES_EARLY_SBML
    return _NAMES_2_0 if version == "2.0" else _NAMES_1X


def built_in_index(name: str) -> int:
    return _INDEX[name]


class Scope:
    def __init__(self, model: Model, first_index: int) -> None:
        self.indices = range(first_index, first_index + len(model.definitions))
        self.built_in = built_in_names(model.locator.notation, model.version)
        if model.sbml_level in (1, 2):
            self.built_in = {n: index for n, index in self.built_in.items() if n != AVOGADRO.name}
        self.model_level: dict[str, int] = {}
        self._local: dict[str | None, dict[str, int]] = {None: self.model_level}
        for index, definition in zip(self.indices, model.definitions, strict=True):
            if definition.name:
                self._local.setdefault(definition.component, {}).setdefault(definition.name, index)

    def find(self, name: str, component: str | None) -> int | None:
        """Built-in names cannot be hidden, and a repeated name means its first definition."""
        found = self.built_in.get(name)
        if found is None and component is not None:
            found = self.first_definition(name, component)
        return self.model_level.get(name) if found is None else found

    def first_definition(self, name: str, component: str | None) -> int | None:
        return self._local[component].get(name) if component in self._local else None

    def visible(self, component: str | None) -> list[str]:
        local = self._local.get(component, ()) if component is not None else ()
        return [*self.built_in, *self.model_level, *local]

    def ignoring_case(self, lower: str, component: str | None) -> list[str]:
        spellings = self._spellings.get(lower, [])[:20]
        return [name for name in spellings if self.find(name, component) is not None]

    def components_defining(self, name: str) -> list[str]:
        return self._homes.get(name, [])

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        spellings = defaultdict(list)
        for name in dict.fromkeys([*self.built_in, *self.model_level, *self._homes]):
            spellings[name.lower()].append(name)
        return spellings

    @cached_property
    def _homes(self) -> dict[str, list[str]]:
        homes = defaultdict(list)
        for component, names in self._local.items():
            for name in names if component is not None else ():
                homes[name].append(component or "")
        return homes
