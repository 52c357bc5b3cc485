import pytest

from explorer.algebra.numbers import write_real
from explorer.teaching.answers import read_number
from explorer.teaching.questions import Question
from tests.helpers import units

BOTTLE = Question("scale", units("b", 'metre prefix="centi" exponent="3" multiplier="330"'), "b")


FORCE = Question("reduction", units("f", "newton"), "f")


@pytest.mark.parametrize(
    "answer",
    [
        "3.3e-4",
        "0.00033",
        "0,00033",
        "3.3 x 10^-4",
        "3.3×10⁻⁴",
        "3.3*10**-4",
        "33/100000",
        "3.3 E−4",
        "3.3 x 10^{-4}",
        "= .00033",
        "3.3e-4 m^3",
        "330 mL",
        "3,3·10^(-4)",
    ],
)
def test_a_number_may_be_typed_in_any_usual_way(answer):
    assert BOTTLE.mark(answer).right


@pytest.mark.parametrize(
    "answer",
    [
        "kg m s^-2",
        "kg m/s2",
        "m·kg·s⁻²",
        "kg.m.s-2",
        "(kilogram, 1), (metre, 1), (second, -2)",
        "[(second,-2),(metre,1),(kilogram,1)]",
        "kilogram metre per second squared",
        "J/m",
    ],
)
def test_a_reduction_may_be_typed_in_any_usual_way(answer):
    assert FORCE.mark(answer).right


def test_a_reduction_must_be_in_base_units():
    question = Question("reduction", units("a", "gram"), "a")
    assert [question.mark(answer).right for answer in ("kg", "0.001 kg", "pound")] == [
        True,
        True,
        False,
    ]
    assert question.mark("gram").misconception.name == "Gram taken as the base"


def test_what_cannot_be_read_is_not_marked_wrong():
    assert [BOTTLE.mark(answer).right for answer in ("", "no idea", "b", "3.3e-4 s")] == [
        None,
        None,
        None,
        False,
    ]


def test_an_ambiguous_value_is_not_converted():
    assert (read_number("1,000"), read_number("3 m"), write_real(read_number("-2,5"))) == (
        None,
        None,
        "-2.5",
    )


@pytest.mark.parametrize(
    ("term", "answer", "name"),
    [
        ('metre exponent="2" multiplier="3"', "9", "Exponent applied to the multiplier"),
        ('metre prefix="centi" exponent="3"', "0.01", "Prefix not raised"),
        ('second prefix="milli"', "1000", "Prefix the wrong way round"),
        ('gram multiplier="5"', "5", "Gram taken as the base"),
        ('litre multiplier="2"', "2", "Litre taken as a cubic metre"),
    ],
)
def test_misconceptions_are_named(term, answer, name):
    assert Question("scale", units("a", term), "a").mark(answer).misconception.name == name


def test_written_xml_is_marked_by_meaning():
    question = Question("write", BOTTLE.xml, "b")
    assert question.mark(units("x", 'litre multiplier="0.33"')).right
    trapped = Question("write", units("b", 'metre exponent="2" multiplier="9"'), "b")
    verdict = trapped.mark(units("x", 'metre exponent="2" multiplier="3"'))
    assert (verdict.right, verdict.misconception.name) == (
        False,
        "Exponent applied to the multiplier",
    )
    assert "US spelling" in str(question.mark(units("x", 'liter multiplier="0.33"')).message)
