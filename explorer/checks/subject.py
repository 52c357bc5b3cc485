"""What every check is given."""

from dataclasses import dataclass

from explorer.cellml.assembly import Assembly
from explorer.cellml.files.imports import Files
from explorer.cellml.linking import Links
from explorer.cellml.model import Model
from explorer.cellml.reduction import Reductions, Units


@dataclass(frozen=True, eq=False)
class Subject:
    """A main file and those that it imports, read, linked and reduced."""

    files: Files
    links: Links
    reductions: Reductions
    assembly: Assembly

    @property
    def main(self) -> Model:
        return self.files.models[0]

    @property
    def units(self) -> list[Units]:
        """The built-in units, then the definitions of every file, each at its `key`."""
        return self.reductions.units

    def defined_in(self, model: Model) -> list[Units]:
        indices = self.links.scopes[model].indices
        return self.units[indices.start : indices.stop]

    def units_at(self, model: Model, at: int) -> Units | None:
        """The units that a variable or number carries."""
        target = self.links.uses[model][at].target
        return None if target is None else self.units[target]
