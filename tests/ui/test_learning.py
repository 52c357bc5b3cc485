import pytest

from explorer.teaching.course.exercises import exercise_set
from explorer.teaching.course.lesson_files import course
from tests.ui.acts import opened, press, text_of

STAMP = {"lesson": "prefix_exponent_multiplier", "part": "3"}


def reply(app, answer):
    if boxes := [box for box in app.text_input if box.label == "Your answer"]:
        boxes[0].set_value(answer)
    else:
        # AppTest cannot type in a component, so the text goes where the editor keeps it.
        texts = app.session_state["typed_answers"]
        texts[list(texts)[-1]] = answer
    return text_of(press(app, "Check"))


@pytest.mark.parametrize("address", course()[0])
def test_every_lesson_asks_before_it_reveals(address):
    app = opened("lessons", lesson=address)
    parts = course()[0][address].parts
    for number, part in enumerate(parts, 1):
        assert f"Part {number} of {len(parts)} · {number - 1} right" in text_of(app)
        assert "The working" not in text_of(app)
        text = reply(app, part.question.answer)
        assert "That’s right" in text and "read as" in text and "The working" in text
        assert any(button.label.startswith("Open in") for button in app.button)
        if part is not parts[-1]:
            press(app, "Next part")


@pytest.mark.parametrize(
    ("page", "address"), [("lessons", STAMP), ("practice", {"seed": "abc", "level": "2"})]
)
def test_a_wrong_answer_brings_a_hint_and_a_second_one_the_answer(page, address):
    app = opened(page, **address)
    texts = [reply(app, answer) for answer in ("7 ^", "77", "77", "78")]
    assert [("Hint." in text, "The answer is" in text) for text in texts] == [
        (False, False),
        (True, False),
        (True, False),
        (False, True),
    ]
    assert ["did not cost you a try" in text for text in texts] == [True, False, True, False]
    assert "read as 77" in texts[1]


def test_after_a_wrong_line_the_text_has_to_be_mended():
    app = opened("lessons", lesson="slips")
    question = course()[0]["slips"].parts[0].question
    assert "mend the mistake" in reply(app, "1")
    assert "That’s right" not in reply(app, question.answer)
    assert "That’s right" in reply(app, question.xml.replace("liter", "litre"))


def test_a_spoilt_text_can_be_started_again():
    app = opened("lessons", lesson="start", part="3")
    assert "did not cost you a try" in reply(app, "oops")
    press(app, "Start again")
    assert 'name="lap"' in list(app.session_state["typed_answers"].values())[-1]


def test_the_graph_of_an_answer_gives_no_warning_away():
    app = opened("lessons", lesson="on_your_own", part="3")
    reply(
        app, '<units name="per_minute"><unit units="second" exponent="-1" multiplier="60"/></units>'
    )
    assert "per_minute" in app.get("graphviz_chart")[0].proto.spec
    assert "warning" not in app.get("graphviz_chart")[0].proto.spec


def test_the_working_is_that_of_the_units_asked_about():
    app = opened("lessons", lesson="slips", part="3")
    assert "1 per_minute = 60" in text_of(press(app, "Show the working"))


def test_the_overview_names_a_misconception_and_leads_to_practice_on_it():
    app = opened("lessons", **STAMP)
    reply(app, "0.0025")
    reply(app, "5e-4")
    text = text_of(press(app, "Course overview"))
    assert "1 right at the second try" in text and "Exponent applied to the multiplier" in text
    assert "practice on “Exponent applied to the multiplier”" in text_of(
        press(app, "Practise these")
    )


def test_carrying_on_opens_the_first_part_that_is_not_done():
    app = opened("lessons")
    reply(app, "89 N s")
    press(app, "Course overview")
    assert "Part 2 of 4 · 1 right" in text_of(press(app, "Carry on"))


def test_progress_can_be_reset():
    app = opened("lessons", **STAMP)
    reply(app, "5e-4")
    assert "1 right first time" in text_of(press(app, "Course overview"))
    assert "0 right first time" in text_of(press(app, "Forget my answers"))


def test_a_practice_set_ends_in_a_review():
    app = opened("practice", seed="abc", level="4")
    for question in exercise_set("abc", 4):
        reply(app, question.answer)
        press(app, ("Next question", "See how you did"))
    assert "8 of 8 right" in text_of(app)


@pytest.mark.parametrize("part", ["0", "99", "-1", "x", "²"])
def test_an_address_that_leads_nowhere_opens_the_start_and_says_so(part):
    text = text_of(opened("lessons", lesson="<b>gone</b>", part=part))
    assert "There is no lesson called" in text and "Part 1 of" in text
