"""An `import` that is incomplete in itself. Whether it can be followed is `checks.imports`."""

from collections.abc import Iterator

from explorer.findings import Finding, Mistake
from explorer.mistakes.tags import Tag
from explorer.wording.sentences import say

MISSING_HREF = Mistake(
    code="missing-attribute",
    title="An import of no file",
    why="An `import` says in `xlink:href` which file it takes definitions and components from.",
    rule="CellML 2.0, section 2.2.1",
    rule_1x="CellML 1.1, section 9.4.1.1",
)

MISSING_UNITS_REF = Mistake(
    code="missing-attribute",
    title="An import of no definition",
    why="In an `import`, `units_ref` is what the other file calls the units, and `name` is what "
    "this file will call them.",
    rule="CellML 2.0, section 2.3.2",
    rule_1x="CellML 1.1, section 5.4.1.1",
)

IMPORT_WITH_TERMS = Mistake(
    code="misplaced-element",
    title="Imported units defined again",
    why="Imported units are defined in the other file, so here they have nothing inside.",
    rule="CellML 2.0, sections 1.2.2.2 and 2.3",
    rule_1x="CellML 1.1, section 5.4.1.1",
)

IMPORT_TOO_EARLY = Mistake(
    code="misplaced-element",
    title="An import in CellML 1.0",
    why="Imports arrived with CellML 1.1. In a 1.0 file, `import` is an unknown element.",
    rule="CellML 1.1, sections 2.4.2 and 9",
)


def check_import(tag: Tag, href: str | None, version: str) -> Iterator[Finding]:
    if href is None:
        message = say('This `import` names no file. Add one, as in `xlink:href="units.cellml"`.')
        yield MISSING_HREF.found(tag.span, message)
    if version == "1.0":
        message = say("CellML 1.0 has no imports. Use the namespace of CellML 1.1.")
        yield IMPORT_TOO_EARLY.found(tag.span, message)


def missing_units_ref(tag: Tag) -> Finding:
    message = say("This import does not say which units it wants. Name them in `units_ref`.")
    return MISSING_UNITS_REF.found(tag.span, message)


def term_in_import(term: Tag) -> Finding:
    message = say("Imported units are defined in the other file, so no `unit` can go here.")
    return IMPORT_WITH_TERMS.found(term.span, message)
