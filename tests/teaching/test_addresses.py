"""Teachers hand out links, so an address goes on giving the questions that it gave."""

import json

import pytest

from explorer.locations import APP
from explorer.teaching.course.exercises import exercise_set
from explorer.teaching.course.lesson_files import course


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
