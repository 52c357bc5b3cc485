"""The XML declaration and the DOCTYPE, which are set aside before lxml sees the text."""

import re

from explorer.cellml.xml.entities import disarmed

_SPACE = r"[ \t\r\n]"


def _setting(name: str, value: str) -> str:
    return rf"{_SPACE}+{name}{_SPACE}*={_SPACE}*(?:\"(?:{value})\"|'(?:{value})')"


_VERSION = _setting("version", r"1\.[0-9]+")
_ENCODING = _setting("encoding", "[A-Za-z][A-Za-z0-9._-]*")
_STANDALONE = _setting("standalone", "yes|no")
DECLARATION = re.compile(rf"<\?xml{_VERSION}(?:{_ENCODING})?(?:{_STANDALONE})?{_SPACE}*\?>")

_QUOTED = r"\"[^\"]*+\"|'[^']*+'"
_SUBSET = rf"\[(?:<!--.*?-->|<\?.*?\?>|{_QUOTED}|<(?!!--|\?)|[^\]\"'<]++)*+\]"
_DOCTYPE = re.compile(
    rf"(?:{_SPACE}++|<!--.*?-->|<\?.*?\?>)*+"
    rf"(<!DOCTYPE(?:{_QUOTED}|[^\[<>\"']++)*+(?:{_SUBSET})?{_SPACE}*+>)",
    re.S,
)


def without_doctype(text: str) -> tuple[str, str]:
    """The text, at the same length, with no DOCTYPE and no live entity; and the DOCTYPE."""
    doctype = _DOCTYPE.match(text)
    if not doctype:
        return text, ""
    start, end = doctype.span(1)
    blank = re.sub(r"[^\r\n]", " ", doctype[1])
    return text[:start] + blank + disarmed(text[end:]), doctype[1]


def without_declaration(text: str) -> str:
    declaration = DECLARATION.match(text)
    if not declaration:
        return text
    return re.sub(r"[^\r\n]", " ", declaration.group()) + text[declaration.end() :]


def declare_utf_8(text: str) -> str:
    """Keep the declaration true of a text that is about to be saved as UTF-8."""
    declaration = DECLARATION.match(text)
    if not declaration:
        return text
    stated = re.sub(
        r"(encoding\s*=\s*.)(?!(?i:utf-8)['\"])[\w.-]+", r"\1UTF-8", declaration.group()
    )
    return stated + text[declaration.end() :]
