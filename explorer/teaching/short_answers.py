"""Reads an answer that is a yes, a no or a whole number, among the words that go with them."""

import re
from collections.abc import Collection

from explorer.algebra.numbers import DASHES

_WORD = re.compile(r"(?<![\w.])-?[0-9]+(?:[.,][0-9]+)?|[0-9]+|[^\W\d]+(?:'[a-z]+)?|[<>=+/?]")
_CLAUSE_END = re.compile(r"[,.;:!(]|\s-\s|\b(?:because|since|as)\b")

_COUNTING = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_ORDER = ("zeroth", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_NUMBER_WORDS = {word: n for words in (_COUNTING, _ORDER) for n, word in enumerate(words)}
_AROUND_A_NUMBER = frozenset(
    "i think it it's its is in on at the a number no nr answer st nd rd th = ?".split()  # noqa: SIM905
)

_YES = {"yes", "y", "yeah", "yep", "yup", "true"}
_NO = {"no", "n", "nope", "nah", "false"}
_AGREEING = {"balance", "balances", "balanced", "match", "matches", "consistent", "do", "does"}
_DENYING = {"not", "don't", "dont", "doesn't", "doesnt", "aren't", "isn't"}
_DENYING |= {"unbalanced", "imbalanced", "inconsistent"}
_AROUND_A_YES = frozenset(
    "i think so it it's its they they're the units equation sides both is are ?".split()  # noqa: SIM905
)
_DOUBTING = {"maybe", "perhaps", "sure", "unsure", "idea", "clue", "know", "or", "guess"}


def _words(text: str) -> list[str]:
    return _WORD.findall(text.translate(DASHES).lower().replace("’", "'"))


def _clauses(answer: str) -> list[list[str]]:
    """A decimal point or comma ends no clause."""
    text = re.sub(r"(?<=\d)[.,](?=\d)", "/", answer.translate(DASHES).lower())
    return [words for part in _CLAUSE_END.split(text) if (words := _words(part))]


def read_whole_number(answer: str, nouns: Collection[str]) -> int | None:
    """`3`, `line 3`, `the third line`, `line 3, because…`. None unless one number is given."""
    clauses = _clauses(answer)
    for place, words in enumerate(clauses):
        rest = [word for word in words if word not in _AROUND_A_NUMBER and word not in nouns]
        if not rest:
            continue
        reasons = [word for clause in clauses[place + 1 :] for word in clause]
        if len(rest) > 1 or _offers_another(reasons, nouns):
            return None
        is_digits = rest[0].removeprefix("-").isdigit() and rest[0].isascii() and len(rest[0]) < 10
        return int(rest[0]) if is_digits else _NUMBER_WORDS.get(rest[0])
    return None


def _offers_another(words: list[str], nouns: Collection[str]) -> bool:
    """Whether what follows a number goes on to list more, and gives no reason."""
    others = [word for word in words if word not in (*nouns, "and", "or", "maybe")]
    return bool(others) and others[0].isdigit()


def read_yes_or_no(answer: str) -> bool | None:
    """`Yes`, `no, they differ`, `it doesn't balance`. None for doubt, or for both."""
    clauses = _clauses(answer)
    if not clauses or _DOUBTING.intersection(_words(answer)):
        return None
    first = _stance(clauses[0])
    contradicted = any(_stance(clause) not in (first, None) for clause in clauses[1:])
    return None if contradicted else first


def _stance(words: list[str]) -> bool | None:
    said = set(words) - _AROUND_A_YES
    denies = bool(said & _DENYING)
    if said & _YES:
        return None if said & _NO or denies else True
    if words[0] in _NO or (said and said <= _NO):
        return False
    if said and said <= _AGREEING | _DENYING:
        return not denies
    return None
