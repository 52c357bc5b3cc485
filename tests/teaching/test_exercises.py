from hypothesis import given
from hypothesis import strategies as st

from explorer.algebra.numbers import write_real
from explorer.teaching.exercises import LEVELS, exercise, exercise_set
from explorer.teaching.misconceptions import wrong_values
from explorer.wording.units import bases_text

seeds, levels = st.text(max_size=8), st.sampled_from(list(LEVELS))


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
