"""Equations whose units do not balance, or cannot be checked."""

from collections.abc import Iterator

from explorer.cellml.imports import Files
from explorer.cellml.mathml import TOO_DEEP
from explorer.cellml.model import Model
from explorer.equations.balance import Equation
from explorer.equations.clash_words import UnitsNames, problem_text, remedy_text, subject_of
from explorer.findings import Finding, Mistake
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    say,
)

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
_RULE = "Valid CellML: checking equations is left to programs"

EQUATION_DIMENSION = Mistake(
    code="equation-dimension",
    title="An equation between unlike things",
    why="Things that are added, compared or set equal must reduce to the same base units. "
    "No factor turns a current into a voltage.",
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


def check_equations(
    model: Model, equations: list[Equation], names: UnitsNames
) -> Iterator[Finding]:
    for equation in equations:
        component = equation.component.name
        subject = say("the equation for `{}`", subject_of(equation.node))
        if equation.mismatches:
            mismatch = equation.mismatches[0]
            mistake = EQUATION_SCALE if mismatch.kind == "scale" else EQUATION_DIMENSION
            problem = problem_text(mismatch, names, component)
            remedy = remedy_text(mismatch, names, component)
            message = say("In {}: {} {}", subject, problem.uncapitalised(), remedy)
            yield mistake.found(model.locator.tag(mismatch.node.at), message)
        else:
            mistake = PAST_LIMIT if equation.node.kind == TOO_DEEP else EQUATION_UNCHECKED
            message = say("Not checked: {}. {}", subject, equation.unchecked)
            yield mistake.found(model.locator.tag(equation.node.at), message)


def note_imported_equations(files: Files) -> Iterator[Finding]:
    main = files.models[0]
    for component in main.components:
        if component.imported and (source := files.source_of(main, component.imported)):
            message = say(
                "Not checked: any equations of `{}`. They are checked when `{}` is the main file.",
                component.name,
                source.file_name,
            )
            yield EQUATION_UNCHECKED.found(main.locator.tag(component.at), message, severity="note")
