import csv
import io
from html import escape

import pytest
from hypothesis import given
from lxml import html

from explorer.algebra.scale import Scale
from explorer.analysis import examine
from explorer.cellml.folders import Uploaded
from explorer.render import cards
from explorer.render.comparing import conversion, synonyms, verdict
from explorer.render.downloads import handout, table_csv
from explorer.render.equation_picture import EquationPicture
from explorer.render.findings import findings_list
from explorer.render.generations import draw_generations
from explorer.render.slides import reduction_deck
from explorer.teaching.samples import samples
from tests.cellml.test_repair import any_text
from tests.helpers import HOSTILE, MV, importing, model, units


def words(markup):
    return " ".join(html.fromstring(f"<div>{markup}</div>").text_content().split())


def everything_about(analysis, each):
    drawing = draw_generations(analysis, each, opened=True)
    return [
        cards.answer_card(analysis, each),
        cards.units_table(analysis),
        cards.uses_table(analysis, each),
        cards.graph_in_words(analysis, drawing.shown),
        findings_list(analysis, 0),
        handout(analysis, each).partition("<body>")[2],
    ]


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


def test_a_name_shows_as_typed_everywhere():
    name = escape(HOSTILE)
    analysis = examine(units(name) + f'<units name="b"><unit units="{name}"/></units>')
    for markup in everything_about(analysis, analysis.own[0]):
        assert HOSTILE in words(markup)
        assert "<img" not in markup


@given(any_text)
def test_whatever_was_read_can_be_drawn(text):
    analysis = examine(text)
    for each in analysis.own[:3]:
        assert all(markup.encode() for markup in everything_about(analysis, each))
    for equation in analysis.equations:
        picture = EquationPicture(analysis, equation)
        assert picture.typeset() and picture.tree() and picture.deck() and picture.verdict()


def test_names_cannot_become_formulas():
    rows = list(csv.reader(io.StringIO(table_csv(examine(units("=1+1") + units("@x", "metre"))))))
    assert [row[0] for row in rows[1:]] == ["'=1+1", "'@x"]
    assert rows[1][4] == "'=1+1^1"


def test_the_handout_stands_alone_and_works_every_generation():
    analysis = examine(samples()["bottle"].text)
    page = html.fromstring(handout(analysis, analysis.by_label["bottle"]))
    assert [h.text for h in page.iter("h2")] == ["centimetre", "millilitre", "bottle"]
    assert not page.xpath("//script | //link | //*[@src] | //*[@href]")


def test_the_graph_labels_ranks_and_edges():
    analysis = examine(samples()["mistakes"].text)
    source = draw_generations(analysis, analysis.by_label["speed"], opened=True).source
    for part in (
        "Base units",
        "Generation 2",
        "Not reduced",
        "prefix centi",
        "exponent −1",
        "ux-cycle",
    ):
        assert part in source
    assert all(f"shape={shape}" in source for shape in ("ellipse", "hexagon", "box", "note"))


def test_a_large_model_shows_the_selections_neighbourhood():
    analysis = examine("".join(units(f"u{n}", "metre") for n in range(30)) + units("top", "u3"))
    drawing = draw_generations(analysis, analysis.by_label["u3"])
    assert {each.name for each in drawing.shown} == {"metre", "u3", "top"}


def test_imports_are_grouped_by_file_and_stepped_through():
    analysis = examine(
        model(importing("u.cellml", "v", "mV")), folder=Uploaded({"u.cellml": model(MV)})
    )
    assert "u.cellml" in draw_generations(analysis, analysis.own[0]).source
    assert reduction_deck(analysis, analysis.own[0]).slides[0].title == "Follow the import"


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


def test_a_misnamed_units_is_suspected_of_a_clash():
    analysis = examine(samples()["membrane"].text.replace('"siemens" prefix="milli"', '"siemens"'))
    assert "mS_per_cm2 contradicts its name" in words(
        EquationPicture(analysis, analysis.equations[0]).verdict()
    )
