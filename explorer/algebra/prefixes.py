"""The SI prefixes."""

from typing import NamedTuple


class Prefix(NamedTuple):
    name: str
    symbol: str
    power: int


CELLML_PREFIXES = (
    Prefix("yotta", "Y", 24),
    Prefix("zetta", "Z", 21),
    Prefix("exa", "E", 18),
    Prefix("peta", "P", 15),
    Prefix("tera", "T", 12),
    Prefix("giga", "G", 9),
    Prefix("mega", "M", 6),
    Prefix("kilo", "k", 3),
    Prefix("hecto", "h", 2),
    Prefix("deca", "da", 1),
    Prefix("deci", "d", -1),
    Prefix("centi", "c", -2),
    Prefix("milli", "m", -3),
    Prefix("micro", "µ", -6),
    Prefix("nano", "n", -9),
    Prefix("pico", "p", -12),
    Prefix("femto", "f", -15),
    Prefix("atto", "a", -18),
    Prefix("zepto", "z", -21),
    Prefix("yocto", "y", -24),
)

# The SI added these in 2022. CellML has no names for them.
NEWER_PREFIXES = (
    Prefix("quetta", "Q", 30),
    Prefix("ronna", "R", 27),
    Prefix("ronto", "r", -27),
    Prefix("quecto", "q", -30),
)

PREFIX_POWER = {prefix.name: prefix.power for prefix in CELLML_PREFIXES}
PREFIX_NAME = {prefix.power: prefix.name for prefix in CELLML_PREFIXES}

# What people write, CellML or not. The last symbol is the Greek letter, not the micro sign.
POWER_BY_WORD = {p.name: p.power for p in CELLML_PREFIXES + NEWER_PREFIXES} | {"deka": 1}
POWER_BY_SYMBOL = {p.symbol: p.power for p in CELLML_PREFIXES} | {"u": -6, "\u03bc": -6}
