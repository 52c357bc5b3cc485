"""What to say about one units: what it is known as, or why it has no answer."""

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.wording.numbers import number_text
from explorer.wording.sentences import (
    Sentence,
    say,
)
from explorer.wording.units import bases_text

FAHRENHEIT_NOTE = say(
    "An offset is read as: new value = old value ÷ (multiplier × 10^prefix) + offset. So "
    "Fahrenheit is `celsius` with multiplier 5/9 and offset 32. The CellML 1.1 specification's "
    "own Fahrenheit example has multiplier 1.8, which contradicts its example of the pound."
)


def why_unknown(analysis: Analysis, units: Units) -> Sentence:
    blocker = analysis.units[units.key if units.blocker is None else units.blocker]
    if blocker.key != units.key:
        return say("It is blocked by `{}`. Mend that first.", analysis.labels[blocker.key])
    if units.key in analysis.reductions.circle_of:
        return say("It is part of a circle, so it never reaches base units.")
    if units.definition and units.definition.imported:
        return say("It could not be imported from `{}`.", units.definition.imported.href or "")
    return say("Its definition has a mistake with no certain fix.")


def offset_text(units: Units) -> Sentence | None:
    if units.value is None or not units.origin.top:
        return None
    zero = say("{} {}", number_text(units.origin), bases_text(units.value.bases))
    return say(
        "It has an offset: a reading of 0 is {}, and the scale is the size of one step.", zero
    )
