from itertools import permutations

from explorer.teaching.course.attempts import Attempt
from explorer.teaching.questions import KINDS

STAMP = KINDS["scale"](
    '<units name="u"><unit units="metre" exponent="2" multiplier="5"/></units>', "u"
)
SLIP = KINDS["mistake"]('<units name="u">\n  <unit units="meter"/>\n</units>')


def after(question, *answers):
    attempt = Attempt()
    for answer in answers:
        attempt, _ = attempt.answered(question, answer)
    return attempt


def test_a_wrong_answer_brings_a_hint_and_a_second_try():
    attempt = after(STAMP, "25")
    assert (attempt.is_open, attempt.shows_hint) == (True, True)
    assert attempt.misconceptions == ("exponent-on-multiplier",)
    assert (after(STAMP, "25", "5").stage, after(STAMP, "25", "7").stage) == ("right", "shown")


def test_an_answer_that_is_sent_back_or_repeated_costs_no_try():
    assert after(STAMP, "", "5 ^", "25", " 25", "??") == after(STAMP, "25")


def test_nothing_changes_once_the_answer_is_known():
    assert after(STAMP, "1", "2", "5") == after(STAMP, "1", "2")
    assert after(STAMP, "5").given_up().stage == "right"
    assert Attempt().given_up().answered(STAMP, "5")[0].stage == "shown"


def test_trying_each_line_wins_only_if_the_first_is_right():
    for lines in permutations("123"):
        assert (after(SLIP, *lines).stage == "right") == (lines[0] == "2")


def test_the_second_try_at_a_line_is_to_mend_it():
    attempt = after(SLIP, "1", SLIP.xml.replace("meter", "metre"))
    assert (attempt.stage, attempt.last_verdict(SLIP).outcome) == ("right", "right")
