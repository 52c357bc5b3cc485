import random
from dataclasses import dataclass, field

import pytest

from explorer.locations import APP
from explorer.teaching.authoring.drafts import Draft
from explorer.teaching.authoring.links import linked_lesson
from explorer.teaching.course.lesson_files import course
from explorer.teaching.course.progress import from_text
from explorer.teaching.questions import KINDS
from explorer.teaching.questions.simplify import SimplifyQuestion
from explorer.ui.authoring.desk import MOST_EARLIER, Desk
from tests.ui.acts import opened, press, text_of

LINK = (APP / "tests/stored/lesson_link_format_1.txt").read_text().strip()
DOSE = {"ask": "simplify", "prompt": "How many mg?", "expression": "70 kg * 5 mg/kg"}


def box(app, label):
    boxes = (*app.text_input, *app.text_area, *app.selectbox)
    return next(each for each in boxes if each.label == label)


def fill(app, label, text):
    return text_of(box(app, label).set_value(text).run())


def within(app, popover):
    """AppTest shuts a popover at every run."""
    app.session_state[popover] = True
    return app.run()


def draft_in(app):
    return app.session_state["desk"].draft


def formulas(app):
    return [part.get("expression") for part in draft_in(app).parts]


@pytest.fixture
def form():
    return opened("lessons", view="write")


def test_a_word_problem_is_previewed_and_any_answer_is_tried(form):
    assert "once you fill in “The formula”" in text_of(form)
    assert "missing" in fill(form, "The formula", "70 kg *")
    fill(form, "The formula", DOSE["expression"])
    text = fill(form, "The question, in your words", DOSE["prompt"])
    assert "How many mg?" in text and "The answer is 350 mg" in text and "Wrong answer" in text
    assert "70 kg" not in text
    for answer, says in (
        ("14 mg", "Not quite"),
        ("15 mg", "Not quite"),
        ("0.35 g", "That’s right"),
    ):
        box(form, "Your answer").set_value(answer)
        assert says in text_of(press(form, "Check"))
    assert draft_in(form).parts == (DOSE,)


def test_questions_are_added_moved_removed_and_put_back(form):
    for formula in ("1 m", "2 m"):
        # The last keystrokes arrive along with the click.
        box(form, "The formula").set_value(formula)
        press(form, "Add a question")
    assert "Question 3 is not ready" in text_of(press(form, "Run the class"))
    fill(form, "The formula", "3 m")
    assert formulas(press(form, "Move earlier")) == ["1 m", "3 m", "2 m"]
    assert formulas(press(form, "Remove")) == ["1 m", "2 m"]
    assert formulas(press(form, "Remove")) == ["1 m"]
    assert formulas(press(form, "Put back")) == ["1 m", "2 m"]
    assert formulas(press(form, "Put back")) == ["1 m", "2 m", "3 m"]
    assert "Part 1 of 3" in text_of(press(form, "Try it out"))


def test_units_are_defined_for_a_teacher_who_writes_no_xml(form):
    fill(form, "Kind of question", "scale")
    assert "10⁻⁸" in fill(form, "Or have units defined for you", "mL/min")
    assert "Not quite" not in fill(form, "Kind of question", "working")
    assert draft_in(form).parts[0]["units"] == box(form, "Units asked about").value != ""


@pytest.mark.parametrize(
    ("source", "says"), [("My units", "bottle"), ("A lesson", "answer"), ("Practice", "base units")]
)
def test_a_question_is_started_from_another(form, source, says):
    popover = f"start_from_{form.session_state['desk'].revision}"
    within(form, popover).segmented_control[0].set_value(source)
    press(within(form, popover), "Add this question")
    assert says in text_of(form)
    assert len(draft_in(form).parts) == 1 and "once you fill in" not in text_of(form)


def test_a_part_of_every_kind_goes_through_the_form_unchanged(form):
    parts = {part["ask"]: part for lesson in course()[0].values() for part in lesson.draft.parts}
    draft = Draft("All", tuple(parts.values()))
    form.session_state["desk"].open(draft)
    for place in range(len(parts)):
        assert "answer" in text_of(form.run().button(key=f"question_{place}").click().run())
    assert draft_in(form.run()) == draft


def test_a_new_kind_needs_no_code_in_the_form(monkeypatch):
    @dataclass(frozen=True)
    class Novel(SimplifyQuestion):
        kind, title = "novel", "Something new"
        colour: str = field(default="", kw_only=True, metadata={"label": "Its colour"})

    monkeypatch.setitem(KINDS, "novel", Novel)
    form = opened("lessons", view="write")
    fill(form, "Kind of question", "novel")
    fill(form, "Its colour", "red")
    assert draft_in(form).parts == ({"ask": "novel", "colour": "red"},)


def test_a_link_is_homework_that_stays_in_the_address_and_can_be_edited():
    app = opened("lessons", own=LINK)
    for answer in ("350 mg", "80", "180"):
        box(app, "Your answer").set_value(answer)
        assert "That’s right" in text_of(press(app, "Check"))
        press(app, "See how" if answer == "180" else "Next part")
    assert "3 of 3 right" in text_of(app)
    assert linked_lesson("".join(app.query_params["own"])) == linked_lesson(LINK)
    press(app, "Edit this lesson")
    assert draft_in(app) == linked_lesson(LINK).draft


def test_a_damaged_link_opens_no_other_lesson_in_its_place():
    text = text_of(opened("lessons", own=LINK[:-9]))
    assert "This link is damaged" in text and "Part 1" not in text


def test_a_lesson_too_long_for_a_link_is_offered_as_its_file(form):
    text = random.Random(0).randbytes(9000).hex()
    form.session_state["desk"].open(Draft("Long", (DOSE | {"text": text},)))
    assert "too long for a link" in text_of(within(form, "lesson_share"))
    assert [each.label for each in form.get("download_button")] == [
        "Download the file",
        "Download this lesson",
    ]
    assert "Part 1 of 1" in text_of(press(form, "Try it out"))


def test_progress_that_the_first_release_kept_for_a_file_is_carried_over():
    stored = APP / "tests/stored"
    app = opened("lessons")
    found = from_text((stored / "own_progress_format_1.json").read_text()).progress
    app.session_state["saving"].replace(found)
    upload = ("own.toml", (stored / "lesson_format_1.toml").read_bytes(), "text/plain")
    app.file_uploader[0].set_value(upload).run()
    assert "Part 2 of 2 · 1 right" in text_of(app)


def test_drafts_of_format_1_still_open_and_what_is_unsaved_joins_them():
    stored, desk = (APP / "tests/stored/drafts_format_1.json").read_text().strip(), Desk()
    desk.take_stored(stored, "")
    assert (desk.draft.title, desk.written) == ("Half done", {"ask": "scale"})
    assert desk.to_text() == stored
    desk = Desk(Draft("From a link", (DOSE,)))
    desk.take_stored(stored, "")
    titles = [each.title for each in (desk.draft, *desk.earlier)]
    assert titles == ["From a link", "Half done", "Last week"]


@pytest.mark.parametrize(
    ("stored", "is_written_over"),
    [
        ("", True),
        ("{broken", True),
        (None, False),
        ('{"format": 2}', False),
        (Desk(Draft("t", ({"ask": "dance"},))).to_text(), False),
    ],
)
def test_drafts_that_a_newer_explorer_could_read_are_left_alone(stored, is_written_over):
    desk = Desk()
    desk.take_stored(stored, "")
    assert desk.is_kept == is_written_over


def test_a_new_lesson_leaves_a_way_back_to_the_last(form):
    fill(form, "The formula", "1 m")
    assert formulas(press(form, "New lesson")) == [None]
    fill(form, "Back to an earlier draft", 0)
    assert formulas(form) == ["1 m"]


def test_the_oldest_draft_is_named_before_it_is_dropped(form):
    for week in range(MOST_EARLIER + 1):
        form.session_state["desk"].open(Draft(f"Week {week}", (DOSE,)))
    assert "drops “Week 0, 1 question”" in text_of(form.run())


def test_an_unfinished_draft_that_was_downloaded_reopens_in_the_form(form):
    draft = Draft("Half done", (DOSE | {"expression": "70 kg *"}, {"ask": "scale"}))
    upload = ("half_done.toml", draft.to_toml().encode(), "text/plain")
    assert draft_in(form.file_uploader[0].set_value(upload).run()) == draft
    text = text_of(opened("lessons").file_uploader[0].set_value(upload).run())
    assert "See line 4. To finish it in the form" in text


def test_a_second_tab_that_lags_behind_the_typing_does_not_undo_it():
    desk = Desk()
    saved = desk.to_text()
    for title in ("R", "Re", "Ren"):
        desk.take_stored(Desk(Draft(title, (DOSE,))).to_text(), saved)
    assert (desk.draft.title, desk.earlier) == ("Ren", ())


@pytest.mark.parametrize(("given", "asked"), [({}, "b"), ({"units": "gone"}, "gone")])
def test_units_are_chosen_only_for_a_teacher_who_has_chosen_none(form, given, asked):
    xml = '<units name="b"><unit units="metre" prefix="milli"/></units>'
    form.session_state["desk"].open(Draft("t", ({"ask": "scale", "xml": xml} | given,)))
    assert draft_in(form.run()).parts[0]["units"] == asked
