"""US spellings, which CellML 1.x allows and CellML 2.0 does not."""

from explorer.findings import Mistake
from explorer.mistakes.intent import Diagnosis
from explorer.wording.sentences import say

US_SPELLING = Mistake(
    code="us-spelling",
    title="A US spelling",
    why="CellML 2.0 spells its built-in names the UK way: `metre`, `litre` and `deca`. "
    "CellML 1.x also knew `meter` and `liter`, and wrote `deka`.",
    rule="CellML 2.0, sections 3.2 and 3.3.1.1",
    wrong='<units name="cm">\n  <unit units="meter" prefix="centi"/>\n</units>',
    right='<units name="cm">\n  <unit units="metre" prefix="centi"/>\n</units>',
)


def us_spelling(written: str, uk: str) -> Diagnosis:
    message = say("`{}` is the US spelling. CellML 2.0 only knows `{}`.", written, uk)
    return Diagnosis(US_SPELLING, message, uk, certain=True)
