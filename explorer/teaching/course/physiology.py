"""Units from real physiology, for practice. Links depend on the order, so leave it as it is."""

from typing import NamedTuple

from explorer.algebra.rational import Rational
from explorer.algebra.scale import Scale
from explorer.cellml.notations.definition_writer import NewTerm, units_xml

_PICO, _NANO, _MICRO, _MILLI, _CENTI, _DECI = -12, -9, -6, -3, -2, -1
# Sizes that no prefix can give. Each gets a definition of its own.
_HELPERS = {
    "minute": NewTerm("second", multiplier=Scale.of(60)),
    "hour": NewTerm("second", multiplier=Scale.of(3600)),
    "mmHg": NewTerm("pascal", multiplier=Scale.of(133322, -3)),
}


class RealUnits(NamedTuple):
    name: str
    measures: str
    in_words: str
    terms: tuple[NewTerm, ...]

    @property
    def goal(self) -> str:
        needs_fact = any(term.units == "mmHg" for term in self.terms)
        fact = ". One mmHg is 133.322 pascals" if needs_fact else ""
        return f"{self.in_words}, for {self.measures}{fact}"

    @property
    def xml(self) -> str:
        helpers = [
            units_xml(term.units, [_HELPERS[term.units]])
            for term in self.terms
            if term.units in _HELPERS
        ]
        return self._with_heading(*helpers, units_xml(self.name, self.terms))

    @property
    def invites_trap(self) -> bool:
        return any(term.units in _HELPERS and term.exponent != 1 for term in self.terms)

    @property
    def trapped_xml(self) -> str:
        """With the last helper written into the tag that divides by it."""
        *others, last = self.terms
        inline = _HELPERS[last.units]._replace(exponent=last.exponent)
        return self._replace(terms=(*others, inline)).xml

    def _with_heading(self, *definitions: str) -> str:
        return "\n".join((f"<!-- For {self.measures} -->", *definitions)) + "\n"


def _per(units: str, prefix: int = 0, power: Rational = 1) -> NewTerm:
    return NewTerm(units, prefix, -power)


_PER_CM2 = _per("metre", _CENTI, 2)

REAL_UNITS = (
    RealUnits(
        "mS_per_cm2",
        "the conductance of a membrane",
        "millisiemens per square centimetre",
        (NewTerm("siemens", _MILLI), _PER_CM2),
    ),
    RealUnits(
        "nS_per_pF",
        "a conductance scaled to the size of a cell",
        "nanosiemens per picofarad",
        (NewTerm("siemens", _NANO), _per("farad", _PICO)),
    ),
    RealUnits(
        "pA_per_um2",
        "the current through a patch of membrane",
        "picoamperes per square micrometre",
        (NewTerm("ampere", _PICO), _per("metre", _MICRO, 2)),
    ),
    RealUnits(
        "mV_per_ms",
        "the rise of a nerve impulse",
        "millivolts per millisecond",
        (NewTerm("volt", _MILLI), _per("second", _MILLI)),
    ),
    RealUnits(
        "pmol_per_cm2_per_s",
        "the flux of sodium across a membrane",
        "picomoles per square centimetre per second",
        (NewTerm("mole", _PICO), _PER_CM2, _per("second")),
    ),
    RealUnits(
        "umol_per_litre_per_ms",
        "the flux of calcium into a heart cell",
        "micromoles per litre per millisecond",
        (NewTerm("mole", _MICRO), _per("litre"), _per("second", _MILLI)),
    ),
    RealUnits(
        "um2_per_ms",
        "how fast an ion diffuses",
        "square micrometres per millisecond",
        (NewTerm("metre", _MICRO, 2), _per("second", _MILLI)),
    ),
    RealUnits(
        "mg_per_dL",
        "the glucose in blood",
        "milligrams per decilitre",
        (NewTerm("gram", _MILLI), _per("litre", _DECI)),
    ),
    RealUnits(
        "mL_per_minute",
        "the flow through the kidneys’ filters",
        "millilitres per minute",
        (NewTerm("litre", _MILLI), _per("minute")),
    ),
    RealUnits(
        "mL_per_kg_per_minute",
        "the oxygen that a runner uses",
        "millilitres per kilogram per minute",
        (NewTerm("litre", _MILLI), _per("kilogram"), _per("minute")),
    ),
    RealUnits(
        "ug_per_kg_per_minute",
        "a dose of adrenaline given by a pump",
        "micrograms per kilogram per minute",
        (NewTerm("gram", _MICRO), _per("kilogram"), _per("minute")),
    ),
    RealUnits(
        "mg_per_kg_per_hour",
        "a dose of anaesthetic given by a pump",
        "milligrams per kilogram per hour",
        (NewTerm("gram", _MILLI), _per("kilogram"), _per("hour")),
    ),
    RealUnits(
        "mmol_per_litre_per_hour",
        "how fast blood glucose falls",
        "millimoles per litre per hour",
        (NewTerm("mole", _MILLI), _per("litre"), _per("hour")),
    ),
    RealUnits(
        "mL_per_mmHg",
        "how much an artery stretches under pressure",
        "millilitres per mmHg",
        (NewTerm("litre", _MILLI), _per("mmHg")),
    ),
    RealUnits(
        "mmHg_per_ms",
        "the rise of pressure in a beating heart",
        "mmHg per millisecond",
        (NewTerm("mmHg"), _per("second", _MILLI)),
    ),
    RealUnits(
        "mmHg_minute_per_litre",
        "the resistance of the blood vessels",
        "mmHg times minutes per litre",
        (NewTerm("mmHg"), NewTerm("minute"), _per("litre")),
    ),
)
