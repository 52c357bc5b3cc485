"""The opening words of each kind of `def`, as far as its `as` or `for`."""

from collections.abc import Callable

from explorer.cellml.notations.text.cursor import Cursor, UnreadableError
from explorer.cellml.notations.text.mistakes import (
    LOST_PUNCTUATION,
    UNREADABLE_STATEMENT,
    WRONG_KEYWORD,
)
from explorer.cellml.notations.text.parts import Part, Setting
from explorer.cellml.notations.text.scanner import QUOTES
from explorer.cellml.notations.text.statements import check_name, read_pair
from explorer.cellml.notations.text.vocabulary import RESERVED, STRUCTURE
from explorer.findings import Span, replacing
from explorer.wording.sentences import say


def guess_kind(cursor: Cursor) -> str:
    """After a `def` that does not say what it defines: what follows may tell."""
    kind = {"using": "import", "between": "map", "as": "group"}.get(cursor.next.text)
    if cursor.ahead(1).text == "as":
        kind = {"unit": "unit", "base": "unit", "var": "comp"}.get(cursor.ahead(2).text)
        if cursor.ahead(2).text == "def" and cursor.index == 1:
            kind = "model"
    if kind is None:
        raise cursor.unreadable("`unit`, `comp`, `model`, `import`, `group` or `map`")
    cursor.insert_before(WRONG_KEYWORD, f"{kind} ")
    return kind


def read_heading(cursor: Cursor, kind: str, block: Part) -> bool:
    """Whether it could be read. If not, the cursor is left where the block's content starts."""
    try:
        cursor.identifier(block)
        _HEADINGS.get(kind, _read_name)(cursor, block)
    except UnreadableError as error:
        cursor.report(UNREADABLE_STATEMENT, error.span, error.message, None)
        while not cursor.next.starts_line and cursor.take().text not in ("as", "for"):
            pass
        return False
    return True


def read_base_unit(cursor: Cursor, definition: Part) -> bool:
    """`base unit;`, which takes the place of a body and its `enddef`."""
    is_meant = cursor.ahead(1).text in ("unit", "units", ";") and cursor.next.text not in STRUCTURE
    if not ((is_meant or cursor.next.text == "base") and cursor.keyword("base")):
        return False
    if not cursor.keyword("unit"):
        cursor.insert(WRONG_KEYWORD, " unit", say("The word `unit` is needed after `base`."))
    cursor.expect(";", "at the end of this statement")
    definition.settings["base_units"] = Setting("yes")
    definition.end = definition.head_end = cursor.last.end
    return True


def _read_name(cursor: Cursor, block: Part) -> None:
    """All that stands before `as` is taken for the name, so that `m/s` gets advice on names."""
    count = cursor.count_until(lambda token: token.text in STRUCTURE or token.text == ";")
    is_whole = count and cursor.ahead(count).text == "as"
    name = block.settings["name"] = cursor.take_run(count) if is_whole else cursor.name()
    if block.name == "units":
        cursor.check_free(name, RESERVED)  # The reader of definitions judges the rest.
    else:
        check_name(cursor, name)
    cursor.expect_word("as")


def _read_import(cursor: Cursor, block: Part) -> None:
    if cursor.next.kind == "string":
        cursor.insert_before(WRONG_KEYWORD, "using ")
    else:
        cursor.expect_word("using")
    if cursor.next.kind == "string":
        token = cursor.take()
        href = Setting(token.text[1:-1], Span(token.start + 1, token.end - 1))
    else:
        href = _unquoted(cursor)
    block.settings["xlink:href"] = href
    cursor.expect_word("for")


def _unquoted(cursor: Cursor) -> Setting:
    count = cursor.count_until(lambda token: token.text == "for")
    if not count or cursor.ahead(count).text != "for":
        raise cursor.unreadable("a file’s name in straight double quotes")
    typed = cursor.take_run(count)
    assert typed.span
    href = typed.value.strip(QUOTES)
    fix = replacing(typed.span, f'"{href}"', say("Put it in quotes"), certain='"' not in href)
    message = say("A file’s name needs a straight double quote at each end.")
    cursor.report(LOST_PUNCTUATION, typed.span, message, fix)
    return typed._replace(value=href)


def _read_group(cursor: Cursor, block: Part) -> None:
    if cursor.next.text in ("encapsulation", "containment"):
        cursor.insert_before(WRONG_KEYWORD, "as ")
    else:
        cursor.expect_word("as")
    while True:
        if not (relationship := cursor.keyword("encapsulation", "containment")):
            raise cursor.unreadable("`encapsulation` or `containment`")
        part = cursor.begin("relationship_ref")
        part.settings["relationship"] = Setting(relationship, cursor.last.span)
        block.children.append(part)
        cursor.identifier(part)
        is_named = cursor.next.kind == "word" and cursor.ahead(1).text in ("and", "for")
        if relationship == "containment" and is_named:
            check_name(cursor, part.settings.setdefault("name", cursor.name()))
        if not cursor.accept("and"):
            break
    cursor.expect_word("for")


def _read_map(cursor: Cursor, block: Part) -> None:
    cursor.expect_word("between")
    ends = cursor.begin("map_components")
    read_pair(cursor, ends, "component")
    block.children.append(ends)
    cursor.expect_word("for")


_HEADINGS: dict[str, Callable[[Cursor, Part], None]] = {
    "import": _read_import,
    "group": _read_group,
    "map": _read_map,
}
