"""Adds the findings about equations to the rest, and traces them all to their causes."""

from contextlib import suppress

from explorer.cellml.assembly import Wire
from explorer.cellml.linking import Use
from explorer.cellml.model import Model
from explorer.cellml.reader.unitless import number_without_units
from explorer.checks.common_causes import common_causes
from explorer.checks.connections import INCOMPATIBLE_CONNECTION
from explorer.checks.gathering import Traced
from explorer.checks.inherited_names import with_inherited_names
from explorer.checks.physical_constants import constant_findings
from explorer.checks.subject import Subject
from explorer.checks.unbalanced import EQUATION_UNCHECKED, equation_findings
from explorer.equations.causes import slips
from explorer.equations.causes.costs import Change
from explorer.equations.causes.drafts import DraftCause, draft_cause
from explorer.equations.causes.edits import FixWriter
from explorer.equations.causes.solver import Fault, Solver
from explorer.equations.constraints import Constraints, OutOfStepsError
from explorer.equations.context import Maths
from explorer.findings import Finding, Fix, Mistake, Span
from explorer.limits import LimitError
from explorer.wording.sentences import say

ByFile = dict[Model, list[Finding]]

# The codes of definitions that contradict their names.
MISNAMED = ("name-mismatch", "multiplier-trap", "accidental-base-units")

SEARCH_STOPPED = Mistake(
    code="causes-incomplete",
    title="The search for causes stopped",
    why="The search has a fixed budget, so that the explorer always answers quickly.",
    rule="A limit of the explorer, not a rule of CellML",
    severity="note",
)
_STOPPED = say(
    "The search for causes stopped at its limit, so some clashes have none. Mend those that have "
    "one, and it will go further."
)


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
    tracer = _Tracer(maths, checked)
    solved = tracer.solve()
    claimed = {id(finding) for cause in solved for finding in cause.findings}
    by_file = tracer.by_file()
    loose = {model: [f for f in by_file[model] if id(f) not in claimed] for model in by_file}
    unchecked = [
        (equation.unknown, finding)
        for equation, finding in tracer.by_equation.items()
        if equation.unknown and finding.mistake is EQUATION_UNCHECKED and id(finding) not in claimed
    ]
    causes = [
        *with_inherited_names(solved, subject.units, misleading(subject, checked)),
        *common_causes(subject, loose, unchecked),
    ]
    return Traced(by_file, tracer.by_equation, causes)


class _Tracer:
    """Runs the solver, and finds the findings that each of its faults accounts for."""

    def __init__(self, maths: Maths, checked: ByFile) -> None:
        self._maths = maths
        self._checked = checked
        self.by_equation = equation_findings(maths)
        self._misnamed = misnamed(checked)
        # Those of connections that cannot convert, and of numbers with no units.
        self._at = {
            (model, finding.span): finding
            for model, findings in checked.items()
            for finding in findings
            if finding.code == INCOMPATIBLE_CONNECTION.code or finding.missing == ""
        }
        self._of_constants: dict[Use, Finding] = {}
        # Findings that now have a guess, by the `id` of those that they replace.
        self._guessed: dict[int, Finding] = {}
        self._is_complete = True

    def solve(self) -> list[DraftCause]:
        has_wrong_constant = any(each.out_by for each in self._maths.physical_constants.values())
        if not (self.by_equation or self._at or has_wrong_constant):
            return []
        causes: list[DraftCause] = []
        self._is_complete = False
        with suppress(OutOfStepsError, LimitError):
            constraints = Constraints(self._maths)
            self._of_constants = constant_findings(constraints)
            faults, is_complete = Solver(constraints).solve()
            causes.extend(draft_cause(constraints, each, self._findings(each)) for each in faults)
            self._is_complete = is_complete
        return causes

    def by_file(self) -> ByFile:
        by_file = {
            model: [self._guessed.get(id(finding), finding) for finding in findings]
            for model, findings in self._checked.items()
        }
        for added in (self.by_equation, self._of_constants):
            for place, finding in added.items():
                by_file[place.model].append(finding)
        if not self._is_complete:
            by_file[self._maths.main].append(SEARCH_STOPPED.found(Span(0, 0), _STOPPED))
        return by_file

    def _findings(self, fault: Fault) -> list[Finding]:
        found = [
            self._at.get((each.model, each.model.locator.tag(each.connection.at)))
            if isinstance(each, Wire)
            else self.by_equation.get(each)
            for each in fault.symptoms
        ]
        for change in fault.repairs[0].changes:
            if change.slip is slips.MISNAMED and (units := change.declaration.definition):
                found.append(self._misnamed.pop((units.model, units.name), None))
            elif change.slip is slips.CONSTANT:
                found += map(self._of_constants.get, change.declaration.uses)
            elif change.is_of_a_number and change.new_units[0].use.lacks_units:
                found.append(self._with_guess(change))
        return list(filter(None, found))

    def _with_guess(self, change: Change) -> Finding | None:
        writer, (new,) = FixWriter(self._maths), change.new_units
        old = self._at.get((new.use.model, new.use.model.locator.tag(new.use.at)))
        if old is None:
            return None
        edits, name = writer.edits([change]), writer.name_for(new)
        fix = Fix(say("Put it in `{}`", name), edits, certain=False) if edits else None
        message = number_without_units(new.use.model, new.use.text, new.use.at, name).message
        return self._guessed.setdefault(id(old), old._replace(message=message, fix=fix))
