"""The explanations of the shared checks, retold where they would speak of another notation."""

from dataclasses import replace
from functools import cache

from explorer.cellml.notations.notation import CELLML_TEXT, SBML, Notation
from explorer.cellml.notations.sbml import mistakes as sbml
from explorer.cellml.notations.text import mistakes as text
from explorer.findings import Finding, Mistake

_NAMES = "A name is only a label: letters, digits and underscores, with no digit at the start."
# For each code: the title, and why it matters.
_RETOLD = {
    CELLML_TEXT: {
        "missing-attribute": (
            "Units left out",
            "Every variable and number must say which units it is in, even if that is "
            "`dimensionless`. CellML never guesses.",
        ),
        "invalid-name": ("A name with the wrong characters", _NAMES),
        "accidental-base-units": (
            "A base unit by accident",
            "A `def unit` with no `unit` inside is a brand new base unit, unrelated to any "
            "other, whatever its name suggests.",
        ),
    },
    SBML: {
        "invalid-name": ("An id with the wrong characters", _NAMES),
        "us-spelling": ("A US spelling", "Since level 2, SBML knows only `metre` and `litre`."),
        "invalid-number": (
            "A number that cannot be read",
            "A number is digits with an optional sign, one decimal point and an `e` part, as in "
            "`-3.3e-4`. Before level 3, an exponent must be a whole number.",
        ),
    },
}


def retold(findings: list[Finding], notation: Notation) -> list[Finding]:
    if notation not in _RETOLD:
        return findings
    return [finding._replace(mistake=_retold(finding.mistake, notation)) for finding in findings]


@cache
def _retold(mistake: Mistake, notation: Notation) -> Mistake:
    if mistake.rule == text.RULE or mistake.rule.startswith("SBML"):
        return mistake
    title, why = _RETOLD[notation].get(mistake.code, (mistake.title, mistake.why))
    if notation is CELLML_TEXT:
        return replace(mistake, title=title, why=why)
    is_cited = mistake.rule.startswith("CellML")
    rule = sbml.RULE if is_cited else mistake.rule.replace("CellML", "SBML")
    return replace(mistake, title=title, why=why, rule=rule, rule_1x="")
