"""Cures in words: what is declared, what the equations need, and what the fix would do."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from explorer.algebra.product import EMPTY, Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.rational import Rational
from explorer.cellml.assembly import Wire
from explorer.cellml.linking import Use
from explorer.cellml.model import Model
from explorer.cellml.reduction import Units
from explorer.equations.balance import Equation
from explorer.equations.causes.constraints import Constraint, holds
from explorer.equations.causes.mending import Mender
from explorer.equations.causes.proposal import Evidence, NewUnits
from explorer.equations.causes.search import Cure, Outcome
from explorer.equations.context import Maths
from explorer.findings import Fix, Span, Suspect
from explorer.limits import LimitError
from explorer.wording.numbers import how_far_off, number_text
from explorer.wording.sentences import NOTHING, Sentence, code, counted, joined, listed, say
from explorer.wording.units import familiar_text

_REASONS = {
    Evidence.MATCHES_ITS_NAME: "Its own name says so too.",
    Evidence.IS_THE_FACTOR: "Its value does the missing conversion, so it lacks only units.",
    Evidence.MATCHES_ITS_CONNECTIONS: "Those are the units of a variable connected to it.",
    Evidence.OTHERWISE_UNUSED: "The model defines those units, and nothing else uses them.",
}


class Accused(NamedTuple):
    """A suspect whose span is in the text of `model`, which may be an imported file."""

    model: Model
    suspect: Suspect


def subject_of_cure(cure: Cure) -> Sentence:
    if units := cure.declaration.definition:
        return say("the definition of `{}`", units.name)
    use = _leading_use(cure)
    return say("the units of {}`{}`", "the number " if use.is_number else "", _name(cure))


def accuse(maths: Maths, outcome: Outcome, main: Model, cures: list[Cure]) -> Accused:
    """The cures are to be applied together. The first gives the suspect its place."""
    mender = Mender(maths, main)
    edits = mender.edits(cures)
    model, span = _place(cures[0])
    message = joined([_statement(maths, alike) for alike in _alike(maths, cures)])
    fix = Fix(_title(mender, cures), edits, certain=False) if edits else None
    marks = frozenset((use.model.path, use.at) for cure in cures for use in _marked(cure))
    caution = joined(dict.fromkeys(_caution(maths, cure) for cure in cures)) or None
    mends = _count_mended(maths, outcome, cures)
    return Accused(model, Suspect(span, message, fix, mends, caution, marks=marks))


def _marked(cure: Cure) -> list[Use]:
    """Those that stand in a clash. A definition may have thousands more."""
    return [use for each in cure.effect for use in each.form if use in cure.declaration.uses]


def _leading_use(cure: Cure) -> Use:
    """The declaration of it that stands in the first clash."""
    return next(use for use in cure.solved[0].form if use in cure.declaration.uses)


def _name(cure: Cure) -> str:
    """Connected variables often share a name, so across a connection the component is given."""
    use = _leading_use(cure)
    is_across = any(constraint.is_connection for constraint in cure.solved)
    return f"{use.component}.{use.text}" if is_across else use.text


def _place(cure: Cure) -> tuple[Model, Span]:
    units = cure.declaration.definition
    if units and units.model and units.definition:
        return units.model, units.model.locator.value(units.definition.at, "name")
    use = _leading_use(cure)
    return use.model, use.model.locator.value(use.at, ":units" if use.is_number else "units")


def _new_units(cure: Cure) -> NewUnits:
    use = _leading_use(cure)
    return next(new for new in cure.proposal.new_units if new.use is use)


def _in_words(maths: Maths, new: NewUnits) -> Sentence:
    return code(new.existing.name) if new.existing else maths.speller.spelt_out(new.spelling)


def _alike(maths: Maths, cures: list[Cure]) -> Iterable[list[Cure]]:
    """Numbers with the same fault are spoken of together."""
    groups: dict[object, list[Cure]] = defaultdict(list)
    for cure in cures:
        if Evidence.NUMBER in cure.proposal.evidence:
            new = _new_units(cure)
            groups[new.use.target, _in_words(maths, new)].append(cure)
        else:
            groups[cure].append(cure)
    return groups.values()


def _statement(maths: Maths, cures: list[Cure]) -> Sentence:
    cure = cures[0]
    reasons = [say(reason) for each, reason in _REASONS.items() if each in cure.proposal.evidence]
    if units := cure.declaration.definition:
        return joined([_of_definition(maths, units, cure), *reasons[:1]])
    new = _new_units(cure)
    old, needed = _declared(maths.units_of(new.use)), _in_words(maths, new)
    needed = say("as a pure number") if new.spelling == EMPTY else say("in {}", needed)
    if len(cures) > 1:
        numbers = listed([code(_leading_use(each).text) for each in cures])
        return say("The numbers {} are {}, but the equation needs them {}.", numbers, old, needed)
    subject = say("The number `{}`" if new.use.is_number else "`{}`", _name(cure))
    statement = say("{} is {}, but {} {}.", subject, old, _who_needs(cure), needed)
    others = [each.use for each in cure.proposal.new_units if each is not new]
    if connected := sum(not use.is_number for use in others):
        statement += say(
            " The same goes for the {} connected to it.", counted(connected, "variable")
        )
    if number := next((use for use in others if use.is_number), None):
        statement += say(" Its number `{}` changes with it.", number.text)
    return joined([statement, *reasons[:1]])


def _declared(units: Units | None) -> Sentence:
    name = units.name if units else ""
    return code(name) if name == "dimensionless" else say("in `{}`", name)


def _who_needs(cure: Cure) -> str:
    origins = {constraint.origin for constraint in cure.solved}
    kind = "equation" if any(isinstance(each, Equation) for each in origins) else "connection"
    return f"the {kind} needs it" if len(origins) == 1 else f"the {kind}s need it"


def _of_definition(maths: Maths, units: Units, cure: Cure) -> Sentence:
    assert units.value
    factor = maths.speller.value(cure.factor)
    wanted, needs = units.value.times(factor), _who_needs(cure)
    if not factor.bases:
        fault = how_far_off(factor.scale**-1)
    elif wanted.bases == units.value.bases**-1:
        fault = "upside down"
    else:
        fault = ""
    comes_to = say("{}, but {} to be {}.", _size(units.value), needs, _size(wanted))
    if fault:
        return say("`{}` is {}: it comes to {}", units.name, fault, comes_to)
    return say("`{}` comes to {}", units.name, comes_to)


def _size(value: Quantity) -> Sentence:
    return familiar_text(value) if value.bases else say("{}", number_text(value.scale, 6))


def _title(mender: Mender, cures: list[Cure]) -> Sentence:
    if len(cures) > 1:
        return say("Change these {} declarations", len(cures))
    (cure,) = cures
    if units := cure.declaration.definition:
        return say("Correct `{}`", units.name)
    new = _new_units(cure)
    name = mender.name_for(new)
    if name == "dimensionless":
        return say("Make `{}` dimensionless", new.use.text)
    return say(
        "Put `{}` in `{}`{}", new.use.text, name, "" if new.existing else ", a new definition"
    )


def _caution(maths: Maths, cure: Cure) -> Sentence:
    wires = [c.origin for c in cure.effect if isinstance(c.origin, Wire) and c.excess is None]
    if wires:
        first, second = (".".join(end) for end in wires[0].connection[:2])
        more = f", and across {counted(len(wires) - 1, 'other connection')}" if wires[1:] else ""
        return say(
            "This alters how values are converted between `{}` and `{}`{}, so results will change.",
            first,
            second,
            more,
        )
    if cure.is_harmful:
        return say("The equation’s numbers already convert, so this would misread its values.")
    if Evidence.NOT_THE_FACTOR in cure.proposal.evidence:
        return say(
            "Those are the units of a conversion factor, but the value of `{}` is not that factor. "
            "If it does not convert, this would only hide a real fault.",
            _leading_use(cure).text,
        )
    if Evidence.USUALLY_PURE in cure.proposal.evidence and len(cure.solved[0].form) > 2:
        return say(
            "A factor such as `{}` usually has no units, so this may only hide a fault elsewhere.",
            _leading_use(cure).text,
        )
    return _of_rescaling(maths, cure)


def _of_rescaling(maths: Maths, cure: Cure) -> Sentence:
    """Where only the scale changes, a value may be right in the old units and need converting."""
    if cure.proposal.is_convincing:
        return NOTHING
    for new in cure.proposal.new_units:
        old, value = maths.units_of(new.use), maths.constants.given_value(new.use)
        is_rescaled = (
            old and old.value and old.value.bases == maths.speller.value(new.spelling).bases
        )
        if old and is_rescaled and value and not value.is_zero:
            return say(
                "Its value stays {}, and would then be read in {}. If it really is in `{}`, "
                "convert the value as well.",
                number_text(value, 6),
                _in_words(maths, new),
                old.name,
            )
    return NOTHING


def _count_mended(maths: Maths, outcome: Outcome, cures: list[Cure]) -> int:
    """The equations that balance after these cures, with no help from any other."""
    changes: dict[Constraint, list[tuple[Product, Rational]]] = {}
    for cure in cures:
        factor = _whole_factor(maths, cure)
        for constraint, power in cure.effect.items():
            changes.setdefault(constraint, []).append((factor, power))

    def is_mended(constraint: Constraint) -> bool:
        if constraint.excess is not None and constraint in changes:
            with suppress(LimitError):
                after = Product.of_powers([(constraint.excess, 1), *changes[constraint]])
                return holds(maths, constraint, after)
        return False

    equations = {c.origin for c in changes if isinstance(c.origin, Equation)}
    return sum(all(map(is_mended, outcome.broken[equation])) for equation in equations)


def _whole_factor(maths: Maths, cure: Cure) -> Product:
    """New units replace the old outright, whatever has been found about their definition."""
    for new in cure.proposal.new_units:
        if (declared := maths.spelling_of(new.use)) is not None:
            return new.spelling / declared
    return cure.factor
