from explorer.analysis import examine
from explorer.cellml.folders import Uploaded
from explorer.render.generations import draw_generations
from explorer.render.slides import reduction_deck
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
