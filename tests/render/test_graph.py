import re

from explorer.analysis import examine
from explorer.cellml.files.folders import Uploaded
from explorer.render.graph import draw_generations
from explorer.render.stepper.slides import reduction_deck
from explorer.teaching.samples import samples
from tests.helpers import MV, importing, model, units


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


def classes_by_name(analysis, drawing):
    found = re.findall(r'class="at-u(\d+) ([^"]*)"', drawing.source)
    return {analysis.labels[int(key)]: set(classes.split()) for key, classes in found}


def test_what_depends_on_the_selection_is_shown_however_indirectly():
    others = "".join(units(f"u{n}", "second") for n in range(30))
    analysis = examine(others + units("a", "metre") + units("b", "a") + units("c", "b", "u1"))
    classes = classes_by_name(analysis, draw_generations(analysis, analysis.by_label["a"]))
    assert set(classes) == {"metre", "a", "b", "c"}
    assert {name for name in classes if "ux-dependant" in classes[name]} == {"b", "c"}


def test_of_two_namesakes_only_the_one_at_fault_is_marked():
    wrong = units("millivolt", 'volt prefix="micro"')
    right = units("millivolt", 'volt prefix="milli"')
    parts = f'<component name="a">{right}</component><component name="b">{wrong}</component>'
    analysis = examine(model(parts, "1.1"))
    drawing = draw_generations(analysis, analysis.own[0])
    classes = classes_by_name(analysis, drawing)
    assert [name for name in classes if "ux-has-warning" in classes[name]] == ["millivolt (in b)"]
    assert [drawing.labels[node] for node in drawing.tips] == ["millivolt (in b)"]


def test_only_a_slim_graph_runs_downwards():
    for count, direction in ((2, "TB"), (8, "LR")):
        analysis = examine("".join(units(f"u{n}", "metre") for n in range(count)))
        drawing = draw_generations(analysis, analysis.own[0], upright=True)
        assert f"rankdir={direction}" in drawing.source


def test_an_sbml_edge_has_the_words_and_numbers_of_the_text():
    analysis = examine(
        '<unitDefinition id="per_kilominute"><listOfUnits>'
        '<unit kind="second" exponent="-1" scale="3" multiplier="60"/>'
        "</listOfUnits></unitDefinition>"
    )
    source = draw_generations(analysis, analysis.own[0]).source
    assert "scale 3" in source
    assert "multiplier 60" in source
