"""Shares the clashes out among the faults that were found, so that each has one cause."""

from collections import Counter
from dataclasses import dataclass, field

from explorer.algebra.quantity import DIMENSIONLESS
from explorer.cellml.assembly import Wire
from explorer.cellml.model import Model
from explorer.cellml.reduction import Units
from explorer.equations.balance import Equation
from explorer.equations.causes.proposal import Evidence
from explorer.equations.causes.search import Cure, Outcome
from explorer.equations.causes.suspects import Accused, accuse, subject_of_cure
from explorer.equations.clash_words import equation_name
from explorer.equations.context import Maths
from explorer.wording.sentences import NOTHING, Sentence, counted, joined, say

_MOST_SUSPECTS = 5
_HAS_MORE = "Another clash would remain, so an equation itself may be wrong too."


@dataclass
class Blame:
    title: Sentence
    claim: Sentence
    remark: Sentence
    symptoms: list[Equation | Wire]
    suspects: list[Accused]
    # The definition whose name the likeliest fix would make true, if there is one.
    misnamed: Units | None


@dataclass
class _Group:
    # Several where one equation has several faults of its own.
    faults: list[list[Cure]]
    symptoms: dict[Equation | Wire, None] = field(default_factory=dict)


def blames_of(maths: Maths, outcome: Outcome, main: Model) -> list[Blame]:
    solved = {constraint for cures in outcome.faults for constraint in cures[0].solved}
    blames = []
    for group in _groups(outcome.faults):
        likeliest = [cures[0] for cures in group.faults]
        choices = [likeliest]
        for place, cures in enumerate(group.faults):
            choices += [[cure, *likeliest[:place], *likeliest[place + 1 :]] for cure in cures[1:]]
        has_more = any(c not in solved for each in group.symptoms for c in outcome.broken[each])
        if has_more and all(Evidence.USUALLY_PURE in cure.proposal.evidence for cure in likeliest):
            continue  # A poor guess, and it would not even mend the equation.
        suspects = [accuse(maths, outcome, main, cures) for cures in choices[:_MOST_SUSPECTS]]
        doubt = say(_HAS_MORE) if has_more else _doubt(maths, group)
        remark = joined([_tie(len(choices) - 1), doubt])
        is_by_name = Evidence.MATCHES_ITS_NAME in likeliest[0].proposal.evidence
        misnamed = likeliest[0].declaration.definition if is_by_name else None
        blames.append(
            Blame(_title(group), _claim(group), remark, list(group.symptoms), suspects, misnamed)
        )
    return blames


def _groups(faults: list[list[Cure]]) -> list[_Group]:
    groups: list[_Group] = []
    owners: dict[Equation | Wire, _Group] = {}
    for cures in faults:
        touched = list(dict.fromkeys(constraint.origin for constraint in cures[0].solved))
        free = [each for each in touched if each not in owners]
        if not free:
            # Each of its equations has a cause already. It takes one that can be spared, or joins.
            shared = max(touched, key=lambda each: len(owners[each].symptoms))
            if len(owners[shared].symptoms) == 1:
                owners[shared].faults.append(cures)
                continue
            del owners[shared].symptoms[shared]
            free = [shared]
        groups.append(_Group([cures], dict.fromkeys(free)))
        owners.update(dict.fromkeys(free, groups[-1]))
    return groups


def _title(group: _Group) -> Sentence:
    if len(group.faults) == 1:
        cure = group.faults[0][0]
        where = say("in {}", _symptoms(group)) if Evidence.NUMBER in cure.proposal.evidence else ""
        return joined([subject_of_cure(cure).capitalised(), where])
    are_numbers = all(use.is_number for cures in group.faults for use in cures[0].declaration.uses)
    things = counted(len(group.faults), "number" if are_numbers else "declaration")
    return say("The units of {} in {}", things, _symptoms(group))


def _symptoms(group: _Group) -> Sentence:
    first, *others = group.symptoms
    if isinstance(first, Equation) and not others:
        return equation_name(first)
    kinds = Counter("equation" if isinstance(e, Equation) else "connection" for e in group.symptoms)
    return joined([counted(number, kind) for kind, number in kinds.items()], " and ")


def _is_beyond_doubt(cure: Cure) -> bool:
    """A number beside just one variable, as in `V + 47` or `exp(0.1 V)`, has no other reading."""
    is_number = Evidence.NUMBER in cure.proposal.evidence
    return cure.proposal.is_convincing or (is_number and len(cure.solved[0].form) <= 2)


def _claim(group: _Group) -> Sentence:
    if len(group.faults) > 1:
        return say("In {}, {} declarations are at fault.", _symptoms(group), len(group.faults))
    clashes = "clashes" if len(group.symptoms) > 1 else "clash"
    subject = subject_of_cure(group.faults[0][0])
    return say("The {} in {} can be traced to {}.", clashes, _symptoms(group), subject)


def _tie(rivals: int) -> Sentence:
    if not rivals:
        return NOTHING
    others = "Another declaration" if rivals == 1 else f"{rivals} other declarations"
    return say("{} would explain it as well, and the equations cannot tell them apart.", others)


def _misplaced_variable(maths: Maths, cure: Cure) -> Sentence | None:
    """Where its units would have to be turned over, or taken away, it is likelier misplaced."""
    if Evidence.NUMBER in cure.proposal.evidence or len(cure.solved[0].form) <= 2:
        return None
    for use, spelling, _ in cure.proposal.new_units[:1]:
        old, new = maths.units_of(use), maths.speller.value(spelling)
        if old and old.value and old.value.bases:
            if new == old.value.power(-1):
                return say("`{}` may be on the wrong side of a division", use.text)
            if new == DIMENSIONLESS:
                return say("`{}` may not belong in it", use.text)
    return None


def _doubt(maths: Maths, group: _Group) -> Sentence:
    """One clash alone cannot show that a declaration is wrong and the equation right."""
    likeliest = [cures[0] for cures in group.faults]
    if any(len(cure.solved) > 1 for cure in likeliest) or all(map(_is_beyond_doubt, likeliest)):
        return NOTHING
    if isinstance(likeliest[0].solved[0].origin, Wire):
        return say("Or these variables should not be connected.")
    start = say("Or the equation itself may be wrong")
    for cure in group.faults[0] if len(group.faults) == 1 else ():
        if misplaced := _misplaced_variable(maths, cure):
            return say("{}: {}.", start, misplaced)
    return say("{}, by a missing term or factor.", start)
