import pytest

from explorer import analyse
from tests.helpers import codes, fixed, model


def starting_at(value):
    return model(
        '<component name="c"><variable name="w" units="volt" initial_value="0"/>'
        f'<variable name="v" units="volt" initial_value="{value}"/></component>'
    )


@pytest.mark.parametrize("value", ["1", "-.5", " 2. ", "1E+300", "w", "9" * 2000])
def test_numbers_and_names_pass(value):
    assert codes(starting_at(value)) == []


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("1,5", "decimal comma"),
        ("5 mV", "has units in it"),
        ("-7e1mV", "has units in it"),
        ("2 x 10^3", "Write `2e3`"),
        ("1..2", "is not a number"),
    ],
)
def test_anything_else_is_reported(value, words):
    (finding,) = analyse(starting_at(value)).findings
    assert (finding.code, words in finding.message) == ("invalid-number", True)


def test_a_decimal_comma_is_fixed():
    assert fixed(starting_at("1,5")) == starting_at("1.5")
