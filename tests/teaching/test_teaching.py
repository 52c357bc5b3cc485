import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from explorer import analyse
from explorer.algebra.numbers import write_real
from explorer.locations import APP
from explorer.teaching.answers import read_number
from explorer.teaching.course import LessonError, course, read_lesson
from explorer.teaching.exercises import LEVELS, exercise, exercise_set
from explorer.teaching.misconceptions import wrong_values
from explorer.teaching.questions import Question
from explorer.teaching.samples import samples
from explorer.wording.units import bases_text
from tests.helpers import units

PARTS = [part for lesson in course()[0].values() for part in lesson.parts]
BOTTLE = Question("scale", units("b", 'metre prefix="centi" exponent="3" multiplier="330"'), "b")
FORCE = Question("reduction", units("f", "newton"), "f")
seeds, levels = st.text(max_size=8), st.sampled_from(list(LEVELS))

SAMPLE_FAULTS = {
    "multiplier_trap": {"multiplier-trap"},
    "alternatives": {"duplicate-name"},
    "membrane_wrong": {"equation-scale", "equation-dimension"},
    "mistakes": {
        "xml-syntax",
        "us-spelling",
        "misplaced-element",
        "invalid-number",
        "unknown-units",
        "name-mismatch",
        "cycle",
    },
}


@pytest.mark.parametrize("sample", samples().values(), ids=samples())
def test_each_sample_has_a_point_and_only_its_intended_faults(sample):
    assert sample.point.endswith(".")
    faults = {f.code for f in analyse(sample.text).findings if f.severity != "note"}
    assert faults == SAMPLE_FAULTS.get(sample.name, set())


def test_every_lesson_loads():
    lessons, problems = course()
    assert (len(lessons), problems) == (
        len(list((APP / "explorer/teaching/lessons").iterdir())),
        [],
    )


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.title)
def test_every_lesson_part_accepts_its_answer_and_no_other(part):
    question = part.question
    assert question.mark(question.answer).right
    other = {"balance": "no" if question.answer == "yes" else "yes"}.get(question.kind, "99")
    assert question.mark(other).right is False
    assert question.prompt and question.hint
    assert "{" not in part.text + part.explanation


def test_a_lesson_file_of_format_1_still_opens():
    lesson = read_lesson((APP / "tests/stored/lesson_format_1.toml").read_bytes())
    assert [part.question.answer for part in lesson.parts] == ["201.168", "4 m"]
    assert lesson.parts[0].explanation == "1 furlong = 201.168 m, in generation 1."


def test_the_manuals_example_lesson_opens():
    example = re.search(r"```toml\n(.*?)```", (APP / "docs/lessons.md").read_text("utf-8"), re.S)
    assert read_lesson(example[1].encode()).parts[0].question.answer == "201.168"


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("not toml", "not a TOML"),
        ("format = 2", "newer"),
        ('format = 1\ntitle = "t"', "needs"),
        ('format = 1\ntitle = "t"\n[[part]]\nask = "dance"', "Part 1: `ask`"),
        ('format = 1\ntitle = "t"\n[[part]]\nask = "scale"\nunits = "x"', "no units `x`"),
        ('format = 1\ntitle = "t"\n[[part]]\nask = "scale"\nsample = "../../x"', "`sample` must"),
        ('format = 1\ntitle = "t"\n[[part]]\nask = "simplify"\nexpression = "2 +"', "missing"),
    ],
)
def test_a_bad_lesson_is_explained(content, says):
    with pytest.raises(LessonError, match=says):
        read_lesson(content.encode())


@pytest.mark.parametrize(
    "answer",
    [
        "3.3e-4",
        "0.00033",
        "0,00033",
        "3.3 x 10^-4",
        "3.3×10⁻⁴",
        "3.3*10**-4",
        "33/100000",
        "3.3 E−4",
        "3.3 x 10^{-4}",
        "= .00033",
        "3.3e-4 m^3",
        "330 mL",
        "3,3·10^(-4)",
    ],
)
def test_a_number_may_be_typed_in_any_usual_way(answer):
    assert BOTTLE.mark(answer).right


@pytest.mark.parametrize(
    "answer",
    [
        "kg m s^-2",
        "kg m/s2",
        "m·kg·s⁻²",
        "kg.m.s-2",
        "(kilogram, 1), (metre, 1), (second, -2)",
        "[(second,-2),(metre,1),(kilogram,1)]",
        "kilogram metre per second squared",
        "J/m",
    ],
)
def test_a_reduction_may_be_typed_in_any_usual_way(answer):
    assert FORCE.mark(answer).right


def test_a_reduction_must_be_in_base_units():
    question = Question("reduction", units("a", "gram"), "a")
    assert [question.mark(answer).right for answer in ("kg", "0.001 kg", "pound")] == [
        True,
        True,
        False,
    ]
    assert question.mark("gram").misconception.name == "Gram taken as the base"


def test_what_cannot_be_read_is_not_marked_wrong():
    assert [BOTTLE.mark(answer).right for answer in ("", "no idea", "b", "3.3e-4 s")] == [
        None,
        None,
        None,
        False,
    ]


def test_an_ambiguous_value_is_not_converted():
    assert (read_number("1,000"), read_number("3 m"), write_real(read_number("-2,5"))) == (
        None,
        None,
        "-2.5",
    )


@pytest.mark.parametrize(
    ("term", "answer", "name"),
    [
        ('metre exponent="2" multiplier="3"', "9", "Exponent applied to the multiplier"),
        ('metre prefix="centi" exponent="3"', "0.01", "Prefix not raised"),
        ('second prefix="milli"', "1000", "Sign flipped"),
        ('gram multiplier="5"', "5", "Gram taken as the base"),
        ('litre multiplier="2"', "2", "Litre taken as a cubic metre"),
    ],
)
def test_misconceptions_are_named(term, answer, name):
    assert Question("scale", units("a", term), "a").mark(answer).misconception.name == name


def test_written_xml_is_marked_by_meaning():
    question = Question("write", BOTTLE.xml, "b")
    assert question.mark(units("x", 'litre multiplier="0.33"')).right
    trapped = Question("write", units("b", 'metre exponent="2" multiplier="9"'), "b")
    verdict = trapped.mark(units("x", 'metre exponent="2" multiplier="3"'))
    assert (verdict.right, verdict.misconception.name) == (
        False,
        "Exponent applied to the multiplier",
    )
    assert "US spelling" in str(question.mark(units("x", 'liter multiplier="0.33"')).message)


@given(seeds, levels)
def test_every_exercise_accepts_its_own_answer(seed, level):
    for question in exercise_set(seed, level):
        assert question.mark(question.answer).right
        assert bool(question.faults) == (question.kind == "mistake")


@given(seeds, levels, st.sampled_from(["scale", "reduction"]))
def test_every_exercise_rejects_its_misconceptions(seed, level, kind):
    question = exercise(kind, level, seed)
    for _, value in wrong_values(question.analysis, question.units):
        answer = write_real(value.scale) if kind == "scale" else bases_text(value.bases)
        same = (
            value.scale == question.value.scale
            if kind == "scale"
            else value.bases == question.value.bases
        )
        verdict = question.mark(str(answer))
        assert (verdict.right, verdict.misconception is None) == (same, same)


def test_a_seed_gives_one_set():
    assert exercise_set("7", 2) == exercise_set("7", 2) != exercise_set("8", 2)
