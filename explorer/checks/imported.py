"""Brings what is found in an imported file to the `import` that leads to it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from explorer.cellml.model import Import, Model
from explorer.cellml.reduction import Units, original_of
from explorer.checks.subject import Subject
from explorer.findings import Elsewhere, Finding, Span, Suspect
from explorer.wording.sentences import Sentence, say

# These stop any program from reading the file, wherever in it they are.
_OF_THE_WHOLE_FILE = ("xml-syntax", "text-syntax", "not-cellml", "entity-not-expanded", "limit")


class _Part(NamedTuple):
    """An element of another file that the main one takes in."""

    at: int
    way_in: Import
    # Whether all that is inside it comes too, or only its own tag.
    is_whole: bool = True


class Importer:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._spans: dict[Model, list[tuple[Span, Import]]] = {}

    def finding(self, model: Model, finding: Finding) -> Finding | None:
        """As the main file shows it. None if it is in a part that is not imported."""
        if model is self._subject.main:
            return finding
        way_in = self._way_to(model, finding.span)
        if way_in is None and finding.code in _OF_THE_WHOLE_FILE and not model.is_unreadable:
            way_in = self._way_to_file(model)
        if way_in is None:
            return None
        span, message, elsewhere = self._brought(model, finding.span, finding.message, way_in)
        units = self._local_names.get((model, finding.units))
        return finding._replace(
            span=span, message=message, units=units, fix=None, elsewhere=elsewhere
        )

    def suspect(self, model: Model, suspect: Suspect) -> Suspect | None:
        if model is self._subject.main:
            return suspect
        way_in = self._way_to(model, suspect.span) or self._way_to_file(model)
        if way_in is None:
            return None
        span, message, elsewhere = self._brought(model, suspect.span, suspect.message, way_in)
        return suspect._replace(span=span, message=message, fix=None, elsewhere=elsewhere)

    def _brought(
        self, model: Model, span: Span, message: Sentence, way_in: Import
    ) -> tuple[Span, Sentence, Elsewhere]:
        source = model.locator.source
        place = Elsewhere(model.path, source.line(span.start), source.column(span.start))
        message = say("`{}`, line {}: {}", self._name_of(model), place.line, message)
        return self._subject.main.locator.tag(way_in.at), message, place

    def _name_of(self, model: Model) -> str:
        """With its folder, where another file has the same name."""
        if sum(other.file_name == model.file_name for other in self._subject.files.models) == 1:
            return model.file_name
        return "/".join(model.path.replace("\\", "/").split("/")[-2:])

    def _way_to_file(self, model: Model) -> Import | None:
        return next((part.way_in for part in self._parts[model]), None)

    def _way_to(self, model: Model, span: Span) -> Import | None:
        if model not in self._spans:
            self._spans[model] = list(self._outermost_spans(model))
        spans = self._spans[model]
        place = bisect_right(spans, span.start, key=lambda pair: pair[0].start) - 1
        return spans[place][1] if place >= 0 and span.start < spans[place][0].end else None

    def _outermost_spans(self, model: Model) -> Iterator[tuple[Span, Import]]:
        locator, end = model.locator, 0
        for at, way_in, is_whole in sorted(self._parts[model], key=lambda p: locator.offset(p.at)):
            if locator.offset(at) >= end:
                span = locator.element(at) if is_whole else locator.tag(at)
                end = span.end
                yield span, way_in

    @cached_property
    def _parts(self) -> dict[Model, list[_Part]]:
        subject, parts = self._subject, defaultdict[Model, list[_Part]](list)
        wanted = [
            (units, units.definition.imported)
            for units in subject.defined_in(subject.main)
            if units.definition and units.definition.imported
        ]
        brought = {}
        for model, component, way_in in subject.assembly.members:
            if way_in is None:
                continue
            brought[model, component.name] = way_in
            parts[model].append(_Part(component.at, way_in))
            if component.imported:
                parts[model].append(_Part(component.imported.at, way_in, is_whole=False))
            places = [each.at for each in component.variables] + [n.at for n in component.numbers]
            wanted += [(units, way_in) for at in places if (units := subject.units_at(model, at))]
        for wire in subject.assembly.wires:
            if way_in := brought.get((wire.model, wire.connection.first[0])):
                parts[wire.model].append(_Part(wire.connection.at, way_in))
        for model in subject.files.models:
            for parent, _, at in model.encapsulation:
                if way_in := brought.get((model, parent or "")):
                    parts[model].append(_Part(at, way_in, is_whole=False))
        for units, way_in in self._with_ancestors(wanted):
            if units.model and units.definition:
                parts[units.model].append(_Part(units.definition.at, way_in))
                if imported := units.definition.imported:
                    parts[units.model].append(_Part(imported.at, way_in, is_whole=False))
        return parts

    def _with_ancestors(self, wanted: list[tuple[Units, Import]]) -> Iterator[tuple[Units, Import]]:
        seen = set()
        for units, way_in in wanted:  # It grows as ancestors are found.
            if units.key not in seen:
                seen.add(units.key)
                yield units, way_in
                wanted += [(self._subject.units[t], way_in) for t in units.targets if t is not None]

    @cached_property
    def _local_names(self) -> dict[tuple[Model | None, str | None], str]:
        """What the main file calls each definition that it imports."""
        names: dict[tuple[Model | None, str | None], str] = {}
        for units in self._subject.defined_in(self._subject.main):
            original = original_of(units, self._subject.units)
            names.setdefault((original.model, original.name), units.name)
        return names
