import pytest

from explorer.teaching.course import course
from explorer.teaching.exercises import exercise_set
from tests.ui.acts import opened, press, text_of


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
