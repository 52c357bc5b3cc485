"""One reduced units, written out in each notation so that it can be copied on its own."""

from typing import NamedTuple

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.scale import ONE, Scale
from explorer.cellml.notations.definition_writer import NewTerm, write_definition
from explorer.cellml.notations.model_edits import as_new
from explorer.cellml.notations.notation import CELLML_TEXT, CELLML_XML, SBML, Notation
from explorer.cellml.reduction import Units, original_of
from explorer.cellml.scopes import built_in_names
from explorer.limits import LimitError
from explorer.mistakes.identifiers import IDENTIFIER, as_identifier
from explorer.wording.sentences import NOTHING, Sentence, say

# Past these, the units are written straight from their base units.
_MOST_DEFINITIONS = 8
_MOST_TERMS = 12


class Translation(NamedTuple):
    notation: Notation
    # Empty where the notation cannot say it. The note then tells why.
    text: str
    note: Sentence = NOTHING


def in_every_notation(units: Units, everything: list[Units]) -> list[Translation]:
    """Nothing for built-in units, or for those that do not reduce."""
    if units.definition is None or units.value is None or not units.value.scale.is_real:
        return []
    try:
        return [
            _in_cellml(units, everything, CELLML_XML),
            _in_cellml(units, everything, CELLML_TEXT),
            _in_sbml(units, everything),
        ]
    except LimitError:
        return []


def _name_for(units: Units, notation: Notation, version: str) -> str:
    name = units.name if IDENTIFIER["2.0"].fullmatch(units.name) else as_identifier(units.name)
    return f"my_{name}" if name in built_in_names(notation, version) else name


def _parents(units: Units, everything: list[Units]) -> list[Units]:
    targets = original_of(units, everything).targets
    return [everything[target] for target in targets if target is not None]


def _terms(units: Units, everything: list[Units]) -> list[tuple[NewTerm, Units]]:
    """Each term, by the proper name of what it refers to, with those units."""
    definition = original_of(units, everything).definition
    pairs = zip(definition.terms if definition else (), _parents(units, everything), strict=True)
    return [(as_new(term)._replace(units=parent.name), parent) for term, parent in pairs]


def _in_cellml(units: Units, everything: list[Units], notation: Notation) -> Translation:
    family = _family(units, everything)
    members = family or [units]
    terms = [pair for member in members for pair in _terms(member, everything)]
    has_offset = any(not (t.offset.is_zero and parent.origin.is_zero) for t, parent in terms)
    version = "1.1" if has_offset or notation is CELLML_TEXT else "2.0"
    taken = built_in_names(notation, version)
    if family and not any(member.name in taken for member in family):
        definitions = {member.name: _own_terms(member, everything) for member in family}
    else:
        definitions = _from_base_units(units, _name_for(units, notation, version))
    note = NOTHING
    for name in sorted(notation.reserved & definitions.keys()):
        new = notation.new_name(name, definitions)
        note = say("`{}` is called `{}`, as OpenCOR keeps that word for itself.", name, new)
        definitions = {
            new if key == name else key: [
                t._replace(units=new) if t.units == name else t for t in ts
            ]
            for key, ts in definitions.items()
        }
    written = [write_definition(*pair, notation, version) for pair in definitions.items()]
    if has_offset and notation is CELLML_XML:
        note = say("This is CellML 1.1, as CellML 2.0 has no offsets.")
    elif _is_raised(units, everything):
        note = say("The multiplier is raised already, as CellML’s exponent does not reach it.")
    return Translation(notation, "\n".join(written), note)


def _is_raised(units: Units, everything: list[Units]) -> bool:
    model = original_of(units, everything).model
    is_sbml = model is not None and model.locator.notation is SBML
    return is_sbml and any(_exponent_matters(term) for term, _ in _terms(units, everything))


def _exponent_matters(term: NewTerm) -> bool:
    return term.multiplier != ONE and term.exponent != 1


def _own_terms(units: Units, everything: list[Units]) -> list[NewTerm]:
    if units.definition is None and units.value and not units.value.bases:
        return [NewTerm("dimensionless", multiplier=units.value.scale)]  # SBML's `avogadro`.
    return [term for term, _ in _terms(units, everything)]


def _family(units: Units, everything: list[Units]) -> list[Units] | None:
    """The units and all that they need, oldest first, if those are few and well named."""
    in_cellml = built_in_names(CELLML_XML, "1.1")
    found = [units]
    for member in found:
        for parent in _parents(member, everything):
            is_given = parent.definition is None and parent.name in in_cellml
            if not is_given and all(parent is not each for each in found):
                found.append(parent)
            if len(found) > _MOST_DEFINITIONS or len(member.targets) > _MOST_TERMS:
                return None
    names = {member.name for member in found if IDENTIFIER["2.0"].fullmatch(member.name)}
    if len(names) < len(found):
        return None
    return sorted(found, key=lambda member: member.generation or 0)


def _base_terms(units: Units) -> list[NewTerm]:
    assert units.value
    scale = units.value.scale
    terms = [NewTerm(base, exponent=power) for base, power in units.value.bases.items()]
    first, *others = terms or [NewTerm("dimensionless")]
    first = first._replace(multiplier=scale)
    if not units.origin.is_zero and not scale.is_zero:
        first = first._replace(offset=-units.origin / scale)
    return [first, *others]


def _from_base_units(units: Units, name: str) -> dict[str, list[NewTerm]]:
    terms = [term._replace(units=as_identifier(term.units)) for term in _base_terms(units)]
    bases = [term.units for term in terms if term.units not in (*BASE_SYMBOLS, "dimensionless")]
    own: dict[str, list[NewTerm]] = {base: [] for base in bases}
    return own if units.is_base else own | {f"my_{name}" if name in own else name: terms}


def _in_sbml(units: Units, everything: list[Units]) -> Translation:
    kinds = built_in_names(SBML, "2.0")
    if not units.origin.is_zero:
        return Translation(SBML, "", say("SBML has no offsets, so it cannot say this."))
    terms = _flattened(units, everything) if _family(units, everything) else []
    if not 0 < len(terms) <= _MOST_TERMS or any(term.units not in kinds for term in terms):
        terms = _base_terms(units)
    if own := next((term.units for term in terms if term.units not in kinds), None):
        note = say("SBML cannot declare a base unit such as `{}`. It has `item` for counts.", own)
        return Translation(SBML, "", note)
    note = NOTHING
    if any(_exponent_matters(term) for term in terms):
        note = say("In SBML the multiplier is inside the bracket, so the exponent reaches it.")
    elif any(parent.definition for parent in _parents(units, everything)):
        note = say("SBML builds only on built-in units, so the other definitions are written out.")
    return Translation(SBML, write_definition(_name_for(units, SBML, "2.0"), terms, SBML), note)


def _flattened(units: Units, everything: list[Units]) -> list[NewTerm]:
    """The terms with every definition written out, as far as one past the most that are shown."""
    flat: list[NewTerm] = []
    for term, parent in _terms(units, everything):
        if len(flat) > _MOST_TERMS:
            break
        if parent.name == "celsius" and parent.definition is None:
            flat.append(term._replace(units="kelvin"))
        elif inner := _flattened(parent, everything):
            flat += _substituted(term, inner)
        else:
            flat.append(term._replace(units=original_of(parent, everything).name))
    return flat


def _substituted(outer: NewTerm, inner: list[NewTerm]) -> list[NewTerm]:
    power = outer.exponent
    first, *others = (
        term._replace(exponent=term.exponent * power, multiplier=term.multiplier**power)
        for term in inner
    )
    multiplier = first.multiplier * outer.multiplier
    if inner[0].exponent == 1:
        first = first._replace(prefix=first.prefix + outer.prefix)
    else:
        multiplier *= Scale.of(1, outer.prefix) ** power
    return [first._replace(multiplier=multiplier), *others]
