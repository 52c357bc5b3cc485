"""Times `explorer.analyse` beside other CellML readers: python -m benchmarks.engine MODEL."""

import argparse
import gc
import random
import statistics
import time
from collections import defaultdict
from collections.abc import Callable
from itertools import product
from pathlib import Path

import libcellml
import myokit
from lxml import etree
from myokit.formats.cellml import v1, v2

import explorer

_BUILT_IN = (
    "metre",
    "second",
    "volt",
    "mole",
    "litre",
    "ampere",
    "farad",
    "gram",
    "kelvin",
    "siemens",
    "joule",
    "coulomb",
    "pascal",
    "watt",
    "newton",
    "ohm",
)
_PREFIXES = ("femto", "pico", "nano", "micro", "milli", "centi", "kilo", "mega")
_SECONDS_EACH = 10
_MOST_RUNS = 21


def generated_model(count: int) -> str:
    """A valid model whose names say what they are, such as `millivolt_per_microsecond`.

    Every other definition builds on an earlier one, and divides it by one more word.
    """
    rng = random.Random(count)
    lines = ['<model name="generated" xmlns="http://www.cellml.org/cellml/2.0#">']
    simple: list[str] = []
    taken: set[str] = set()
    while len(taken) < count:
        top, bottom = rng.sample(_BUILT_IN, 2)
        above, below = rng.choices(_PREFIXES, k=2)
        builds_on = rng.choice(simple) if len(taken) % 2 else None
        name = f"{builds_on or above + top}_per_{below}{bottom}"
        if name in taken:
            continue
        taken.add(name)
        simple += [] if builds_on else [name]
        first = f'units="{builds_on}"' if builds_on else f'units="{top}" prefix="{above}"'
        second = f'units="{bottom}" prefix="{below}" exponent="-1"'
        lines += [
            f'  <units name="{name}">',
            f"    <unit {first}/>",
            f"    <unit {second}/>",
            "  </units>",
        ]
    return "\n".join([*lines, "</model>"])


def _myokit(text: str) -> object:
    return (v2 if "cellml/2.0#" in text else v1).parse_string(text)


def _myokit_with_units(text: str) -> None:
    """The check stops at its first fault, so each equation is checked as the explorer does."""
    model = (v2 if "cellml/2.0#" in text else v1).parse_string(text).myokit_model()
    for variable in model.variables(deep=True):
        try:
            variable.rhs().eval_unit(myokit.UNIT_STRICT)
        except myokit.IncompatibleUnitError:
            continue


def _libcellml(text: str) -> None:
    libcellml.Validator().validateModel(libcellml.Parser(False).parseModel(text))


_READERS: dict[str, Callable[[str], object]] = {
    "lxml parse": lambda text: etree.fromstring(text.encode()),
    "explorer.analyse": explorer.analyse,
    "Myokit parser": _myokit,
    "Myokit parser + strict unit check": _myokit_with_units,
    "libCellML parser + validator": _libcellml,
}


def measure(inputs: dict[str, str]) -> dict[tuple[str, str], list[float]]:
    """Every reader and input takes its turn in each round, so that drift touches all alike."""
    times: dict[tuple[str, str], list[float]] = defaultdict(list)
    for _ in range(_MOST_RUNS):
        for (title, text), (name, reader) in product(inputs.items(), _READERS.items()):
            if sum(times[name, title]) < _SECONDS_EACH:
                # Otherwise this reader would pay for tidying up the memory of the one before.
                gc.collect()
                _READERS["lxml parse"](text)
                start = time.perf_counter()
                reader(text)
                times[name, title].append(time.perf_counter() - start)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help="such as ohara_rudy_cipa_v1_2017.cellml")
    path = parser.parse_args().model
    inputs = {path.stem: path.read_text("utf-8")}
    inputs |= {f"{count:,} definitions": generated_model(count) for count in (100, 1000, 10_000)}
    print("| Median, ms |", " | ".join(inputs), "|\n|---|" + "--:|" * len(inputs))
    times = measure(inputs)
    for name in _READERS:
        cells = [f"{1000 * statistics.median(times[name, title]):,.1f}" for title in inputs]
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
