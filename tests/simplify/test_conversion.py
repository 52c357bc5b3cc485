"""`to` and `in`, turns that meet angles, and the 1 of `1/s`."""

import math

import pytest

from explorer import analyse
from explorer.simplify.engine import converted, simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.outputs import as_cellml, as_json

PLAIN = Lexicon()


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("350 mg to g", "0.35 g"),
        ("350mg->g", "0.35 g"),
        ("350 mg → g", "0.35 g"),
        ("350 mg into grams", "0.35 grams"),
        ("350 mg in g", "0.35 g"),
        ("10 m/s in km/h", "36 km / h"),
        ("2 in in cm", "5.08 cm"),
        ("5.08 cm in in", "2 in"),
        ("5 ft + 3 in in cm", "160.02 cm"),
        ("5 m^2 in cm^2", "50000 cm^2"),
        ("3 kg / 2 in g", "1500 g"),
        ("2 s^-1 in 1/min", "120 / min"),
        ("5 Hz in per minute", "300 / minute"),
        ("0.25 in %", "25 %"),
        ("2 to the power 3 m to cm", "800 cm"),
        ("0 m to cm", "0 cm"),
    ],
)
def test_a_conversion_is_the_last_step(text, result):
    done = as_json(simplify(text, ranging=True))
    assert (done["result"], done["steps"][-1]["rule"]) == (result, "Convert")
    assert " to " in done["read_as"]


@pytest.mark.parametrize(
    "text", ["3 s in N / kg cm", "3 in cm", "3 in mm/m", "5 Hz in / s", "5 ft 3 in", "(2 m in m)"]
)
def test_in_is_still_inches(text):
    assert simplify(text).target is None


def test_an_in_that_cannot_convert_is_pointed_out():
    assert "read as inches" in as_json(simplify("350 mg in mL"))["notes"][0]
    assert not as_json(simplify("3 s in N / kg cm"))["notes"]


@pytest.mark.parametrize(
    ("text", "says", "column", "offers"),
    [
        ("350 mg to mL", "left over", None, ()),
        ("1 / 2 / 0 to %", "divides by zero", None, ()),
        ("350 mg to", "Give the units", None, ()),
        ("1 m to 2 cm", "no number", None, ()),
        ("1 m + 2 s to m", "one quantity", None, ()),
        ("1 m to cm to mm", "cannot come here", 11, ()),
        ("350 mg to gm", "no unit", 11, ("350 mg to g",)),
        ("350 gm to mg", "no unit", 5, ("350 g to mg",)),
        ("5 ft 3 in to cm", "left over", None, ("5 ft + 3 in to cm",)),
        ("8 J/(mol K) to J/mol·K", "left over", None, ("8 J/(mol K) to J/(mol·K)",)),
        ("300 K to °C", "shifted zero", 10, ()),
    ],
)
def test_a_refusal_speaks_of_the_whole_text(text, says, column, offers):
    with pytest.raises(SimplifyError, match=says) as caught:
        simplify(text)
    error = caught.value
    assert (error.text, error.column, error.alternatives) == (text, column, offers)


def test_a_conversion_takes_the_short_cuts_that_calc_does_not():
    assert as_json(simplify("70 kg * 5 mg/kg"))["units"] == {"kg": "1"}
    assert [step.rule for step in simplify("70 kg * 5 mg/kg to mg").steps] == [
        "Arithmetic",
        "Cancel",
    ]
    assert [step.rule for step in simplify("72 mL / (9 min) to mL/min").steps] == ["Arithmetic"]


def test_a_result_is_converted_afterwards_by_the_same_step():
    assert converted(simplify("700 mg / 2", direct=True), "g", PLAIN) == simplify("700 mg / 2 to g")
    assert not converted(simplify("2 g"), "g", PLAIN).steps


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("6000 rpm / 2 in rad/s", 100 * math.pi),
        ("100 rad/s to rpm", 3000 / math.pi),
        ("1 rev to deg", 360),
        ("1 rev + 90 deg", 1.25),
        ("1 rad/s + 60 rpm", 1 + math.tau),
        ("60 rpm / (rad/s)", math.tau),
        ("360 deg / rev", 1),
        ("sin(0.25 turns)", 1),
        ("0.05 V s/rad * 3000 rpm to V", 5 * math.pi),
        ("60 rpm * 2 pi rad / rev to rad/s", math.tau),
        ("60 rpm * 2 pi rad to rad/s", math.tau),
        ("60 rpm to Hz", 1),
        ("2 rev/s to rpm", 120),
        ("2 mm/rev * 600 rpm to mm/s", 20),
    ],
)
def test_a_turn_is_two_pi_only_where_it_meets_an_angle(text, number):
    assert as_json(simplify(text))["value"] == pytest.approx(number)


def test_the_cellml_of_turns_over_an_angle_has_their_size():
    _, xml = as_cellml(simplify("60 rpm / rad").measure, PLAIN)
    assert float(analyse(xml).units[-1].scale) == pytest.approx(math.tau)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("0.2 1/s", "0.2 / s"),
        ("0.200 1/s", "0.2 / s"),
        ("2 1/(M s)", "2 / (M s)"),
        ("2 × 10^3 1/[M s]", "2 × 10^3 / (M s)"),
        ("5 1/square metre", "5 / metre^2"),
        ("5 mol 1/s", "5 mol / s"),
    ],
)
def test_a_one_over_units_only_holds_a_place(text, plain):
    assert simplify(text) == simplify(plain)


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("0.693 / 0.1 1/h", ["0.693 / (0.1 1/h)"]),
        ("(6 mM/s / 2 1/(M s)) * 2", ["(6 mM/s / (2 1/(M s))) * 2"]),
        ("6 m / 2 1/M/s^-1 / 3", ["6 m / (2 1/M/s^-1) / 3"]),
        ("1/60 1/s", []),
    ],
)
def test_dividing_by_a_rate_offers_its_brackets(text, offered):
    assert list(simplify(text).alternatives.texts) == offered
