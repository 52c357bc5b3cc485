"""The names that the editor may suggest, with what each one means, as `editor/notation.js` asks."""

from collections.abc import Iterable
from functools import cache

from explorer.algebra.prefixes import CELLML_PREFIXES
from explorer.analysis import Analysis
from explorer.cellml.notation import Notation
from explorer.cellml.reduction import Units
from explorer.cellml.scopes import ALL_BUILT_IN, built_in_names
from explorer.mistakes.prefixes import write_prefix
from explorer.render.answer import why_unknown
from explorer.render.markup import sentence_html
from explorer.wording.known_as import known_as
from explorer.wording.numbers import superscript
from explorer.wording.sentences import say
from explorer.wording.units import equals_text, familiar_text

Entry = dict[str, object]

# Any others are still suggested, but without their meaning.
_MOST_EXPLAINED = 300


def glossary(analysis: Analysis, defined: Iterable[Units], given: Iterable[Units] = ()) -> Entry:
    """`defined` are in the editor's text, and `given` are defined outside it."""
    model = analysis.model
    return {
        "version": model.version,
        "builtIn": _built_in(model.locator.notation, model.version),
        "prefixes": _prefixes(model.version),
        "defined": [_entry(analysis, units) for units in list(defined)[-_MOST_EXPLAINED:]],
        "given": [_entry(analysis, units) for units in given],
    }


@cache
def _built_in(notation: Notation, version: str) -> list[Entry]:
    entries: list[Entry] = []
    for name, index in sorted(built_in_names(notation, version).items()):
        units = ALL_BUILT_IN[index]
        meaning = f"{units.measures}, {units.symbol}" if units.symbol else units.measures
        reduction = (
            say("{} is a base unit", name) if units.is_base else equals_text(name, units.value)
        )
        entries.append({"label": name, "meaning": meaning, "reduction": sentence_html(reduction)})
    return entries


@cache
def _prefixes(version: str) -> list[Entry]:
    # Those of everyday sizes come first.
    prefixes = sorted(CELLML_PREFIXES, key=lambda prefix: (abs(prefix.power + 3), prefix.power))
    return [
        {
            "label": write_prefix(prefix.power, version),
            "meaning": f"10{superscript(prefix.power)}",
            "power": prefix.power,
        }
        for prefix in prefixes
    ]


def _entry(analysis: Analysis, units: Units) -> Entry:
    if units.value is None:
        reduction, meaning = say("`{}` has no size yet", units.name), why_unknown(analysis, units)
    elif units.is_base:
        reduction, meaning = say("`{}` is a base unit", units.name), say("Built on nothing else")
    else:
        reduction = equals_text(units.name, units.value)
        meaning = say("")
        if units.value.scale.is_real:
            meaning = known_as(units.name, units.value) or familiar_text(units.value)
    return {
        "label": units.name,
        "component": units.definition.component if units.definition else None,
        "meaning": sentence_html(meaning),
        "reduction": sentence_html(reduction),
    }
