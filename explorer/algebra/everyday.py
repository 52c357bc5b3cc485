"""Units that people use and CellML does not build in, with their exact definitions."""

from fractions import Fraction
from typing import NamedTuple

from explorer.algebra.built_in import BUILT_IN
from explorer.algebra.quantity import Quantity, product_of_terms
from explorer.algebra.scale import ONE, PI, Scale


class Everyday(NamedTuple):
    name: str
    symbols: tuple[str, ...]
    factor: Scale
    # Built-in units and their exponents.
    parts: tuple[tuple[str, int], ...]
    takes_prefix: bool
    note: str

    @property
    def value(self) -> Quantity:
        terms = [(BUILT_IN[name].value, 0, exponent, ONE) for name, exponent in self.parts]
        return product_of_terms(terms).scaled(self.factor)


def _row(
    name: str, symbols: str, factor: str, *, prefix: bool = False, note: str = "", **parts: int
) -> Everyday:
    size = Scale.of(Fraction(factor.removeprefix("π×"))) * (PI if "π" in factor else ONE)
    return Everyday(name, tuple(symbols.split()), size, tuple(parts.items()), prefix, note)


EVERYDAY = (
    _row("minute", "min", "60", second=1),
    _row("hour", "hr h", "3600", second=1),
    _row("day", "d", "86400", second=1),
    _row("week", "wk", "604800", second=1),
    _row("year", "yr", "31557600", second=1, note="365.25 days"),
    _row("angstrom", "Å Ang", "1e-10", metre=1),
    _row("micron", "", "1e-6", metre=1),
    _row("inch", "in", "0.0254", metre=1),
    _row("foot", "ft", "0.3048", metre=1),
    _row("yard", "yd", "0.9144", metre=1),
    _row("mile", "mi", "1609.344", metre=1),
    _row("acre", "", "4046.8564224", metre=2),
    _row("hectare", "ha", "10000", metre=2),
    _row("gallon", "gal", "3.785411784", litre=1, note="the US gallon"),
    _row("pound", "lb", "0.45359237", kilogram=1),
    _row("ounce", "oz", "0.028349523125", kilogram=1, note="1/16 pound"),
    _row("tonne", "t", "1000", kilogram=1),
    _row("mph", "", "0.44704", metre=1, second=-1, note="miles per hour"),
    _row("kph", "", "5/18", metre=1, second=-1, note="kilometres per hour"),
    _row("dyne", "dyn", "1e-5", newton=1, prefix=True),
    _row("lbf", "", "4.4482216152605", newton=1, note="pound-force"),
    _row("atmosphere", "atm", "101325", pascal=1),
    _row("bar", "", "100000", pascal=1, prefix=True),
    _row("mmHg", "", "101325/760", pascal=1, note="1/760 atmosphere, the same as torr"),
    _row("torr", "Torr", "101325/760", pascal=1, prefix=True),
    _row("psi", "", "44482216152605/6451600000", pascal=1, note="pound-force per square inch"),
    _row("calorie", "cal", "4.1868", joule=1, prefix=True, note="the International Table calorie"),
    _row("calth", "", "4.184", joule=1, prefix=True, note="the thermochemical calorie"),
    _row("electronvolt", "eV", "1.602176634e-19", joule=1, prefix=True),
    _row("erg", "", "1e-7", joule=1),
    _row("Wh", "", "3600", joule=1, prefix=True, note="watt-hour"),
    _row("horsepower", "hp", "745.69987158227022", watt=1, note="550 foot pounds-force a second"),
    _row("molar", "M", "1", mole=1, litre=-1, prefix=True),
    _row("percent", "%", "0.01", dimensionless=1),
    _row("degree", "deg °", "π×1/180", radian=1),
    _row("arcminute", "arcmin", "π×1/10800", radian=1),
    _row("arcsecond", "arcsec", "π×1/648000", radian=1),
)
