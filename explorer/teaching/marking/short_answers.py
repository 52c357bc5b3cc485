"""Reads an answer that is a yes, a no or a whole number, among the words that go with them."""

import re
from collections.abc import Collection

from explorer.algebra.numbers import DASHES
from explorer.simplify.tokens import NUMBER_WORDS

_WORD = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?|\w+(?:'[a-z]+)?|[<>+/^\"]")
_CLAUSE_END = re.compile(r"(?<![0-9])[,.]|[,.](?![0-9])|[;:!(]|\s-\s|\b(?:because|since)\b")
_WHOLE_NUMBER = re.compile(r"(-?[0-9]{1,9})(?:\.0+)?")

_ORDER = ("zeroth", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_VALUE_OF_WORD = {word: n for words in (NUMBER_WORDS, _ORDER) for n, word in enumerate(words)}
_FILLERS = {"i", "think", "so", "it", "it's", "its", "is", "are", "in", "on", "the", "answer"}
_FILLERS |= {"they", "they're", "units", "equation", "sides", "both", "number"}
# With any of these, a number is not being given as the answer.
_HEDGES = {"not", "isn't", "or", "than", "least", "most", "before", "after", "above", "below"}
_HEDGES |= set('<>+/^"')

_YES = {"yes", "y", "yeah", "yep", "yup", "true"}
_NO = {"no", "n", "nope", "nah", "false"}
_AGREEING = {"balance", "balances", "balanced", "match", "matches", "consistent", "do", "does"}
_DENYING = {"not", "don't", "dont", "doesn't", "doesnt", "aren't", "isn't"}
_DENYING |= {"unbalanced", "imbalanced", "inconsistent"}
_DOUBTING = {"maybe", "perhaps", "unsure", "idea", "clue", "know", "guess"}


def _clauses(answer: str) -> list[list[str]]:
    text = answer.translate(DASHES).lower().replace("’", "'")
    return [words for part in _CLAUSE_END.split(text) if (words := _WORD.findall(part))]


def read_whole_number(answer: str, nouns: Collection[str]) -> int | None:
    """`3`, `line 3`, `the third line`, `line 3, because…`. None unless one number is given."""
    clauses = [[_without_noun(word, nouns) for word in words] for words in _clauses(answer)]
    for place, words in enumerate(clauses):
        rest = [word for word in words if word not in _FILLERS and word not in nouns]
        numbers = [word for word in rest if word.lstrip("-")[0].isdigit()]
        if not rest:
            continue
        if _HEDGES.intersection(rest) or _lists_another(clauses[place + 1 :], nouns):
            return None
        if len(numbers) == 1 and (whole := _WHOLE_NUMBER.fullmatch(numbers[0])):
            return int(whole[1])
        return _VALUE_OF_WORD.get(rest[0]) if len(rest) == 1 else None
    return None


def _without_noun(word: str, nouns: Collection[str]) -> str:
    """`line3` gives its number, and a name such as `cm2` does not."""
    letters = word.rstrip("0123456789")
    return word[len(letters) :] if letters in nouns and letters != word else word


def _lists_another(clauses: list[list[str]], nouns: Collection[str]) -> bool:
    """Whether what follows a number is more numbers, and not a reason."""
    joining = (*nouns, "and", "or", "maybe")
    others = [word for words in clauses for word in words if word not in joining]
    return bool(others) and others[0].isdigit()


def read_yes_or_no(answer: str) -> bool | None:
    """`Yes`, `no, they differ`, `it doesn't balance`. None for doubt, or for both."""
    clauses = _clauses(answer)
    words = [word for clause in clauses for word in clause]
    if not words or _DOUBTING.intersection(words) or "not sure" in " ".join(words):
        return None
    first = _stance(clauses[0])
    contradicted = any(_stance(clause) not in (first, None) for clause in clauses[1:])
    return None if contradicted else first


def _stance(words: list[str]) -> bool | None:
    said = set(words) - _FILLERS
    is_yes, is_no = bool(said & _YES), bool(said & (_NO | _DENYING))
    if is_yes and is_no:
        return None
    # `no they differ` gives a reason, but `no way to tell` is no answer.
    gives_reason = words[0] in _YES | _NO and len(words) > 1 and words[1] in _FILLERS
    if gives_reason or (said and said <= _YES | _NO | _AGREEING | _DENYING):
        return not is_no
    return None
