"""The built-in units of CellML 2.0, table 3.1, and the three that only CellML 1.x has."""

from typing import NamedTuple

from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, ZERO, Scale


class BuiltIn(NamedTuple):
    name: str
    symbol: str
    measures: str
    value: Quantity
    # The value, in base units, that zero of these units stands for.
    origin: Scale = ZERO

    @property
    def is_base(self) -> bool:
        return self.name in BASE_SYMBOLS


# In the order in which a reduction is written.
BASE_SYMBOLS = {
    "kilogram": "kg",
    "mole": "mol",
    "metre": "m",
    "second": "s",
    "ampere": "A",
    "kelvin": "K",
    "candela": "cd",
}
_BASE_NAMES = {symbol: name for name, symbol in BASE_SYMBOLS.items()}


def si(ten: int = 0, **powers: int) -> Quantity:
    """10^ten times the base units with these symbols."""
    bases = Product.of((_BASE_NAMES[symbol], power) for symbol, power in powers.items())
    return Quantity(Scale.of(1, ten) if ten else ONE, bases)


_TABLE = (
    BuiltIn("ampere", "A", "electric current", si(A=1)),
    BuiltIn("becquerel", "Bq", "radioactivity", si(s=-1)),
    BuiltIn("candela", "cd", "luminous intensity", si(cd=1)),
    BuiltIn("coulomb", "C", "electric charge", si(s=1, A=1)),
    BuiltIn("dimensionless", "", "pure number", si()),
    BuiltIn("farad", "F", "capacitance", si(kg=-1, m=-2, s=4, A=2)),
    BuiltIn("gram", "g", "mass", si(-3, kg=1)),
    BuiltIn("gray", "Gy", "absorbed dose", si(m=2, s=-2)),
    BuiltIn("henry", "H", "inductance", si(kg=1, m=2, s=-2, A=-2)),
    BuiltIn("hertz", "Hz", "frequency", si(s=-1)),
    BuiltIn("joule", "J", "energy", si(kg=1, m=2, s=-2)),
    BuiltIn("katal", "kat", "catalytic activity", si(mol=1, s=-1)),
    BuiltIn("kelvin", "K", "temperature", si(K=1)),
    BuiltIn("kilogram", "kg", "mass", si(kg=1)),
    BuiltIn("litre", "l", "volume", si(-3, m=3)),
    BuiltIn("lumen", "lm", "luminous flux", si(cd=1)),
    BuiltIn("lux", "lx", "illuminance", si(m=-2, cd=1)),
    BuiltIn("metre", "m", "length", si(m=1)),
    BuiltIn("mole", "mol", "amount of substance", si(mol=1)),
    BuiltIn("newton", "N", "force", si(kg=1, m=1, s=-2)),
    BuiltIn("ohm", "Ω", "resistance", si(kg=1, m=2, s=-3, A=-2)),
    BuiltIn("pascal", "Pa", "pressure", si(kg=1, m=-1, s=-2)),
    BuiltIn("radian", "rad", "angle", si()),
    BuiltIn("second", "s", "time", si(s=1)),
    BuiltIn("siemens", "S", "conductance", si(kg=-1, m=-2, s=3, A=2)),
    BuiltIn("sievert", "Sv", "equivalent dose", si(m=2, s=-2)),
    BuiltIn("steradian", "sr", "solid angle", si()),
    BuiltIn("tesla", "T", "magnetic flux density", si(kg=1, s=-2, A=-1)),
    BuiltIn("volt", "V", "voltage", si(kg=1, m=2, s=-3, A=-1)),
    BuiltIn("watt", "W", "power", si(kg=1, m=2, s=-3)),
    BuiltIn("weber", "Wb", "magnetic flux", si(kg=1, m=2, s=-2, A=-1)),
)

BUILT_IN = {units.name: units for units in _TABLE}
US_SPELLINGS = {"meter": "metre", "liter": "litre"}
CELSIUS = BuiltIn("celsius", "°C", "temperature", si(K=1), origin=Scale.of(27315, -2))
BUILT_IN_1X = BUILT_IN | {us: BUILT_IN[uk] for us, uk in US_SPELLINGS.items()}
BUILT_IN_1X["celsius"] = CELSIUS

# These equal a better-known units, which is the one to name.
SECOND_CHOICES = {"becquerel", "celsius", "gray", "lumen", "radian", "sievert", "steradian"}
