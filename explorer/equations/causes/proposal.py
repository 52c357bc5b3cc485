"""A believable change to one declaration, and the evidence for it outside the equations."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from explorer.algebra.product import Product
from explorer.cellml.linking import Use
from explorer.cellml.notations.definition_writer import NewTerm
from explorer.cellml.reduction import Units


class Evidence(IntEnum):
    """Each with its weight. The values differ, or two would be one member."""

    MATCHES_ITS_NAME = 100
    IS_THE_FACTOR = 70
    MATCHES_ITS_CONNECTIONS = 60
    BARE_NUMBER = 30
    OTHERWISE_UNUSED = 25
    ALREADY_DEFINED = 20
    BARE_VARIABLE = 10
    NUMBER = 2
    DEFINITION = -5
    USUALLY_PURE = -24
    NOT_THE_FACTOR = -35
    STILL_MISNAMED = -40
    ADDS_A_CONVERSION = -50
    # The equation's numbers convert already, so the change would put its results out.
    UNDOES_A_CONVERSION = -90


class NewUnits(NamedTuple):
    """What a variable or number is to be in."""

    use: Use
    spelling: Product
    # None where a definition has to be added.
    existing: Units | None


@dataclass
class Proposal:
    evidence: set[Evidence] = field(default_factory=set)
    # For a variable or number.
    new_units: list[NewUnits] = field(default_factory=list)
    # For a definition.
    new_terms: list[NewTerm] = field(default_factory=list)

    @property
    def weight(self) -> int:
        return sum(self.evidence)

    @property
    def invents(self) -> bool:
        return any(new.existing is None for new in self.new_units)

    @property
    def invents_for_a_variable(self) -> bool:
        is_bare = Evidence.BARE_VARIABLE in self.evidence
        return self.invents and Evidence.NUMBER not in self.evidence and not is_bare

    @property
    def is_convincing(self) -> bool:
        return any(each >= Evidence.MATCHES_ITS_CONNECTIONS for each in self.evidence)
