"""Loads lessons from their TOML files. docs/lessons.md describes the format."""

import re
import tomllib
from dataclasses import dataclass, fields, replace
from functools import cache

from explorer.cellml.files.decoding import decode
from explorer.findings import RefusalError
from explorer.locations import PACKAGE
from explorer.teaching.questions import KINDS, Question, QuestionError
from explorer.teaching.samples import samples
from explorer.wording.known_as import known_as
from explorer.wording.numbers import number_text
from explorer.wording.sentences import Sentence, UserError, code, listed, say, shorten
from explorer.wording.units import bases_text, equals_text, quantity_text, tuples_text

FORMAT = 1
FOLDER = PACKAGE / "teaching" / "course" / "lessons"
_LARGEST = 200_000
_MOST_PARTS = 30
_PLACEHOLDER = re.compile(r"\{(\w+):([^{}]+)\}")
# A field of a question is also a key of a part, by the same name but for these.
_KEY_OF_FIELD = {"about": "units", "clue": "hint"}


def _keys_of(kind: type[Question]) -> dict[str, str]:
    """For each key that this kind of question takes, its field."""
    return {_KEY_OF_FIELD.get(each.name, each.name): each.name for each in fields(kind)}


_QUESTION_KEYS = dict.fromkeys(key for kind in KINDS.values() for key in _keys_of(kind))
_PART_KEYS = ("title", "text", "sample", "ask", *_QUESTION_KEYS, "explain")


@dataclass(frozen=True)
class Part:
    title: str
    text: str
    question: Question
    explanation: str


@dataclass(frozen=True)
class Lesson:
    title: str
    parts: tuple[Part, ...]


class LessonError(UserError):
    """The message is written for the teacher."""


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
    if len(content) > _LARGEST:
        raise LessonError(say("A lesson can be at most {} KB.", _LARGEST // 1000))
    try:
        table = tomllib.loads(decode(content))
    except (tomllib.TOMLDecodeError, RefusalError, RecursionError) as error:
        raise LessonError(say("This is not a TOML file: {}", code(str(error), 200))) from None
    match table:
        case {"format": int(version)} if version > FORMAT:
            raise LessonError(
                say("This lesson is for a newer explorer. Update this one to open it.")
            )
        case {"format": 1, "title": str(title), "part": list(parts)} if (
            0 < len(parts) <= _MOST_PARTS
        ):
            return Lesson(shorten(title), tuple(_read_part(p, n) for n, p in enumerate(parts, 1)))
    raise LessonError(
        say(
            "A lesson needs `format = {}`, a `title`, and from 1 to {} `[[part]]`.",
            FORMAT,
            _MOST_PARTS,
        )
    )


def _read_part(table: object, number: int) -> Part:
    try:
        if not isinstance(table, dict) or not all(isinstance(v, str) for v in table.values()):
            raise LessonError(say("Every value must be text, in quotes."))
        if unknown := [code(key) for key in table if key not in _PART_KEYS]:
            raise LessonError(say("{} is not one of {}.", listed(unknown), ", ".join(_PART_KEYS)))
        question = _read_question(table)
        if question.clue:
            question = replace(question, clue=_filled(question.clue, question))
        text, explanation = (_filled(table.get(key, ""), question) for key in ("text", "explain"))
        return Part(shorten(table.get("title", f"Part {number}")), text, question, explanation)
    except (LessonError, QuestionError) as error:
        raise LessonError(say("Part {}: {}", number, error.message)) from None


def _read_question(table: dict[str, str]) -> Question:
    kind = KINDS.get(table.get("ask", ""))
    if kind is None:
        raise LessonError(say("`ask` must be one of {}.", ", ".join(KINDS)))
    values = {name: table[key] for key, name in _keys_of(kind).items() if key in table}
    if "sample" in table:
        if table["sample"] not in samples():
            raise LessonError(say("`sample` must be one of {}.", ", ".join(samples())))
        values["xml"] = samples()[table["sample"]].without_heading
    question = kind(**values)
    question.check()
    if question.about and question.about not in question.analysis.by_label:
        raise LessonError(say("The text has no units `{}`.", question.about))
    return question


def _filled(text: str, question: Question) -> str:
    """Replace each `{fact:units}` by what the engine finds."""

    def fact(match: re.Match[str]) -> str:
        units = question.analysis.by_label.get(match[2])
        if units is None or units.value is None or not units.value.scale.is_real:
            raise LessonError(say("The text has no units `{}` that can be reduced.", match[2]))
        facts = {
            "scale": number_text(units.value.scale),
            "bases": bases_text(units.value.bases),
            "tuples": tuples_text(units.value.bases),
            "value": quantity_text(units.value),
            "equals": equals_text(units.name, units.value),
            "generation": str(units.generation),
            "known": str(known_as(units.name, units.value) or quantity_text(units.value)).lower(),
        }
        if match[1] not in facts:
            raise LessonError(say("`{}` is not one of {}.", match[1], ", ".join(facts)))
        return str(facts[match[1]])

    return _PLACEHOLDER.sub(fact, text.strip())
