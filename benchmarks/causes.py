"""How the search for causes grows with a model: python -m benchmarks.causes."""

import gc
import statistics
import time
from collections import defaultdict
from itertools import pairwise

import explorer
from tests.equations.causes.generating import channels

_CHANNELS = (10, 100, 1000)
_RUNS = 7


def _models(count: int) -> dict[str, str]:
    balanced = channels(count, {})
    wrong_numbers = {(number, "47"): "dimensionless" for number in range(0, count, 2)}
    return {
        "Balanced": balanced,
        "One wrong prefix, a third of the equations clash": balanced.replace('"nano"', '"micro"'),
        "A wrong number in every sixth equation": channels(count, wrong_numbers),
    }


def main() -> None:
    models = {(kind, count): text for count in _CHANNELS for kind, text in _models(count).items()}
    times = defaultdict(list)
    for _ in range(_RUNS):
        for key, text in models.items():
            gc.collect()
            start = time.perf_counter()
            report = explorer.analyse(text)
            times[key].append(time.perf_counter() - start)
            assert not any(finding.code == "causes-incomplete" for finding in report.findings)
    headings = [f"{3 * count + 2:,} equations" for count in _CHANNELS]
    print("| Median, ms |", " | ".join(headings), "|\n|---|" + "--:|" * len(headings))
    for kind in _models(1):
        medians = [1000 * statistics.median(times[kind, count]) for count in _CHANNELS]
        cells = [f"{medians[0]:,.1f}"]
        cells += [f"{now:,.1f} ({now / before:.1f}×)" for before, now in pairwise(medians)]
        print(f"| {kind} |", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
