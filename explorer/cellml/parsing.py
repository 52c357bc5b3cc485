"""Text to an XML tree. lxml judges it; only what lxml refuses is repaired."""

import re
from contextlib import suppress
from typing import NamedTuple

from lxml import etree

from explorer import limits
from explorer.cellml.locator import SKIPPED, Locator
from explorer.cellml.namespaces import VERSION_OF, usual_prefixes
from explorer.cellml.prolog import without_declaration, without_doctype
from explorer.cellml.repair import find_slips
from explorer.cellml.repair.nesting import too_deep
from explorer.cellml.source import OffsetMap, Source, apply_edits
from explorer.findings import Finding, RefusalError, Span
from explorer.mistakes import syntax
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    code,
    say,
)

Element = etree._Element

_NOT_ELEMENTS = re.compile(f"<(?:{SKIPPED})", re.S)
_START_TAG = re.compile("<[^/]")
_CELLML_ADDRESS = re.compile("|".join(map(re.escape, VERSION_OF)))
_MODEL_TAG = re.compile(r"<(?:\w++:)?model[\s>]")
_DEFINITION = re.compile(r"<units\s[^<>]*+(?:(?<=/)>|>(?:[^<]++|<unit\s[^<>]*+>)*+</units>)")


class Tree(NamedTuple):
    # An element of our own around the text, so that several fragments make one document.
    root: Element
    places: dict[Element, int]
    locator: Locator
    slips: list[Finding]


def parse(source: Source, version: str) -> Tree:
    brackets = source.text.count("<")
    if brackets > limits.ELEMENTS and brackets - source.text.count("</") > limits.ELEMENTS:
        raise RefusalError(PAST_LIMIT, say("There are more than {:,} elements.", limits.ELEMENTS))
    text, entity = without_doctype(source.text)
    slips = [] if entity is None else [_entity_finding(source, entity)]
    written = _CELLML_ADDRESS.search(text)
    usual = usual_prefixes(VERSION_OF[written.group()] if written else version)
    # A fragment has no `model` on which to declare its prefixes.
    given = {} if _MODEL_TAG.search(text) else usual
    with suppress(etree.XMLSyntaxError):
        tree = _tree(source, text, given, slips)
        # Our wrapper lets through words outside every element, which XML does not.
        if not tree.root.xpath("text()[normalize-space()][1]"):
            return tree
    slips += find_slips(text, usual, given)
    edits = [edit for slip in slips if slip.fix for edit in slip.fix.edits]
    repaired = apply_edits(text, edits)
    try:
        return _tree(source, repaired, given, slips)
    except etree.XMLSyntaxError as error:
        place = OffsetMap(edits).start(_offset_of(error, repaired))
        reason = code(str(error.msg).partition(", line")[0])
        message = say(
            "The XML cannot be read near here: {}. Only whole definitions are shown.", reason
        )
        slips.append(syntax.BROKEN_TAG.found(Span(place, place), message))
    return _tree(source, _sound_definitions(repaired, given), given, slips)


def _tree(source: Source, text: str, given: dict[str, str], slips: list[Finding]) -> Tree:
    text = without_declaration(text)
    root = _parse_wrapped(text, given)
    # With comments and the like blanked out, every `<` that no `/` follows starts an element.
    starts = map(re.Match.start, _START_TAG.finditer(_NOT_ELEMENTS.sub(_blanked, text)))
    places = dict(zip(root.iterdescendants("*"), starts, strict=True))
    edits = [edit for slip in slips if slip.fix for edit in slip.fix.edits]
    return Tree(root, places, Locator(source, text, edits), slips)


def _parse_wrapped(text: str, given: dict[str, str]) -> Element:
    declarations = "".join(f' xmlns:{prefix}="{address}"' for prefix, address in given.items())
    wrapped = f"<pasted{declarations}>\n{text}</pasted>".encode(errors="surrogatepass")
    # huge_tree lifts libxml2's own size limits. Ours have been checked, and no DTD gets this far.
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        huge_tree=True,
        remove_blank_text=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    try:
        return etree.fromstring(wrapped, parser)
    except etree.XMLSyntaxError as error:
        if "Excessive depth" in str(error.msg) and text.count("</") > limits.XML_DEPTH:
            raise too_deep(0) from None
        raise


def _offset_of(error: etree.XMLSyntaxError, text: str) -> int:
    line, column = error.position
    before = text.split("\n")[: max(line - 2, 0)]
    return min(sum(map(len, before)) + len(before) + max(column - 1, 0), len(text))


def _sound_definitions(text: str, given: dict[str, str]) -> str:
    """The last resort: blank out all but the definitions that are well-formed on their own."""
    pieces, position = [], 0
    for definition in _DEFINITION.finditer(re.sub(r"(?s)<!--.*?(?:-->|\Z)", _blanked, text)):
        try:
            _parse_wrapped(definition.group(), given)
        except etree.XMLSyntaxError:
            continue
        pieces += [" " * (definition.start() - position), definition.group()]
        position = definition.end()
    return "".join(pieces)


def _blanked(match: re.Match[str]) -> str:
    return " " * len(match.group())


def _entity_finding(source: Source, start: int) -> Finding:
    span = Span(start, source.text.index(";", start) + 1)
    entity = code(source.text[span.start : span.end])
    return syntax.ENTITY.found(
        span, say("Entities such as {} are not expanded. Write it out.", entity)
    )
