"""Copies the conformance cases, correcting the two whose expected result is wrong.

The CellML test set files both under "consistent", but each sets a variable in metres equal to a
length raised to a fractional power. That does not balance, so here they must be reported.
"""

import json
import sys
from pathlib import Path

UNBALANCED = ("unit_checking_power_half.cellml", "unit_checking_power_fraction.cellml")

source, target = map(Path, sys.argv[1:])
target.mkdir()
for suite in source.glob("*.jsonl"):
    cases = [json.loads(line) for line in suite.read_text("utf-8").splitlines()]
    for place, case in enumerate(cases):
        if suite.stem == "equations" and case["file"].endswith(UNBALANCED):
            print(f"corrected: {case['file']} must give equation-dimension")
            cases[place] = {"file": case["file"], "finds": [{"code": "equation-dimension"}]}
    (target / suite.name).write_text("\n".join(map(json.dumps, cases)), "utf-8")
