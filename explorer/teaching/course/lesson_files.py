"""Loads lessons from their TOML files. docs/lessons.md describes the format."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache

from explorer.cellml.files.decoding import decode
from explorer.findings import RefusalError
from explorer.limits import LimitError
from explorer.locations import PACKAGE
from explorer.teaching.authoring.drafts import (
    Draft,
    LessonError,
    Written,
    draft_of,
    fields_by_key,
    without_sample,
)
from explorer.teaching.authoring.toml_text import line_of, read_toml
from explorer.teaching.questions import KINDS, Question, QuestionError
from explorer.wording.known_as import known_as
from explorer.wording.numbers import number_text
from explorer.wording.sentences import Sentence, code, say, shorten
from explorer.wording.units import bases_text, equals_text, quantity_text, tuples_text

FOLDER = PACKAGE / "teaching" / "course" / "lessons"
_LARGEST = 200_000
_PLACEHOLDER = re.compile(r"\{(\w+):([^{}]+)\}")
# The keys of a question that may quote facts.
_WORDS = ("hint", "prompt")
UNTITLED = "My lesson"


@dataclass(frozen=True)
class Part:
    title: str
    text: str
    question: Question
    explanation: str
    # False where the title is only the part's number.
    has_title: bool = True


@dataclass(frozen=True)
class Lesson:
    title: str
    parts: tuple[Part, ...]
    # What it was made from, for its link, its file and the form.
    draft: Draft = field(default=Draft(), compare=False)

    @property
    def optional(self) -> bool:
        return self.draft.is_optional


@cache
def course() -> tuple[dict[str, Lesson], list[Sentence]]:
    """The lessons by file name, less its number and ending; and what is wrong with any others."""
    lessons, problems = {}, []
    for path in sorted(FOLDER.glob("*.toml")):
        try:
            lessons[re.sub(r"^\d+_", "", path.stem)] = read_lesson(path.read_bytes())
        except LessonError as error:
            problems.append(say("`{}`: {}", path.name, error.message))
    return lessons, problems


def read_lesson(content: bytes) -> Lesson:
    with _table_in(content) as table:
        return _lesson(draft_of(table), part_of)


def read_draft(content: bytes) -> Draft:
    """For the form, where a part that cannot be asked can still be mended."""
    with _table_in(content) as table:
        return draft_of(table)


@contextmanager
def _table_in(content: bytes) -> Iterator[object]:
    """While the table is being read, an error in a part is given its line in the file."""
    _refuse_if_large(content)
    try:
        table = read_toml(text := decode(content))
    except (ValueError, RefusalError, RecursionError) as error:
        raise LessonError(say("This is not a TOML file: {}", code(str(error), 200))) from None
    try:
        yield table
    except LessonError as error:
        if error.part and (line := line_of(text, error.part, error.key)):
            raise LessonError(say("{} See line {}.", error.message, line)) from None
        raise


def _refuse_if_large(content: bytes) -> None:
    if len(content) > _LARGEST:
        raise LessonError(say("A lesson can be at most {} KB.", _LARGEST // 1000))


def part_of(written: Written, number: int) -> Part:
    """Raises `LessonError` unless it can be asked."""
    try:
        question = _question(written)
        keyed = fields_by_key(type(question))
        words = {keyed[key].name: _filled(written, key, question) for key in _WORDS if key in keyed}
        if any(getattr(question, name) != text for name, text in words.items()):
            question = replace(question, **words)
        text, explanation = (_filled(written, key, question) for key in ("text", "explain"))
    except LessonError as error:
        raise LessonError(error.problem, number, error.key) from None
    except QuestionError as error:
        raise LessonError(error.message, number) from None
    except LimitError as error:
        raise LessonError(say("{}", error), number) from None
    title = written.get("title", "").strip()
    return Part(shorten(title) or f"Part {number}", text, question, explanation, bool(title))


def lesson_of(draft: Draft, make_part: Callable[[Written, int], Part] = part_of) -> Lesson:
    """From the form or a link, which can hold no more than a file can."""
    _refuse_if_large(draft.to_toml().encode())
    return _lesson(draft, make_part)


def _lesson(draft: Draft, make_part: Callable[[Written, int], Part]) -> Lesson:
    parts = tuple(make_part(written, number) for number, written in enumerate(draft.parts, 1))
    return Lesson(shorten(draft.title.strip()) or UNTITLED, parts, draft)


def _question(written: Written) -> Question:
    kind, whole = KINDS[written["ask"]], without_sample(written)
    values = {each.name: whole[key] for key, each in fields_by_key(kind).items() if key in whole}
    if "about" in values:
        values["about"] = values["about"].strip()
    question = kind(**values)
    question.check()
    if question.about and question.about not in question.analysis.by_label:
        raise LessonError(say("The text has no units `{}`.", question.about), key="units")
    return question


def _filled(written: Written, key: str, question: Question) -> str:
    """The text of a key, with each `{fact:units}` replaced by what the engine finds."""

    def fact(match: re.Match[str]) -> str:
        units = question.analysis.by_label.get(match[2])
        if units is None or units.value is None or not units.value.scale.is_real:
            problem = say("The text has no units `{}` that can be reduced.", match[2])
            raise LessonError(problem, key=key)
        facts = {
            "scale": number_text(units.value.scale),
            "bases": bases_text(units.value.bases),
            "tuples": tuples_text(units.value.bases),
            "value": quantity_text(units.value),
            "equals": equals_text(units.name, units.value),
            "generation": str(units.generation),
            "known": str(known_as(units.name, units.value) or quantity_text(units.value)).lower(),
        }
        if match[1].lower() not in facts:
            raise LessonError(say("`{}` is not one of {}.", match[1], ", ".join(facts)), key=key)
        return str(facts[match[1].lower()])

    return _PLACEHOLDER.sub(fact, written.get(key, "").strip())
