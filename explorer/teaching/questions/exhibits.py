"""What a question puts on the page. The page draws these, and knows no kind of question."""

from typing import NamedTuple

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.findings import Finding
from explorer.simplify.engine import Simplification


class ShownText(NamedTuple):
    text: str
    flagged_lines: tuple[int, ...] = ()


class ShownEquation(NamedTuple):
    """An equation and the units of its variables, with no word on whether it balances."""

    analysis: Analysis
    place: int


class WorkedFindings(NamedTuple):
    analysis: Analysis
    findings: tuple[Finding, ...]


class WorkedReduction(NamedTuple):
    analysis: Analysis
    units: Units


class WorkedGenerations(NamedTuple):
    analysis: Analysis
    units: Units


class WorkedEquation(NamedTuple):
    analysis: Analysis
    place: int


class WorkedSimplification(NamedTuple):
    expression: str
    simplification: Simplification


Problem = ShownText | ShownEquation
Working = (
    WorkedFindings | WorkedReduction | WorkedGenerations | WorkedEquation | WorkedSimplification
)
