"""Teachers hand out links, so an address goes on giving the questions that it gave."""

import json

import pytest

from explorer.locations import APP
from explorer.teaching.course.exercises import exercise_set, focused_set, read_focus
from explorer.teaching.course.lesson_files import course
from explorer.teaching.course.progress import lesson_keys, practice_keys


def stored(name):
    return json.loads((APP / "tests/stored" / name).read_text("utf-8"))


@pytest.mark.parametrize(
    "link", stored("practice_links.json"), ids=lambda link: f"{link['level']}-{link['seed']}"
)
def test_a_practice_link_gives_the_same_questions(link):
    questions = exercise_set(link["seed"], link["level"])
    assert [[each.kind, each.about, each.xml] for each in questions] == link["questions"]


@pytest.mark.parametrize(("address", "asked"), stored("lesson_addresses.json").items())
def test_a_lesson_address_opens_with_the_same_questions(address, asked):
    """Names may change and parts may be added at the end, but each answer is still right."""
    parts = course()[0][address].parts
    assert len(parts) >= len(asked)
    for part, (kind, answer) in zip(parts, asked, strict=False):
        assert part.question.kind == kind
        assert part.question.mark(answer).outcome == "right"


def digests(keys):
    return [key.rpartition("/")[2] for key in keys]


@pytest.mark.parametrize(("address", "saved"), stored("progress_keys.json")["lessons"].items())
def test_saved_progress_finds_each_part_under_its_old_number(address, saved):
    assert digests(lesson_keys(address, course()[0][address]))[: len(saved)] == saved


@pytest.mark.parametrize(("focus", "saved"), stored("progress_keys.json")["focus"].items())
def test_a_link_to_practice_on_misconceptions_gives_the_same_questions(focus, saved):
    assert digests(practice_keys({}, focused_set("1", read_focus(focus)))) == saved
