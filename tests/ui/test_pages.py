import pytest
from streamlit.testing.v1 import AppTest

from explorer.checks.catalogue import CATALOGUE
from explorer.locations import APP
from explorer.sharing import Shared, to_payload
from explorer.teaching.course import course
from explorer.teaching.exercises import exercise_set
from explorer.teaching.samples import samples
from explorer.ui.shell import PAGES
from tests.helpers import MV
from tests.render.test_render import words


def opened(page="explore", **parameters):
    app = AppTest.from_file(str(APP / "streamlit_app.py"), default_timeout=30)
    app.query_params.update(parameters)
    app.run()
    if page != "explore":
        app.switch_page(f"pages/{page}.py")
        app.query_params.update({k: v for k, v in parameters.items() if k != "s"})
        app.run()
    return app


def text_of(app):
    assert not app.exception
    return words(" ".join(element.proto.body for element in app.get("html")))


def press(app, label):
    return next(button for button in app.button if button.label.startswith(label)).click().run()


def link(text):
    return to_payload(Shared(text))


@pytest.mark.parametrize("page", [page for group in PAGES.values() for page in group])
@pytest.mark.parametrize(
    "text", ["", samples()["mistakes"].text, samples()["membrane_wrong"].text], ids=range(3)
)
def test_every_page_runs_with_any_text(page, text):
    assert not opened(page, s=link(text)).exception


@pytest.mark.parametrize("name", samples())
def test_every_sample_is_drawn(name):
    app = opened(s=link(samples()[name].text))
    assert "Reduction" in text_of(app)
    assert "Generation 0" in app.get("graphviz_chart")[0].proto.spec


def test_the_list_selects():
    app = opened()
    assert "1 bottle = 3.3 × 10⁻⁴ m³" in text_of(app)
    assert "1 volt = 1 kg m² s⁻³ A⁻¹" in text_of(app.selectbox("selected").select("volt").run())


def test_the_assumed_version_can_be_changed():
    app = opened(s=link('<units name="a"><unit units="meter"/></units>'))
    assert "US spelling" in text_of(app)
    assert "No mistakes found" in text_of(app.selectbox("version").select("1.1").run())


def test_a_damaged_link_is_explained_and_the_example_stays():
    text = text_of(opened(s=link(MV)[:-9]))
    assert "This link is damaged" in text
    assert "1 bottle" in text


def test_students_never_see_each_others_text():
    assert "secret" in text_of(opened(s=link('<units name="secret"/>')))
    assert "secret" not in text_of(opened())


def test_compare():
    app = opened("compare")
    assert "1 bottle is 330 millilitre" in text_of(app)
    assert "Incompatible" in text_of(app.selectbox("To").select("second").run())


def test_a_mistake_opens_in_the_explorer():
    app = press(opened("mistakes"), "Open in the explorer")
    wrong = next(iter(CATALOGUE.values()))[0].wrong
    assert app.session_state["session"].workspace.document.text == wrong + "\n"
    assert "1 error" in text_of(app.switch_page("pages/explore.py").run())


@pytest.mark.parametrize("name", course()[0])
def test_every_lesson_asks_before_it_reveals(name):
    app = opened("lessons", lesson=name)
    for part in course()[0][name].parts:
        assert not app.get("graphviz_chart")
        (app.text_area or app.text_input)[0].set_value(part.question.answer)
        assert "That’s right" in text_of(press(app, "Check"))
        assert any(button.label.startswith("Open in") for button in app.button)
        if part is not course()[0][name].parts[-1]:
            press(app, "Next part")


def test_wrong_answers_bring_a_hint_and_then_the_working():
    app = opened("practice", seed="abc", level="2")
    assert exercise_set("abc", 2)[0].about in text_of(app)
    seen = []
    for _ in range(3):
        app.text_input[-1].set_value("77")
        text = text_of(press(app, "Check"))
        seen.append(("Hint." in text, "The answer is" in text))
    assert seen == [(False, False), (True, False), (False, True)]


def test_the_playground_shows_the_trap():
    app = opened("playground")
    app.select_slider("play_multiplier").set_value("10").run()
    assert 'multiplier="10"' in text_of(app)
    assert "100 times too large" in app.get("bidi_component")[-1].proto.json


def test_the_reference_is_searchable():
    app = opened("reference")
    text = text_of(app.text_input[0].set_value("PRESSURE").run())
    assert ("pascal" in text, "weber" in text) == (True, False)


def test_simplify_examples_and_refusals():
    app = opened("simplify")
    assert "5 J" in text_of(press(app, "Your own rule"))
    assert "Column 3." in text_of(app.text_input("expression").set_value("3 metr").run())
