"""Matches end tags to start tags, using what CellML allows inside what."""

import re
from collections import Counter
from dataclasses import dataclass

from explorer import limits
from explorer.cellml.operators import WITHOUT_CONTENT
from explorer.cellml.xml.elements import CELLML_ELEMENTS, CHILDREN
from explorer.cellml.xml.repair.slips import Slips, insert
from explorer.cellml.xml.repair.tags import StartTag
from explorer.findings import Edit, Span
from explorer.mistakes.size import too_deep
from explorer.mistakes.syntax import WELL_FORMED, kind_of_slip
from explorer.wording.sentences import code, say

LEFT_OPEN = kind_of_slip(
    "A tag left open",
    "Every element must end. One with nothing inside ends itself with `/>`; any other needs an "
    "end tag such as `</units>`.",
    "3.1",
    WELL_FORMED.replace("/>", ">"),
)
WRONG_END_TAG = kind_of_slip(
    "The wrong end tag",
    "An end tag must repeat the name of the element that it ends, letter for letter.",
    "3",
    WELL_FORMED.replace("</units>", "</unit>"),
)

_LEAVES = {name for name in CELLML_ELEMENTS if not CHILDREN[name]}
_CELLML = CELLML_ELEMENTS | {"math"}
_MATHS = {"apply", "piecewise", "piece", "otherwise", "bvar", "degree", "logbase"}
_TOKENS = {"ci", "cn"}
_TAG = re.compile(r"<(/?)([\w:.-]++)([^<>]*+)")
_NEXT_TAG = re.compile(r"(?:[^<]{1,400}+|<!--.{0,400}?-->){0,5}+<(/?[\w:.-]++)", re.S)


@dataclass
class _Open:
    tag: StartTag
    # The name that nesting goes by: a `<units units=…>` counts as the `unit` it was meant to be.
    role: str
    is_empty: bool = True


class Nesting:
    def __init__(self, slips: Slips) -> None:
        self._slips = slips
        self._source = slips.source
        self._open: list[_Open] = []
        self._open_names: Counter[str] = Counter()
        self._content_end = 0
        self._just_self_closed = ""
        # Start tags less end tags: it tells a wrong end tag from a missing one.
        self._unclosed: Counter[str] = Counter()
        for tag in _TAG.finditer(slips.text):
            self._unclosed[tag[2]] += -1 if tag[1] else not tag[3].endswith("/")

    @property
    def depth(self) -> int:
        return len(self._open)

    @property
    def role(self) -> str:
        return self._open[-1].role if self._open else ""

    @property
    def expects_elements(self) -> bool:
        return not self._open or self.role in _CELLML

    def stays_empty(self, tag: StartTag) -> bool:
        role, following = self._role_of(tag), self._next_tag(tag.end)
        if following == f"/{tag.name}" and (role != "unit" or tag.name.endswith("unit")):
            return False
        return role in _LEAVES or role in WITHOUT_CONTENT

    def is_meant_to_end(self, name: str) -> bool:
        """For a bare `<units>`, which inside an unclosed `units` has only lost its slash."""
        needs_attributes = name in ("model", "units", "component", "import")
        if needs_attributes and self._open_names[name] and self._unclosed[name] > 1:
            self._unclosed[name] -= 2
            return True
        return False

    def saw_content(self, end: int, is_text: bool = False) -> None:
        if not is_text or not self.expects_elements:
            self._content_end = end

    def make_room(self, tag: StartTag) -> None:
        """Close whatever cannot hold the element that starts here."""
        role = self._role_of(tag)
        if self.role in WITHOUT_CONTENT or (self.role in _TOKENS and role in _MATHS | _TOKENS):
            self._close_missing()
        self._close_by_indent(tag.start, ending=False)
        if role not in _CELLML:
            return
        count = 0
        for element in reversed(self._open[-30:]):
            if role in CHILDREN.get(element.role, ()):
                break
            count += 1
            if element.role not in _CELLML and element.role not in _MATHS:
                return
        else:
            if self._open_names["model"] or (role not in CHILDREN["model"] and role != self.role):
                return
        for _ in range(count):
            self._close_missing()

    def start(self, tag: StartTag) -> None:
        role = self._role_of(tag)
        if self._open:
            self._open[-1].is_empty = False
        self._content_end = tag.end
        self._just_self_closed = tag.name if tag.self_closed else ""
        if tag.self_closed:
            return
        if self.depth >= limits.XML_DEPTH:
            raise too_deep(tag.start)
        self._open.append(_Open(tag, role))
        self._open_names[tag.name] += 1

    def end(self, name: str, span: Span, name_span: Span) -> bool:
        """Take an end tag. False means that it ends nothing, and is to be removed."""
        self._close_by_indent(span.start, ending=True)
        if self._is_stray(name, span):
            message = say("`{}` ends nothing: no `{}` is open here.", f"</{name}>", name)
            edit = Edit(*span, "")
            certain = not self._open or name == self._just_self_closed
            self._slips.add(WRONG_END_TAG, message, say("Remove it"), edit, certain=certain)
            return False
        if self._is_misnamed(name, span):
            self._rename(name, span, name_span)
        else:
            while self._open[-1].tag.name != name:
                self._close_missing()
        self._pop()
        self._content_end, self._just_self_closed = span.end, ""
        return True

    def finish(self) -> None:
        while self._open:
            self._close_missing(at_end=True)

    def end_tags(self) -> str:
        return "".join(f"</{element.tag.name}>" for element in reversed(self._open))

    def _role_of(self, tag: StartTag) -> str:
        local = tag.name.rpartition(":")[2].lower()
        named, refers = "name" in tag.attributes, "units" in tag.attributes
        if local == "units" and refers and not named:
            return "unit"
        if local == "unit" and named and not refers:
            return "units"
        foreign = ":" in tag.name or "xmlns" in tag.attributes
        if self.role in ("units", "unit") and local not in _CELLML and not foreign:
            return "unit"
        return local

    def _next_tag(self, position: int) -> str:
        following = _NEXT_TAG.match(self._source.text, position)
        return following[1] if following else ""

    def _is_stray(self, name: str, span: Span) -> bool:
        if not self._open:
            return True
        if self._open_names[name]:
            return False
        following, top = self._next_tag(span.end), self._open[-1].tag.name
        if name == self._just_self_closed and following in (name, f"/{top}"):
            return True
        return following == f"/{top}" and self._unclosed[top] <= 0

    def _is_misnamed(self, name: str, span: Span) -> bool:
        top = self._open[-1]
        if top.tag.name == name:
            return False
        if not self._open_names[name]:
            return True
        if top.role in _LEAVES and self._source.line(span.start) != self._source.line(top.tag.end):
            return False
        return self._unclosed[name] < 0 < self._unclosed[top.tag.name]

    def _rename(self, name: str, span: Span, name_span: Span) -> None:
        top = self._open[-1]
        right = top.tag.name
        self._unclosed[name] += 1
        self._unclosed[right] -= 1
        line = self._source.line(top.tag.start)
        if name in _CELLML and (right not in _CELLML or top.role == name) and ":" not in right:
            message = say("This starts as `{}` but ends as `{}`.", right, name)
            span = Span(top.tag.name_end - len(right), top.tag.name_end)
            self._slips.add(WRONG_END_TAG, message, say("Write `{}`", name), Edit(*span, name))
            return
        end_tag = code(f"</{right}>")
        message = say(
            "`{}` cannot end the `{}` of line {}. Write {}.", f"</{name}>", right, line, end_tag
        )
        edit = Edit(*name_span, right)
        self._slips.add(WRONG_END_TAG, message, say("Write {}", end_tag), edit, span=span)

    def _close_by_indent(self, position: int, ending: bool) -> None:
        """Every `</apply>` looks alike, so only the layout can tell which one is missing."""
        if self.role not in _MATHS or self._unclosed[self._open[-1].tag.name] <= 0:
            return
        here, opened = self._source.indent(position), self._source.indent(self._open[-1].tag.start)
        if here is not None and opened and len(here) + ending <= len(opened):
            self._close_missing()

    def _close_missing(self, at_end: bool = False) -> None:
        element = self._pop()
        tag, role, text = element.tag, element.role, self._source.text
        self._unclosed[tag.name] -= 1
        name, span = code(tag.name), Span(tag.start, tag.end)
        childless = role in _CELLML or role in WITHOUT_CONTENT
        if element.is_empty and childless and text[tag.end - 1] == ">":
            # An empty `units` at the very end is more likely unfinished than a base unit.
            certain = not (at_end and role == "units")
            message = say(
                "This {} is never closed. With nothing inside, it must end with `/>`.", name
            )
            edit = insert(tag.end - 1, "/")
            self._slips.add(LEFT_OPEN, message, say("Write `/>`"), edit, span=span, certain=certain)
            return
        indent = None if role in _TOKENS else self._source.indent(tag.start)
        ending = f"</{tag.name}>"
        on_own_line = "" if indent is None else self._source.newline + indent
        self._slips.add(
            LEFT_OPEN,
            say("This {} is never closed. End it with `{}`.", name, ending),
            say("Add `{}`", ending),
            insert(self._content_end, on_own_line + ending),
            span=span,
            certain=role not in _MATHS,
        )

    def _pop(self) -> _Open:
        element = self._open.pop()
        self._open_names[element.tag.name] -= 1
        return element
