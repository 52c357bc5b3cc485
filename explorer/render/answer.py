"""What to say about one units: what it is known as, or why it has no answer."""

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.wording.numbers import number_text
from explorer.wording.sentences import code
from explorer.wording.units import bases_text

FAHRENHEIT_NOTE = (
    "An offset is read as: new value = old value ÷ (multiplier × 10^prefix) + offset. So "
    "Fahrenheit is `celsius` with multiplier 5/9 and offset 32. The CellML 1.1 specification's "
    "own Fahrenheit example has multiplier 1.8, which contradicts its example of the pound."
)


def why_unknown(analysis: Analysis, units: Units) -> str:
    blocker = analysis.units[units.key if units.blocker is None else units.blocker]
    if blocker.key != units.key:
        return f"It is blocked by {code(analysis.labels[blocker.key])}. Mend that first."
    if units.key in analysis.reductions.circle_of:
        return "It is part of a circle, so it never reaches base units."
    if units.definition and units.definition.imported:
        return f"It could not be imported from {code(units.definition.imported.href or '')}."
    return "Its definition has a mistake with no certain fix."


def offset_text(units: Units) -> str | None:
    if units.value is None or not units.origin.top:
        return None
    zero = f"{number_text(units.origin)} {bases_text(units.value.bases)}"
    return f"It has an offset: a reading of 0 is {zero}, and the scale is the size of one step."
