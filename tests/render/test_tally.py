import csv
import io

from explorer.render.live.tally import counts_csv, tally_html
from explorer.teaching.live.tally import count
from explorer.teaching.live.views import Asked
from explorer.teaching.questions import KINDS
from tests.render.reading import words
from tests.teaching.live.acts import CUBE, PATCH


def asked(question, *askings):
    return Asked(question, tuple(count([*map(question.vote, answers)]) for answers in askings))


def test_before_the_reveal_the_html_is_the_same_whichever_bar_is_right():
    answers = ["1e-6", "5", "5", "0.01", "25"]
    assert tally_html(asked(CUBE, answers), False) == tally_html(asked(PATCH, answers), False)


def test_the_reveal_names_misconceptions_and_adds_a_right_bar_that_nobody_chose():
    shown = words(tally_html(asked(CUBE, ["0.01"]), True))
    assert CUBE.mark("0.01").misconception.name in shown
    assert "10⁻⁶ 0 The right answer" in shown


def test_every_wrong_bar_has_its_misconception_named():
    answers = ["0.01", "1e6", "1"]
    shown = words(tally_html(asked(CUBE, answers), True))
    assert all(CUBE.mark(answer).misconception.name in shown for answer in answers)


def test_rare_answers_fold_away_but_the_right_one_comes_out():
    many = asked(CUBE, [*map(str, range(1, 10))] * 2 + ["1e-6"])
    assert "10⁻⁶" not in tally_html(many, False).partition("<details")[0]
    assert "10⁻⁶" in tally_html(many, True).partition("<details")[0]


def test_before_stands_beside_after_even_for_an_answer_that_everyone_gave_up():
    shown = words(tally_html(asked(CUBE, ["0.01", "0.01"], ["1e-6"]), False))
    assert "10⁻⁶ 0 → 1" in shown
    assert "0.01 2 → 0" in shown


def test_a_students_own_words_reach_neither_the_projector_nor_the_csv():
    rude = '<units name="rude"/><units name="words"><unit units="rude"/></units>'
    result = asked(KINDS["write"](CUBE.xml, CUBE.about), [rude])
    shown = tally_html(result, True) + counts_csv([result])
    assert "rude" not in shown
    assert "words" not in shown


def test_the_csv_has_a_row_for_each_bar_of_each_asking():
    history = [asked(CUBE, ["0.01", "1e-2"], ["1e-6"]), asked(PATCH, ["5"])]
    rows = list(csv.DictReader(io.StringIO(counts_csv(history))))
    assert [(r["number"], r["asking"], r["answer"], r["count"], r["right"]) for r in rows] == [
        ("1", "1", "0.01", "2", "no"),
        ("1", "2", "10⁻⁶", "1", "yes"),
        ("2", "1", "5", "1", "yes"),
    ]
    assert rows[0]["misconception"] == CUBE.mark("0.01").misconception.name
