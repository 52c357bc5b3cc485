"""Equations whose units do not balance, or cannot be checked, and what is to blame."""

from dataclasses import replace
from typing import NamedTuple

from explorer.cellml.assembly import Wire
from explorer.cellml.model import Model, Node
from explorer.cellml.notations.notation import CELLML_TEXT
from explorer.cellml.reader.mathml import DAMAGED, TOO_DEEP
from explorer.checks.connections import INCOMPATIBLE_CONNECTION
from explorer.checks.gathering import DraftCause
from explorer.equations.balance import Equation
from explorer.equations.causes.grouping import Blame, blames_of
from explorer.equations.causes.search import Outcome, find_faults
from explorer.equations.clash_words import ClashWords, equation_name
from explorer.equations.context import Maths
from explorer.findings import Finding, Mistake, Span
from explorer.mistakes.intent import nearest
from explorer.mistakes.numbers import INVALID_INITIAL_VALUE
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import joined, say

_SUM = """<units name="mV">
  <unit units="volt" prefix="milli"/>
</units>
<component name="cell">
  <variable name="V" units="volt"/>
  <variable name="E" units="{}"/>
  <math xmlns="http://www.w3.org/1998/Math/MathML">
    <apply><eq/><ci>V</ci><ci>E</ci></apply>
  </math>
</component>"""
# The codes of definitions that contradict their names.
MISNAMED = ("name-mismatch", "multiplier-trap", "accidental-base-units")
_MOST_COMPARED = 100
_RULE = "Valid CellML: checking equations is left to programs"

EQUATION_DIMENSION = Mistake(
    code="equation-dimension",
    title="An equation between unlike things",
    why="Things that are added, compared or set equal must reduce to the same base units. "
    "No factor can make different base units match.",
    rule=_RULE,
    wrong=_SUM.format("ampere"),
    right=_SUM.format("volt"),
    severity="warning",
)

EQUATION_SCALE = Mistake(
    code="equation-scale",
    title="An equation out by a factor",
    why="Nothing is converted inside an equation: the bare numbers are used. If one side is in "
    "volts and the other in millivolts, the result is a thousand times out.",
    rule=_RULE,
    wrong=_SUM.format("mV"),
    right=_SUM.format("volt"),
    severity="warning",
)

EQUATION_UNCHECKED = Mistake(
    code="equation-unchecked",
    title="An equation that cannot be checked",
    why="The units of some part cannot be worked out, so the equation may or may not balance.",
    rule=_RULE,
    severity="warning",
)

UNDECLARED_VARIABLE = Mistake(
    code="unknown-variable",
    title="A variable that is not declared",
    why="An equation can use only the variables of its own component, spelt letter for letter.",
    rule="CellML 2.0, section 2.12.3",
    rule_1x="CellML 1.1, section 4.4.2",
)
_UNDECLARED_INITIAL_VALUE = replace(
    INVALID_INITIAL_VALUE,
    code=UNDECLARED_VARIABLE.code,
    title=UNDECLARED_VARIABLE.title,
    why="An initial value is a number, or the name of a variable in the same component.",
)

SEARCH_STOPPED = Mistake(
    code="causes-incomplete",
    title="The search for causes stopped",
    why="The search has a fixed budget, so that the explorer always answers quickly.",
    rule="A limit of the explorer, not a rule of CellML",
    severity="note",
)


class Verdicts(NamedTuple):
    by_equation: dict[Equation, Finding]
    causes: list[DraftCause]
    # Says so, if the search for causes stopped early.
    note: Finding | None


def judge_equations(main: Model, maths: Maths, by_file: dict[Model, list[Finding]]) -> Verdicts:
    """`by_file` has what the checks found, some of which may share a cause with a clash."""
    earlier = [(model, finding) for model, findings in by_file.items() for finding in findings]
    faulty = [equation for equation in maths.equations if equation.status != "balanced"]
    # The slip in a damaged one has a finding of its own.
    faulty = [equation for equation in faulty if equation.node.kind != DAMAGED]
    has_clash = any(equation.mismatches for equation in faulty) or any(
        finding.code == INCOMPATIBLE_CONNECTION.code for _, finding in earlier
    )
    outcome = find_faults(maths) if has_clash else Outcome([], {}, is_complete=True)
    blames = blames_of(maths, outcome, main)
    explained = {symptom for blame in blames for symptom in blame.symptoms}
    by_equation = {
        equation: _finding(maths, equation, equation in explained or not outcome.is_complete)
        for equation in faulty
    }
    causes = list(map(_Related(earlier, by_equation).cause, blames))
    message = say(
        "The search for causes stopped at its limit, so some clashes have none. Mend those "
        "that have one, and it will go further."
    )
    note = None if outcome.is_complete else SEARCH_STOPPED.found(Span(0, 0), message)
    return Verdicts(by_equation, causes, note)


def _finding(maths: Maths, equation: Equation, is_explained: bool) -> Finding:
    locator, name = equation.model.locator, equation_name(equation)
    # With no variables at all, it is maths copied out of a model.
    if equation.undeclared and equation.component.variables and not equation.mismatches:
        return _of_undeclared(equation, equation.undeclared)
    if not equation.mismatches:
        mistake = PAST_LIMIT if equation.node.kind == TOO_DEEP else EQUATION_UNCHECKED
        message = say("Not checked: {}. {}", name, equation.unchecked)
        return mistake.found(locator.tag(equation.node.at), message)
    mismatch, words = equation.mismatches[0], ClashWords(maths, equation)
    mistake = EQUATION_SCALE if mismatch.kind == "scale" else EQUATION_DIMENSION
    problem = say("In {}, {}", name, words.problem(mismatch).uncapitalised())
    message = joined([problem, words.advice(mismatch, is_explained)])
    return mistake.found(locator.tag(mismatch.node.at), message)


def _of_undeclared(equation: Equation, node: Node) -> Finding:
    names = [variable.name for variable in equation.component.variables[:_MOST_COMPARED]]
    recased = next((name for name in names if name.lower() == node.text.lower()), None)
    if meant := recased or nearest(node.text, names):
        advice = say("Did you mean `{}`?", meant)
    elif equation.model.notation is CELLML_TEXT and node.text.removeprefix("d") in names:
        advice = say("A derivative is written as in `ode(V, t)`.")
    else:
        advice = say("Declare it, with its units.")
    message = say(
        "`{}` is not declared here, so {} is not checked. {}",
        node.text,
        equation_name(equation),
        advice,
    )
    mistake = _UNDECLARED_INITIAL_VALUE if equation.is_initial else UNDECLARED_VARIABLE
    return mistake.found(equation.model.locator.tag(node.at), message)


class _Related:
    """Finds the findings that a blame accounts for."""

    def __init__(
        self, earlier: list[tuple[Model, Finding]], by_equation: dict[Equation, Finding]
    ) -> None:
        self._by_equation = by_equation
        self._of_connections = {
            (model, finding.span): finding
            for model, finding in earlier
            if finding.code == INCOMPATIBLE_CONNECTION.code
        }
        self._of_names: dict[tuple[Model | None, str | None], Finding] = {
            (model, finding.units): finding
            for model, finding in earlier
            if finding.code in MISNAMED
        }

    def cause(self, blame: Blame) -> DraftCause:
        findings = [self._of_symptom(symptom) for symptom in blame.symptoms]
        if blame.misnamed:
            findings.append(self._of_names.pop((blame.misnamed.model, blame.misnamed.name), None))
        return DraftCause(
            blame.title, blame.claim, blame.remark, list(filter(None, findings)), blame.suspects
        )

    def _of_symptom(self, symptom: Equation | Wire) -> Finding | None:
        if isinstance(symptom, Equation):
            return self._by_equation[symptom]
        span = symptom.model.locator.tag(symptom.connection.at)
        return self._of_connections.get((symptom.model, span))
