"""Every kind of mistake that has examples, grouped for the gallery."""

from explorer.cellml import references
from explorer.checks import connections, definitions, imports, names, unbalanced
from explorer.findings import Mistake
from explorer.mistakes import (
    formats,
    identifiers,
    legacy,
    numbers,
    prefixes,
    size,
    spelling,
    structure,
    syntax,
)

CATALOGUE: dict[str, tuple[Mistake, ...]] = {
    "Spelling and values": (
        spelling.US_SPELLING,
        references.UNKNOWN_UNITS,
        prefixes.INVALID_PREFIX,
        numbers.INVALID_NUMBER,
    ),
    "Valid but wrong": (
        names.MULTIPLIER_TRAP,
        names.NAME_MISMATCH,
        names.ACCIDENTAL_BASE_UNITS,
        numbers.ODD_MULTIPLIER,
        unbalanced.EQUATION_DIMENSION,
        unbalanced.EQUATION_SCALE,
    ),
    "Names and structure": (
        structure.MISPLACED_ELEMENT,
        structure.MISSING_ATTRIBUTE,
        structure.UNKNOWN_ATTRIBUTE,
        structure.LOOSE_TEXT,
        identifiers.INVALID_NAME,
        definitions.REDEFINED_BUILT_IN,
        definitions.DUPLICATE_NAME,
        definitions.CYCLE,
    ),
    "Broken XML": tuple(value for value in vars(syntax).values() if isinstance(value, Mistake)),
    "Whole models": (
        legacy.LEGACY_FEATURE,
        legacy.INVALID_OFFSET,
        connections.INCOMPATIBLE_CONNECTION,
        imports.UNRESOLVED_IMPORT,
        formats.NOT_CELLML,
        formats.WRONG_NAMESPACE,
        size.PAST_LIMIT,
    ),
}
