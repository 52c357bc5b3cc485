"""Large and hostile input gets an answer or a `limit` finding. Its speed is a benchmark."""

import pytest

from benchmarks.hostile import CASES
from explorer import analyse
from explorer.analysis import examine
from explorer.render.findings import MOST_SHOWN, findings_list
from explorer.render.generations import draw_generations

EXPECTED = {
    "a chain 5,000 deep": set(),
    "40 doublings": set(),
    "5,000 typos": {"unknown-units"},
    "a circle of 5,000": {"cycle"},
    "100,000 slips": {"limit"},
    "deep nesting": {"limit"},
    "a vast exponent": {"limit"},
    "a 100,000-digit number": {"limit"},
    "exponents that keep growing": {"limit"},
    "nested entities": {"entity-not-expanded", "unknown-units"},
    "30,000 definitions": {"limit"},
    "13 MB": {"limit"},
}


@pytest.mark.parametrize("name", EXPECTED)
def test_hostile_input(name):
    assert {finding.code for finding in analyse(CASES[name]()).findings} == EXPECTED[name]


def test_deep_and_doubling_chains_are_reduced():
    assert max(u.generation for u in analyse(CASES["a chain 5,000 deep"]()).units) == 5000
    assert analyse(CASES["40 doublings"]()).units[-1].reduction == {"metre": str(2**40)}


def test_what_is_shown_is_capped():
    analysis = examine(CASES["5,000 typos"]())
    assert findings_list(analysis, 0).count("<li") == MOST_SHOWN
    assert len(draw_generations(analysis, analysis.own[0], extent="whole").shown) <= 250
