"""Fixes that rename, unwrap, wrap, move or remove a whole element."""

from explorer.cellml.xml.elements import CELLML_ELEMENTS, CHILDREN
from explorer.cellml.xml.namespaces import MATHML, local_name
from explorer.cellml.xml.parsing import Element, Tree
from explorer.findings import Edit, Fix, Span
from explorer.wording.sentences import say

# For an element that lacks its parent: that parent, and the attributes to give it.
_NEW_PARENT = {
    "unit": ("units", 'name="my_units"'),
    "variable": ("component", 'name="my_component"'),
    "math": ("component", 'name="my_component"'),
    "apply": ("math", f'xmlns="{MATHML}"'),
}


class Rearranger:
    def __init__(self, tree: Tree) -> None:
        self._places = tree.places
        self._locator = tree.locator
        self._source = tree.locator.source

    def renaming(self, element: Element, name: str, certain: bool) -> Fix:
        edits = self._locator.renaming(self._places[element], name)
        return Fix(say("Write `{}`", name), edits, certain)

    def removal(self, element: Element) -> Fix:
        edit = self._source.removal(self._span(element))
        return Fix(say("Remove `{}`", local_name(element)), (edit,), certain=False)

    def unwrapping(self, element: Element, certain: bool) -> Fix:
        """It is only a guess where the tags say more than a name, or had to be repaired."""
        text, whole = self._source.text, self._span(element)
        start_tag = self._locator.tag(self._places[element])
        end_tag = Span(max(text.rfind("<", *whole), start_tag.end), whole.end)
        is_closed = text.startswith("</", end_tag.start) and (
            local_name(element) in text[end_tag.start : end_tag.end]
        )
        tags = [start_tag, end_tag] if is_closed else [start_tag]
        is_bare = "=" not in text[start_tag.start : start_tag.end]
        return Fix(
            say("Remove the `{}` tags", local_name(element)),
            tuple(map(self._source.removal, tags)),
            certain and is_bare and is_closed,
        )

    def rehousing(self, element: Element, kind: str, host: str) -> Fix:
        """Move it out to where it can stand, or else give it a parent, or else remove it."""
        for ancestor in element.iterancestors():
            if self._has_room_beside(ancestor, kind):
                return self._moving(element, ancestor)
        parent, attributes = _NEW_PARENT.get(kind, ("", ""))
        if parent not in CHILDREN[host] or host == "import":
            return self.removal(element)
        start, end = self._span(element)
        edits = Edit(start, start, f"<{parent} {attributes}>"), Edit(end, end, f"</{parent}>")
        return Fix(say("Put it inside `{}`", parent), edits, certain=False)

    def _has_room_beside(self, element: Element, kind: str) -> bool:
        parent = element.getparent()
        if parent is None:
            return False
        if parent in self._places:
            host = local_name(parent)
            if kind in CHILDREN["model"]:
                return host == "model"
            return host in CELLML_ELEMENTS and kind in CHILDREN[host]
        return local_name(element) != "model" and kind in CHILDREN["model"]

    def _moving(self, element: Element, before: Element) -> Fix:
        source, span = self._source, self._span(element)
        start = self._locator.offset(self._places[before])
        moved = source.text[span.start : span.end] + source.newline + (source.indent(start) or "")
        return Fix(say("Move it out"), (Edit(start, start, moved), source.removal(span)), False)

    def _span(self, element: Element) -> Span:
        return self._locator.element(self._places[element])
