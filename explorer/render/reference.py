"""The Reference page's tables, from the engine's own data."""

import re

from explorer.algebra.built_in import BUILT_IN, CELSIUS
from explorer.algebra.everyday import EVERYDAY, TYPED_ONLY
from explorer.algebra.prefixes import CELLML_PREFIXES, NEWER_PREFIXES
from explorer.render.markup import notice, section_title, table, text_html
from explorer.wording.numbers import number_text, superscript
from explorer.wording.units import bases_text, quantity_text

_REMARKS = {
    "metre": "CellML 1.x also has meter",
    "litre": "CellML 1.x also has liter",
    "celsius": "CellML 1.x only; its zero is at 273.15 K",
    "deca": "CellML 1.x writes deka",
}


def reference_tables() -> dict[str, tuple[tuple[str, ...], list[list[str]]]]:
    """For each title, the headings and the rows, as plain text."""
    units = [
        [
            u.name,
            "(a base)" if u.is_base else str(quantity_text(u.value)),
            u.symbol,
            u.measures,
            _REMARKS.get(u.name, ""),
        ]
        for u in (*BUILT_IN.values(), CELSIUS)
    ]
    prefixes = [
        [
            prefix.name,
            prefix.symbol,
            str(prefix.power),
            f"10{superscript(prefix.power)}",
            "no CellML name: write the integer"
            if prefix in NEWER_PREFIXES
            else _REMARKS.get(prefix.name, ""),
        ]
        for prefix in sorted(CELLML_PREFIXES + NEWER_PREFIXES, key=lambda prefix: -prefix.power)
    ]
    everyday = [
        [
            u.name.replace("_", " "),
            ", ".join(u.symbols),
            f"{number_text(u.value.scale)} {bases_text(u.value.bases)}",
            u.note,
        ]
        for u in (*EVERYDAY, *TYPED_ONLY)
    ]
    return {
        "Built-in units": (("Name", "In base units", "Symbol", "Measures", "Note"), units),
        "Prefixes": (("Name", "Symbol", "Integer", "Factor", "Note"), prefixes),
        "Everyday units, which are not built in": (
            ("Name", "Symbols", "In base units", "Note"),
            everyday,
        ),
    }


def searched_reference(query: str) -> str:
    # So that a plural finds its singular.
    words, html = [re.sub(r"(?<=...)s$", "", word) for word in query.lower().split()], ""
    for title, (headings, rows) in reference_tables().items():
        found = [row for row in rows if all(word in " ".join(row).lower() for word in words)]
        if found:
            cells = [map(text_html, row) for row in found]
            html += section_title(title) + table(title, headings, cells, "ux-full")
    return html or notice("note", "Nothing matches. Try a name, a symbol, or what it measures.")
