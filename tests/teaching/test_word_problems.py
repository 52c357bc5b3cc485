"""Questions about quantities: the teacher's words and units, and what a slip is told."""

import pytest

from explorer.teaching.questions import KINDS, QuestionError


def asking(expression, **keys):
    question = KINDS["simplify"](expression=expression, **keys)
    question.check()
    return question


DOSE = asking("5 mg/kg * 70 kg", wording="How much is given?", answer_in="g")
FILTERED = asking("125 mL/min", answer_in="L/day")
PER_KG = asking("350 mg / (70 kg)", answer_in="mg/kg")
SPIN = asking("6000 rpm / 2")


@pytest.mark.parametrize(
    ("question", "right", "wrong", "again"),
    [
        (DOSE, "0.35 | 350 mg", "350 | 0.35 mL", "5 mg/kg * 70 kg | 350 mg to g"),
        (FILTERED, "180 | 7.5 L/hr", "0.125", "125 mL/min | 125 ml per minute"),
        (PER_KG, "5 | 5 mg/kg | 0.005 g/kg", "5e-6", "350 mg / (70 kg)"),
        (SPIN, "314 rad/s | 50 Hz | 3000 rpm", "50 rad/s", "3000"),
    ],
)
def test_an_answer_gets_its_verdict(question, right, wrong, again):
    for outcome, answers in (("right", right), ("wrong", wrong), ("again", again)):
        assert {question.mark(answer).outcome for answer in answers.split(" | ")} == {outcome}


def test_the_formula_stays_hidden_until_the_working():
    assert str(DOSE.prompt) == "How much is given?"
    said = [DOSE.hint, *(DOSE.mark(text).feedback for text in ("350", DOSE.expression))]
    assert not any("mg/kg" in str(each) for each in said) and not DOSE.problem(revealed=False)
    assert DOSE.mark(DOSE.expression).feedback == DOSE.mark("5 mg/kg * 7 kg").feedback


@pytest.mark.parametrize(
    ("question", "shown"),
    [
        (DOSE, "0.35 g"),
        (PER_KG, "5 mg kg⁻¹"),
        (asking("5 mg/kg * 70 kg"), "350 mg"),
        (asking("(60 mg/dL * 1.2 mL/min) / (1 mg/dL)"), "72 mL min⁻¹"),
        (asking("5 mg/mL * 2 L"), "10000 mg"),
        (asking("10 V * 2 A"), "20 W"),
        (asking("90 deg / (2 s)"), "45 deg s⁻¹"),
        (asking("20% * 50 mg"), "10 mg"),
    ],
)
def test_the_answer_its_bar_and_its_working_are_in_the_same_units(question, shown):
    assert str(question.shown_answer) == str(question.vote(question.answer).meaning) == shown
    (working,) = question.working
    assert working.simplification.measure == asking(working.expression).simplification.measure


def test_a_bare_number_is_read_in_the_units_that_the_prompt_asks_for():
    prompts = ["How many mg?", "How many milligrams are given?", "Give the dose in mg."]
    prompts += ["How much?", "How many tablets?", "What is the dose in all?"]
    outcomes = [asking(DOSE.expression, wording=each).mark("350").outcome for each in prompts]
    assert outcomes == ["right"] * 3 + ["again"] * 3
    assert str(DOSE.facts[0]) == "A number with no units is read in g."


def test_units_that_do_not_fit_are_refused():
    with pytest.raises(QuestionError, match="cannot be given in `mL`"):
        asking("5 mg/kg * 70 kg", answer_in="mL")


def test_the_wrong_answers_that_will_be_recognised_are_listed():
    listed = {each.answer: str(each.verdict.feedback) for each in FILTERED.wrong_answers}
    assert listed["0.125 L / day"] == "You would get that by ignoring the size of `min` and `day`."
    assert "dividing by 5" in {a: str(v.feedback) for a, v in DOSE.wrong_answers}["0.014 g"]


def test_a_cube_converted_as_a_length_is_named_in_the_question_or_the_answer():
    for expression, answer in (("2.7 g / cm^3", "0.27 kg/m^3"), ("2 m^3", "200 cm^3")):
        assert asking(expression).mark(answer).misconception.id == "prefix-not-raised"


@pytest.mark.parametrize(
    ("expression", "typed", "meant"),
    [
        ("0.5 mol / (2 L)", "250 mm", "250 mM"),
        ("10 nM / 2", "5 nm", "5 nM"),
        ("2 N * 2.5 m", "5 nm", "5 N m"),
        ("2 kohm + 3 kohm", "5k ohm", "5 kohm"),
        ("4 K / (2 min)", "2 C/min", "2 °C/min"),
    ],
)
def test_another_case_or_spacing_that_would_be_right_is_offered(expression, typed, meant):
    question = asking(expression)
    verdict = question.mark(typed)
    assert (verdict.outcome, f"`{meant}`?" in str(verdict.feedback)) == ("again", True)
    assert question.mark(meant).outcome == "right"
    assert meant not in str(question.vote(typed).feedback) or typed == "5k ohm"
