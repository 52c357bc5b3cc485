import pytest
from lxml import html

from explorer.algebra.scale import Scale
from explorer.analysis import examine
from explorer.render import cards
from explorer.render.comparing import conversion, synonyms, verdict
from explorer.render.downloads import handout
from explorer.teaching.samples import samples
from tests.helpers import units
from tests.render.reading import words


@pytest.mark.parametrize(
    ("term", "says"),
    [
        ('litre prefix="milli" multiplier="330"', "1 a = 3.3 × 10⁻⁴ m³A volume: 330 millilitre"),
        ("watt", "A power: the same as watt"),
        ('second multiplier="3600"', "the same as hour"),
        ('second prefix="milli" exponent="0.5"', "1 a ≈ 0.0316227766017 s0.5"),
        ('second prefix="milli" exponent="0.5"', "Scale ≈ 0.0316227766016837933199889354443"),
        ("newton", "(kilogram, 1), (metre, 1), (second, −2)"),
    ],
)
def test_the_answer(term, says):
    analysis = examine(units("a", term))
    assert says in words(cards.answer_card(analysis, analysis.own[0]))


def test_the_handout_stands_alone_and_works_every_generation():
    analysis = examine(samples()["bottle"].text)
    page = html.fromstring(handout(analysis, analysis.by_label["bottle"]))
    assert [h.text for h in page.iter("h2")] == ["centimetre", "millilitre", "bottle"]
    assert not page.xpath("//script | //link | //*[@src] | //*[@href]")


@pytest.mark.parametrize(
    ("first", "second", "value", "says"),
    [
        ("celsius", "kelvin", 37, "37 celsius = 310.15 kelvin"),
        ("celsius", "fahrenheit", 100, "100 celsius ≈ 212 fahrenheit"),
        ("fahrenheit", "celsius", 32, "32 fahrenheit = 0 celsius"),
        ("gram", "kilogram", 5, "5 gram = 5 × 10⁻³ kilogram"),
    ],
)
def test_conversion(first, second, value, says):
    named = examine(samples()["temperatures"].text).by_label
    assert says in words(conversion(Scale.of(value), named[first], named[second]))


def test_an_offset_is_dropped_inside_a_product():
    analysis = examine(units("a", "celsius", "dimensionless"), "1.1")
    assert words(verdict(analysis.own[0], analysis.by_label["kelvin"])).startswith("Identical")


def test_verdicts_and_synonyms():
    analysis = examine(samples()["reduction"].text)
    named = analysis.by_label
    assert "leaves A" in words(verdict(named["watt"], named["volt"]))
    assert "1 hour is 3600 second" in words(verdict(named["hour"], named["second"]))
    assert "joule_per_second, volt_ampere, watt" in words(synonyms(analysis))
