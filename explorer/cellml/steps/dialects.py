"""Each notation's own words for the parts of a definition."""

from typing import NamedTuple

from explorer.cellml.notations.notation import CELLML_TEXT, CELLML_XML, SBML, Notation
from explorer.cellml.reduction import Units
from explorer.wording.sentences import Sentence, code, say


class Dialect(NamedTuple):
    notation: Notation

    def word(self, attribute: str) -> Sentence:
        """For use in a sentence. CellML Text's words are abbreviations, so they are set as code."""
        spelling = self.notation.spelling(attribute)
        return code(spelling) if self.notation is CELLML_TEXT else say("{}", spelling)

    @property
    def terms(self) -> Sentence:
        return say("`unit` lines" if self.notation is CELLML_TEXT else "`unit` elements")

    @property
    def scale_word(self) -> str:
        """What to call the number in front. In SBML, "scale" already means the prefix."""
        return "size" if self.notation is SBML else "scale"


def dialect_of(units: Units) -> Dialect:
    return Dialect(units.model.locator.notation if units.model else CELLML_XML)
