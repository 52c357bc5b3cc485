"""Features of CellML 1.x: their own rules, and their use in CellML 2.0."""

from explorer.findings import Mistake

LEGACY_FEATURE = Mistake(
    code="legacy-feature",
    title="A feature of CellML 1.x",
    why="CellML 2.0 dropped `offset`, `base_units`, `celsius` and units inside components. If "
    "the text is from an older model, read it as version 1.1.",
    rule="CellML 2.0, sections 2.5 to 2.7",
    wrong='<units name="egg" base_units="yes"/>',
    right='<units name="egg"/>',
)

INVALID_OFFSET = Mistake(
    code="invalid-offset",
    title="An offset in a product or a power",
    why="An offset moves the zero of a scale, as Celsius does. That has no meaning once the "
    "units are multiplied by others or raised to a power.",
    rule="CellML 1.1, section 5.4.3.7",
    wrong='<units name="warming">\n  <unit units="kelvin" offset="-273.15"/>\n'
    '  <unit units="second" exponent="-1"/>\n</units>',
    right='<units name="warming">\n  <unit units="kelvin"/>\n'
    '  <unit units="second" exponent="-1"/>\n</units>',
    version="1.1",
)
