"""The XML declaration and the DOCTYPE, which are set aside before lxml sees the text."""

import re

_SPACE = r"[ \t\r\n]"


def _setting(name: str, value: str) -> str:
    return rf"{_SPACE}+{name}{_SPACE}*={_SPACE}*(?:\"(?:{value})\"|'(?:{value})')"


_VERSION = _setting("version", r"1\.[0-9]+")
_ENCODING = _setting("encoding", "[A-Za-z][A-Za-z0-9._-]*")
_STANDALONE = _setting("standalone", "yes|no")
DECLARATION = re.compile(rf"<\?xml{_VERSION}(?:{_ENCODING})?(?:{_STANDALONE})?{_SPACE}*\?>")

_QUOTED = r"\"[^\"]*+\"|'[^']*+'"
_SUBSET = rf"\[(?:<!--.*?-->|{_QUOTED}|<(?!!--)|[^\]\"'<]++)*+\]"
_DOCTYPE = re.compile(
    rf"(?:{_SPACE}++|<!--.*?-->|<\?.*?\?>)*+"
    rf"(<!DOCTYPE(?:{_QUOTED}|[^\[<>\"']++)*+(?:{_SUBSET})?{_SPACE}*+>)",
    re.S,
)
ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)(?=[A-Za-z_][\w.-]{0,200};)")
# Takes the place of an entity's ampersand, so that lxml reads the entity as plain text.
_INERT_AMPERSAND = "\uff06"


def without_doctype(text: str) -> tuple[str, int | None]:
    """The text, at the same length, with no DOCTYPE; and where it first used an entity."""
    doctype = _DOCTYPE.match(text) if "<!DOCTYPE" in text else None
    if not doctype:
        return text, None
    start, end = doctype.span(1)
    entity = ENTITY.search(text, end)
    blank = re.sub(r"[^\r\n]", " ", doctype[1])
    rest = ENTITY.sub(_INERT_AMPERSAND, text[end:])
    return text[:start] + blank + rest, entity.start() if entity else None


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
