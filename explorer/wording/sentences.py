"""Sentences that quote what the user typed."""

import re

_LONGEST_QUOTE = 100
# In a sentence, backticks quote and a caret raises. These stand for the ones that a user typed.
_TYPED_BACKTICK = "\x00"
_TYPED_CARET = "\x01"
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """One line that no terminal, file format or encoder trips over."""
    return _UNPRINTABLE.sub("\ufffd", text.replace("\t", " "))


def shorten(text: str, length: int = _LONGEST_QUOTE) -> str:
    return printable(text if len(text) <= length else text[: length - 1] + "…")


def inline(text: str, length: int = _LONGEST_QUOTE) -> str:
    """The user's own text, made safe to stand in a sentence."""
    return shorten(text, length).replace("`", _TYPED_BACKTICK).replace("^", _TYPED_CARET)


def code(text: str, length: int = _LONGEST_QUOTE) -> str:
    """The user's own text, quoted inside a sentence."""
    return f"`{inline(text, length)}`"


def plain(sentence: str) -> str:
    """A sentence built with `inline` or `code`, for a terminal or a file."""
    return sentence.replace(_TYPED_BACKTICK, "`").replace(_TYPED_CARET, "^")


def listed(items: list[str], most: int = 6, last: str = "and") -> str:
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
