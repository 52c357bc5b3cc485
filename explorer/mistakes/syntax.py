"""The kinds of slip that stop a text from being well-formed XML. cellml.repair finds them."""

from explorer.findings import Mistake

_RIGHT = '<units name="mV">\n  <unit units="volt" prefix="milli"/>\n</units>'


def _slip(title: str, why: str, section: str, wrong: str, right: str = _RIGHT) -> Mistake:
    return Mistake("xml-syntax", title, why, f"XML 1.0, section {section}", wrong, right)


LEFT_OPEN = _slip(
    "A tag left open",
    "Every element must end. One with nothing inside ends itself with `/>`; any other needs an "
    "end tag such as `</units>`.",
    "3.1",
    _RIGHT.replace("/>", ">"),
)
WRONG_END_TAG = _slip(
    "The wrong end tag",
    "An end tag must repeat the name of the element that it ends, letter for letter.",
    "3",
    _RIGHT.replace("</units>", "</unit>"),
)
BROKEN_TAG = _slip(
    "A damaged tag",
    'A tag is `<`, a name, any attributes written as `name="value"`, then `>` or `/>`.',
    "3.1",
    _RIGHT.replace("/>", "/"),
)
MISSING_QUOTE = _slip(
    "A missing quote",
    "Every value needs a quote at both ends, numbers too, and the two must match.",
    "3.1",
    _RIGHT.replace('milli"', "milli"),
)
CURLY_QUOTES = _slip(
    "Curly quotes",
    "Word processors and slides turn straight quotes into curly ones. XML only knows the "
    "straight kind.",
    "3.1",
    _RIGHT.replace('"volt"', "“volt”"),
)
SPACING = _slip(
    "A missing or special space",
    "Ordinary spaces separate the parts of a tag. Web pages often use no-break spaces, which "
    "look the same but do not count.",
    "2.3",
    _RIGHT.replace('" prefix', '"prefix'),
)
BROKEN_COMMENT = _slip(
    "A damaged comment",
    "A comment runs from `<!--` to `-->` and may not hold `--`. Left open, it swallows "
    "everything after it.",
    "2.5",
    f"<!-- a thousandth of a volt >\n{_RIGHT}",
    f"<!-- a thousandth of a volt -->\n{_RIGHT}",
)
SPECIAL_CHARACTER = _slip(
    "A character that XML reserves",
    "`&` and `<` start markup, so text must spell them `&amp;` and `&lt;`. Control characters "
    "are not allowed at all.",
    "2.4",
    _RIGHT.replace('"mV"', '"mV" id="R&D"'),
    _RIGHT.replace('"mV"', '"mV" id="R&amp;D"'),
)
CUT_OFF = _slip(
    "Text cut off",
    "The text stops in the middle of something. Part of it was probably left out when copying.",
    "2.1",
    _RIGHT[:34],
)
DECLARATION = _slip(
    "A misplaced declaration",
    "The `<?xml … ?>` line is optional, but it must be the very first thing in the file.",
    "2.8",
    f'\n<?xml version="1.0"?>\n{_RIGHT}',
    f'<?xml version="1.0"?>\n{_RIGHT}',
)
NOT_XML = _slip(
    "Words around the XML",
    "Sentences, `...` and Markdown fences get copied along with an example, but are not XML. "
    "Words that you want to keep go in a comment.",
    "2.1",
    f"Here is a millivolt:\n{_RIGHT}",
    f"<!-- Here is a millivolt: -->\n{_RIGHT}",
)
UNDECLARED_PREFIX = Mistake(
    code="xml-syntax",
    title="An undeclared namespace",
    why="In a name such as `xlink:href`, the part before the colon must be declared with `xmlns`.",
    rule="Namespaces in XML 1.0, section 5",
    wrong='<model name="m">\n  <import xlink:href="other.cellml"/>\n</model>',
    right='<model name="m" xmlns:xlink="http://www.w3.org/1999/xlink">\n'
    '  <import xlink:href="other.cellml"/>\n</model>',
)
ENTITY = Mistake(
    code="entity-not-expanded",
    title="An entity",
    why="An entity can stand for a huge text or another file, so the explorer never expands one.",
    rule="A limit of the explorer, not a rule of CellML",
    wrong='<!DOCTYPE units [<!ENTITY me "mine">]>\n<units name="egg" id="&me;"/>',
    right='<units name="egg" id="mine"/>',
    severity="warning",
)
