"""Which stretches of a listing take which colour, in any notation."""

import re
from collections.abc import Iterator

from explorer.cellml.notations.notation import CELLML_TEXT, NOTATIONS
from explorer.cellml.notations.recognising import notation_of
from explorer.cellml.notations.text.vocabulary import CONSTANTS, FUNCTIONS, KEYWORDS

# Each notation's words for the three attributes that have a colour of their own.
ROLES = {
    notation.spelling(role): role
    for notation in NOTATIONS
    for role in ("prefix", "exponent", "multiplier")
}
_XML_TOKEN = re.compile(
    r"(?P<comment><!--.*?(?:-->|\Z))|(?P<tag></?[\w:.-]++|/?>)"
    r"""|(?P<attribute>(?<![\w:.-])[\w:.-]++)=(?P<value>"[^"<\n]*+"|'[^'<\n]*+')""",
    re.S,
)
_TEXT_TOKEN = re.compile(
    r"(?P<comment>//[^\n]*+|/\*.*?(?:\*/|\Z))"
    r'|(?P<value>"[^"\n]*+"|(?<=[0-9.])\{\w*+\})'
    r"|(?P<key>pref|expo|mult|off|init|pub|priv)\s*+:[^,;{}\n]*+"
    r"|(?P<word>\w++)",
    re.S,
)

# Where it starts, where it ends, and its style.
Stretch = tuple[int, int, str]


def coloured_stretches(text: str) -> Iterator[Stretch]:
    return _of_text(text) if notation_of(text) is CELLML_TEXT else _of_xml(text)


def _of_xml(text: str) -> Iterator[Stretch]:
    for token in _XML_TOKEN.finditer(text):
        if token["attribute"] in ROLES:
            yield *token.span(), ROLES[token["attribute"]]
        elif token["attribute"]:
            yield token.start(), token.start("value"), "attribute"
            yield *token.span("value"), "value"
        else:
            yield *token.span(), token.lastgroup or ""


def _of_text(text: str) -> Iterator[Stretch]:
    for token in _TEXT_TOKEN.finditer(text):
        word = token["word"]
        if token["key"]:
            yield *token.span(), ROLES.get(token["key"], "attribute")
        elif word is None:
            yield *token.span(), token.lastgroup or ""
        elif word in KEYWORDS or word in FUNCTIONS or word in CONSTANTS:
            yield *token.span(), "tag"
