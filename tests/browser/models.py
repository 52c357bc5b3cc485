"""Models of the size and shape of published ones."""

from tests.helpers import model, units

# Each definition of the first generation, as its terms.
_FIRST = {
    "millisecond": ['second prefix="milli"'],
    "millivolt": ['volt prefix="milli"'],
    "millimolar": ['mole prefix="milli"', 'litre exponent="-1"'],
    "nanoampere": ['ampere prefix="nano"'],
    "nanofarad": ['farad prefix="nano"'],
    "nanolitre": ['litre prefix="nano"'],
    "centimetre": ['metre prefix="centi"'],
    "micrometre2": ['metre prefix="micro" exponent="2"'],
    "millimetre3": ['metre prefix="milli" exponent="3"'],
    "per_millimetre3": ['metre prefix="milli" exponent="-3"'],
    "nanoA_per_nanoF": ['ampere prefix="nano"', 'farad prefix="nano" exponent="-1"'],
    "microS_per_nanoF": ['siemens prefix="micro"', 'farad prefix="nano" exponent="-1"'],
    "coulomb_per_millimole": ["coulomb", 'mole prefix="milli" exponent="-1"'],
    "joule_per_millimole_kelvin": [
        "joule",
        'mole prefix="milli" exponent="-1"',
        'kelvin exponent="-1"',
    ],
}
# The second generation: what is above the line, and what is below it.
_RATIOS = [
    ((), ("millisecond",)),
    ((), ("millivolt",)),
    ((), ("millimolar",)),
    ((), ("millivolt", "millisecond")),
    ((), ("millimolar", "millisecond")),
    (("millimolar",), ("millisecond",)),
    (("millisecond",), ("millimolar",)),
    (("volt",), ("millimolar",)),
    (("nanolitre",), ("centimetre", "millisecond")),
    (("coulomb",), ("mole", "millivolt")),
]


def _ratio(above, below):
    name = "_per_".join(["_".join(above), *below]).lstrip("_")
    return name, [*above, *(f'{each} exponent="-1"' for each in below)]


# As in the O'Hara-Rudy model: 26 definitions, in generations of 14, 11 and 1, on 11 built-in units.
LARGE = {
    **_FIRST,
    **dict(_ratio(*ratio) for ratio in _RATIOS),
    "centimetre_squared": ['centimetre exponent="2"'],
    "nanofarad_per_centimetre_squared": ["nanofarad", 'centimetre_squared exponent="-1"'],
}
# As in the Bernus model: the most that is drawn whole in the pane, nearly all in one generation.
TALL = dict([*list(_FIRST.items())[:13], _ratio((), ("millivolt", "millisecond"))])


def text_of(definitions):
    return model("".join(units(name, *terms) for name, terms in definitions.items()))
