"""The one way through: text → definitions → reductions → findings."""

import gc
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from explorer.cellml.folders import Folder, Uploaded
from explorer.cellml.imports import Files, load_imports
from explorer.cellml.linking import Use, link
from explorer.cellml.model import Model
from explorer.cellml.reading import read
from explorer.cellml.reduction import Reductions, Units, original_of, reduce_all
from explorer.cellml.scopes import Scope
from explorer.cellml.source import Source
from explorer.checks.connections import check_connections
from explorer.checks.definitions import check_definitions
from explorer.checks.imports import (
    check_blocked_imports,
    check_file_circles,
    check_imports,
    check_misnamed_imports,
)
from explorer.checks.names import check_names
from explorer.checks.unbalanced import check_equations, note_imported_equations
from explorer.checks.unused import check_unused
from explorer.equations.balance import Balancer, Equation
from explorer.equations.clash_words import UnitsNames
from explorer.findings import Finding
from explorer.wording.sentences import (
    shorten,
)

_MISNAMED = ("name-mismatch", "multiplier-trap", "accidental-base-units")


@dataclass(frozen=True, eq=False)
class Analysis:
    folder: Folder
    files: Files
    scope: Scope
    reductions: Reductions
    # The main file's definitions, in document order.
    own: list[Units]
    uses: dict[int, Use]
    equations: list[Equation]
    findings: list[Finding]
    # Definitions, in any file, that contradict their names.
    misnamed: dict[tuple[Model | None, str | None], Finding]

    @property
    def model(self) -> Model:
        return self.files.models[0]

    @property
    def error_count(self) -> int:
        return sum(finding.severity == "error" for finding in self.findings)

    @property
    def imported_equation_count(self) -> int:
        return sum(len(c.equations) for model in self.files.models[1:] for c in model.components)

    @property
    def missing_files(self) -> list[tuple[str, str]]:
        """Each import that could not be followed, as the importer's path and the `href`."""
        return [
            (model.path, imported.href)
            for model in self.files.models
            for imported in model.imports
            if imported.href and not self.files.source_of(model, imported)
        ]

    @property
    def source(self) -> Source:
        return self.model.locator.source

    @property
    def units(self) -> list[Units]:
        """The built-in units, then the definitions of every file, each at its `key`."""
        return self.reductions.units

    @cached_property
    def labels(self) -> list[str]:
        """A name for each units that tells it from every other, and survives most edits."""
        return [
            label if number == 1 else f"{label} (no. {number})"
            for label, number in zip(self._placed_names, self.namesake_numbers, strict=True)
        ]

    @cached_property
    def namesake_numbers(self) -> list[int]:
        """For each units, 1 if it is the first of its name in its place, 2 for the second…"""
        numbers, seen = [], Counter[str]()
        for name in self._placed_names:
            seen[name] += 1
            numbers.append(seen[name])
        return numbers

    @cached_property
    def _placed_names(self) -> list[str]:
        labels = []
        for units in self.units:
            label = shorten(units.name) or "(no name)"
            if units.definition and units.definition.component is not None:
                label += f" (in {shorten(units.definition.component, 40)})"
            if units.model and units.model is not self.model:
                label += f" ({shorten(units.model.file_name, 40)})"
            if units.built_in and units.name not in self.scope.built_in:
                label += " (CellML 1.x)"
            labels.append(label)
        return labels

    @cached_property
    def by_label(self) -> dict[str, Units]:
        return dict(zip(self.labels, self.units, strict=True))

    @cached_property
    def built_in(self) -> list[Units]:
        return [self.units[index] for index in sorted(set(self.scope.built_in.values()))]

    @cached_property
    def names(self) -> UnitsNames:
        return UnitsNames(self.scope, self.units, {name for _, name in self.misnamed})

    def original(self, units: Units) -> Units:
        return original_of(units, self.units)

    def ancestry(self, units: Units) -> list[Units]:
        """The units and all that it is built on, nearest first."""
        found = [units]
        seen = {units.key}
        for each in found:
            for target in each.targets:
                if target is not None and target not in seen:
                    seen.add(target)
                    found.append(self.units[target])
        return found

    def line(self, units: Units) -> int | None:
        if units.definition is None or units.model is not self.model:
            return None
        return self.model.locator.line(units.definition.at)


@contextmanager
def collector_paused() -> Iterator[None]:
    """An analysis makes many objects and little garbage: collecting makes it superlinear."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@collector_paused()
def examine(
    content: str | bytes, version: str = "2.0", path: str = "", folder: Folder | None = None
) -> Analysis:
    main = read(content, version, path)
    folder = folder or Uploaded({})
    files = load_imports(main, folder)
    links = link(files)
    reductions = reduce_all(links.definitions)
    everything = reductions.units
    by_file = {}
    for model, scope in links.scopes.items():
        by_file[model] = [
            *model.findings,
            *links.findings[model],
            *check_definitions(model, scope, reductions),
            *check_imports(model, files, links.scopes),
            *check_names(model, everything[scope.indices.start : scope.indices.stop], everything),
        ]
    misnamed: dict[tuple[Model | None, str | None], Finding] = {
        (model, finding.units): finding
        for model, found in by_file.items()
        for finding in found
        if finding.code in _MISNAMED
    }
    scope, uses = links.scopes[main], links.uses[main]
    own = everything[scope.indices.start : scope.indices.stop]
    findings = [
        *by_file[main],
        *check_connections(files, links, everything),
        *check_unused(main, uses, own, everything),
    ]
    if main.imports:
        findings += [
            *check_file_circles(files),
            *note_imported_equations(files),
            *check_blocked_imports(own, everything, by_file),
            *check_misnamed_imports(own, everything, misnamed),
        ]
    equations = Balancer(main, uses, everything).all_equations()
    analysis = Analysis(folder, files, scope, reductions, own, uses, equations, findings, misnamed)
    if faulty := [equation for equation in equations if equation.status != "balanced"]:
        findings += check_equations(main, faulty, analysis.names)
    findings.sort(key=lambda finding: finding.span.start)
    return analysis
