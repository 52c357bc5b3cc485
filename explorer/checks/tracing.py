"""Adds the findings about equations to the rest, and traces them all to their causes."""

from explorer.cellml.model import Model
from explorer.checks.common_causes import common_causes
from explorer.checks.gathering import Traced
from explorer.checks.inherited_names import with_inherited_names
from explorer.checks.subject import Subject
from explorer.checks.unbalanced import EQUATION_UNCHECKED, MISNAMED, judge_equations
from explorer.equations.context import Maths
from explorer.findings import Finding

ByFile = dict[Model, list[Finding]]


def misnamed(by_file: ByFile) -> dict[tuple[Model | None, str | None], Finding]:
    """The findings of definitions that contradict their names, by file and name."""
    return {
        (model, finding.units): finding
        for model, findings in by_file.items()
        for finding in findings
        if finding.code in MISNAMED
    }


def misleading(subject: Subject, by_file: ByFile) -> dict[int, Finding]:
    """The same findings, by the key of the definition."""
    by_name = misnamed(by_file)
    return {
        units.key: finding
        for units in (subject.units if by_name else ())
        if (finding := by_name.get((units.model, units.name)))
    }


def trace_causes(subject: Subject, maths: Maths, checked: ByFile) -> Traced:
    verdicts = judge_equations(subject.main, maths, checked)
    unchecked = [
        (equation.unknown, finding)
        for equation, finding in verdicts.by_equation.items()
        if equation.unknown and finding.code == EQUATION_UNCHECKED.code
    ]
    causes = [
        *with_inherited_names(verdicts.causes, subject.units, misleading(subject, checked)),
        *common_causes(subject, checked, unchecked),
    ]
    by_file = {model: list(findings) for model, findings in checked.items()}
    for equation, finding in verdicts.by_equation.items():
        by_file[equation.model].append(finding)
    by_file[subject.main] += [verdicts.note] if verdicts.note else []
    return Traced(by_file, verdicts.by_equation, causes)
