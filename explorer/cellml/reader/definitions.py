"""Reads `units` elements into definitions, as if every certain fix had been applied."""

from functools import partial

from explorer import limits
from explorer.cellml.model import Definition, Import, Term
from explorer.cellml.reader.terms import TermReader, as_meant
from explorer.cellml.scopes import built_in_names
from explorer.cellml.xml.contents import Contents
from explorer.cellml.xml.entities import as_written, diagnose_entity
from explorer.cellml.xml.parsing import Element, Tree
from explorer.findings import Finding
from explorer.mistakes import attributes, importing, legacy
from explorer.mistakes.identifiers import IDENTIFIER, diagnose_name
from explorer.mistakes.intent import trimmed
from explorer.mistakes.size import too_many
from explorer.mistakes.tags import Faults, Tag


class DefinitionReader:
    def __init__(
        self, tree: Tree, version: str, contents: Contents, findings: list[Finding]
    ) -> None:
        self._places = tree.places
        self._locator = tree.locator
        self._version = version
        self._contents = contents
        self._findings = findings
        self._terms = TermReader(tree, version)
        self._term_count = 0
        is_modern = version == "2.0"
        self._own_attributes = ("name", "id" if is_modern else "base_units")
        self._import_attributes = (
            ("name", "units_ref", "id") if is_modern else ("name", "units_ref")
        )

    def read(
        self, element: Element, component: str | None, imported: Import | None = None
    ) -> Definition:
        at, faults = self._places[element], Faults()
        written = dict(element.items())
        if imported or len(written) > 1 or "name" not in written:
            known = self._import_attributes if imported else self._own_attributes
            written = as_meant(self._tag(at), "units", written, known, self._version, faults)
        name = self._read_name(at, written.get("name"), faults)
        terms = self._read_terms(element, faults)
        if imported:
            imported = imported._replace(reference=written.get("units_ref"))
            self._check_import(at, imported, terms, faults)
        declared_base = "base_units" in written and legacy.declares_base(
            self._tag(at), written["base_units"], bool(terms), self._version, faults
        )
        for finding in faults.found:
            self._findings.append(finding._replace(units=name))
        return Definition(
            name, component, at, terms, imported, faults.unclear, faults.assumed, declared_base
        )

    def _tag(self, at: int) -> Tag:
        return Tag(self._locator, at)

    def _read_name(self, at: int, name: str | None, faults: Faults) -> str:
        if name is None:
            faults.add(attributes.missing_name(self._tag(at)))
            return ""
        if IDENTIFIER[self._version].fullmatch(name):
            return name
        notation = self._locator.notation
        freed = partial(notation.new_name, taken=built_in_names(notation, self._version))
        diagnosis = diagnose_entity(name) or diagnose_name(name, self._version, freed)
        faults.add(diagnosis.at(self._locator.value(at, "name"), None))
        return trimmed(name) if diagnosis.certain else as_written(name)

    def _read_terms(self, element: Element, faults: Faults) -> tuple[Term, ...]:
        parts = self._contents.parts(element, "units", faults)
        self._term_count += len(parts)
        if self._term_count > limits.TERMS:
            raise too_many(limits.TERMS, "`unit` elements")
        terms = []
        for _, part in parts:
            term = self._terms.read(part, faults)
            if "offset" in term.written and not term.offset.is_zero:
                faults.add(legacy.invalid_offset(self._tag(term.at), term.exponent, len(parts)))
            terms.append(term)
        return tuple(terms)

    def _check_import(
        self, at: int, imported: Import, terms: tuple[Term, ...], faults: Faults
    ) -> None:
        if imported.reference is None:
            faults.add(importing.missing_units_ref(self._tag(at)), hides_meaning=True)
        if terms:
            faults.add(importing.term_in_import(self._tag(terms[0].at)), hides_meaning=True)
