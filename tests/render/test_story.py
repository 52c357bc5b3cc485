from explorer.analysis import examine
from explorer.cellml.files.folders import Uploaded
from explorer.render.explorer.downloads import handout
from explorer.render.graph import draw_generations
from explorer.render.stepper.story import story
from explorer.teaching.samples import samples
from tests.helpers import MV, importing, model, units
from tests.render.reading import words


def test_a_story_runs_generation_by_generation_from_the_base_units():
    analysis = examine(samples()["generations"].text)
    chapters = story(analysis, analysis.by_label["drip_rate"])
    assert [chapter.generation for chapter in chapters] == [0, 1, 1, 2, 2, 3]
    assert chapters[-1].name == "drip_rate"
    opening = words(chapters[0].deck.slides[0].sentence)
    assert "the base unit second, and to the built-in unit litre" in opening


def test_all_that_a_story_lights_is_in_the_graph():
    analysis = examine(samples()["generations"].text)
    selected = analysis.by_label["drip_rate"]
    drawn = draw_generations(analysis, selected, opened=True).source.replace('"', " ").split()
    reached = {name for chapter in story(analysis, selected) for name in chapter.reached}
    assert reached == {name for name in drawn if name.startswith("at-")}


def test_a_base_unit_has_no_story():
    analysis = examine('<units name="cell"/>')
    assert [chapter.name for chapter in story(analysis, analysis.own[0])] == ["cell"]


def test_a_story_follows_an_import_once():
    text = model(importing("lib.cellml", "a", "mV") + units("b", "a", "a"))
    analysis = examine(text, folder=Uploaded({"lib.cellml": model(MV)}))
    _, imported, _ = story(analysis, analysis.by_label["b"])
    assert imported.deck.slides[0].title == "Follow the import"


def test_a_long_story_says_what_it_leaves_out():
    links = [units(f"u{n + 1}", f'u{n} multiplier="2"') for n in range(40)]
    analysis = examine(units("u0", "metre") + "".join(links))
    chapters = story(analysis, analysis.own[-1])
    assert len(chapters) == 26
    left_out = "the working of 16 earlier definitions is left out"
    assert left_out in words(chapters[0].deck.slides[0].sentence)
    assert left_out in handout(analysis, analysis.own[-1])
