"""Elements and attributes that are missing, unknown or in the wrong place."""

from collections.abc import Collection

from explorer.findings import Mistake
from explorer.mistakes.intent import Diagnosis, nearest
from explorer.wording.sentences import (
    listed,
    say,
)

_RIGHT = '<units name="cm2">\n  <unit units="metre" prefix="centi" exponent="2"/>\n</units>'

MISSING_ATTRIBUTE = Mistake(
    code="missing-attribute",
    title="A missing attribute",
    why="Every `units` needs a `name`. Every `unit`, variable and number must say which "
    "`units` it is in, even if that is `dimensionless`.",
    rule="CellML 2.0, sections 2.5.1, 2.6.1, 2.8.1 and 2.12",
    rule_1x="CellML 1.1, sections 3.4.3.1, 4.4.3, 5.4.1.1 and 5.4.3.1",
    wrong=_RIGHT.replace(' units="metre"', ""),
    right=_RIGHT,
)

UNKNOWN_ATTRIBUTE = Mistake(
    code="unknown-attribute",
    title="An attribute that CellML does not know",
    why="A `unit` takes `units`, `prefix`, `exponent` and `multiplier`, spelt exactly so. "
    "A program that skipped a misspelt one would get the wrong answer.",
    rule="CellML 2.0, sections 2.5 and 2.6",
    rule_1x="CellML 1.1, sections 5.4.1 and 5.4.3.1",
    wrong=_RIGHT.replace("exponent", "exponant"),
    right=_RIGHT,
)

MISPLACED_ELEMENT = Mistake(
    code="misplaced-element",
    title="units and unit mixed up",
    why="`units`, with an s, is a whole definition and has a name. Inside it go only `unit` "
    "elements, one for each thing that is multiplied.",
    rule="CellML 2.0, section 2.5.3",
    rule_1x="CellML 1.1, sections 5.4.1.1 and 5.4.3.1",
    wrong=_RIGHT.replace("<unit ", "<units "),
    right=_RIGHT,
)

LOOSE_TEXT = Mistake(
    code="misplaced-element",
    title="Loose text inside an element",
    why="CellML says everything in elements and attributes. Between them go only plain spaces "
    "and comments.",
    rule="CellML 2.0, section 1.2",
    rule_1x="CellML 1.1, section 2.4.4",
    wrong=_RIGHT.replace("/>", "/> an area"),
    right=_RIGHT.replace("/>", "/> <!-- an area -->"),
)

# Words that people reach for, some of them SBML's.
_SYNONYMS = {
    "exp": "exponent",
    "power": "exponent",
    "factor": "multiplier",
    "mult": "multiplier",
    "pref": "prefix",
    "scale": "prefix",
    "kind": "units",
    "name": "units",
    "ref": "units",
}


def diagnose_attribute(
    name: str, element: str, known: Collection[str], given: Collection[str]
) -> Diagnosis:
    free = [attribute for attribute in known if attribute not in given]
    start = say("`{}` has no attribute `{}`.", element, name)
    lower = name.lower()
    meant = "units" if lower == "unit" else lower
    if meant in free:
        return Diagnosis(
            UNKNOWN_ATTRIBUTE, say("{} Write `{}`.", start, meant), meant, certain=True
        )
    guess = _SYNONYMS[lower] if _SYNONYMS.get(lower) in free else nearest(name, free)
    if guess:
        return Diagnosis(UNKNOWN_ATTRIBUTE, say("{} Did you mean `{}`?", start, guess), guess)
    if element == "units" and lower in ("units", "prefix", "exponent", "multiplier"):
        return Diagnosis(
            UNKNOWN_ATTRIBUTE, say("{} It belongs on a `unit` inside the `units`.", start)
        )
    takes = listed([f"`{attribute}`" for attribute in known if attribute != "id"])
    return Diagnosis(UNKNOWN_ATTRIBUTE, say("{} It takes {}.", start, takes))
