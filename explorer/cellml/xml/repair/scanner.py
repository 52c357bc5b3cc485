"""One pass over the text, handing each piece of markup to the part that can mend it."""

import re

from explorer.cellml.xml.repair import comments
from explorer.cellml.xml.repair.characters import mend_characters
from explorer.cellml.xml.repair.declarations import read_declaration
from explorer.cellml.xml.repair.nesting import WRONG_END_TAG, Nesting
from explorer.cellml.xml.repair.prose import NOT_XML, TAG_WITHOUT_BRACKET, stray_text
from explorer.cellml.xml.repair.slips import CutOffError, Slips, insert
from explorer.cellml.xml.repair.tags import (
    BROKEN_TAG,
    NAME,
    SPACING,
    StartTag,
    read_start_tag,
    skip_gap,
)
from explorer.cellml.xml.repair.values import GAP
from explorer.findings import Edit, Finding, Mistake, Span
from explorer.mistakes.syntax import WELL_FORMED, kind_of_slip
from explorer.wording.sentences import code, say

CUT_OFF = kind_of_slip(
    "Text cut off",
    "The text stops in the middle of something. Part of it was probably left out when copying.",
    "2.1",
    WELL_FORMED[:34],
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

_SPACED_TAG = re.compile(r"<[ \t\u00a0]{1,9}(?=/?(?:units?|model|component|variable|import)\b)")
_END_TAG_REST = re.compile(r"[^<>\r\n]{0,200}+>")
_STARTS_MARKUP = re.compile(r"<(?:[!?]|--|/?[^\W\d])")
_WITH_ATTRIBUTES = re.compile(r"<(?:!--|\?xml|[\w:]++\s[^<>=]{0,80}+=)")
_DECLARED = re.compile(r"xmlns:([\w.-]++)")


def find_slips(text: str, usual: dict[str, str], given: dict[str, str]) -> list[Finding]:
    """`usual` are the namespaces that a fix may declare, and `given` need no declaration."""
    return _Scanner(text, usual, given).scan()


class _Scanner:
    def __init__(self, text: str, usual: dict[str, str], given: dict[str, str]) -> None:
        self._text = text
        self._slips = Slips(text)
        self._nesting = Nesting(self._slips)
        self._usual = usual
        self._declared = {"xml", "xmlns", *given, *_DECLARED.findall(text)}
        self._outermost: StartTag | None = None
        self._has_cdata_end = True

    def scan(self) -> list[Finding]:
        position = 0
        while position < len(self._text):
            start = self._next_markup(position)
            headless = self._nesting.expects_elements and TAG_WITHOUT_BRACKET.search(
                self._text, position, start
            )
            start = headless.start(1) if headless else start
            self._read_text(position, start)
            if start == len(self._text):
                break
            first_slip = len(self._slips.found)
            try:
                position = self._read_headless(start) if headless else self._read_markup(start)
            except CutOffError:
                del self._slips.found[first_slip:]
                self._cut_off(start)
                return self._slips.found
        self._nesting.finish()
        return self._slips.found

    def _next_markup(self, position: int) -> int:
        """Outside all elements, a tag that a sentence mentions is part of the sentence."""
        start = self._text.find("<", position)
        while start >= 0 and not self._nesting.depth:
            before = self._text[max(position, start - 80) : start].rpartition("\n")[2]
            if not _is_mention(self._text, start, before.rpartition("\r")[2]):
                break
            start = self._text.find("<", start + 1)
        return len(self._text) if start < 0 else start

    def _read_text(self, start: int, end: int) -> None:
        words = self._text[start:end].rstrip(" \t\r\n")
        if not words:
            return
        if self._nesting.depth:
            mend_characters(self._slips, start, end)
            self._nesting.saw_content(start + len(words), is_text=True)
        else:
            for finding in stray_text(self._slips.source, Span(start, end), NOT_XML):
                self._slips.keep(finding)

    def _read_markup(self, start: int) -> int:
        text = self._text
        if opening := comments.OPENING.match(text, start):
            end = comments.read_comment(self._slips, opening)
            if self._slips.source.indent(start) is None:
                self._nesting.saw_content(end)
            return end
        if text.startswith(("<?", "<!"), start):
            return self._read_special(start)
        if spaced := _SPACED_TAG.match(text, start):
            edit = Edit(start + 1, spaced.end(), "")
            self._slips.add(SPACING, say("No space may follow `<`."), say("Remove the space"), edit)
        return self._read_tag(start, spaced.end() if spaced else start + 1)

    def _read_headless(self, start: int) -> int:
        return self._read_tag(start, start)

    def _read_tag(self, start: int, inside: int) -> int:
        is_end = self._text.startswith(("/", "\\"), inside)
        gap = GAP.match(self._text, inside + 1) if is_end else None
        name = NAME.match(self._text, gap.end() if gap else inside)
        if not name:
            return self._read_bare_bracket(start)
        if is_end:
            return self._read_end_tag(start, inside, name)
        if self._text.startswith(">", name.end()) and self._nesting.is_meant_to_end(name.group()):
            self._nesting.end(name.group(), Span(start, name.end() + 1), Span(*name.span()))
            self._mend_slash(insert(inside, "/"), name.group())
            return name.end() + 1
        first_slip = len(self._slips.found)
        self._check_bracket(start, inside)
        tag = read_start_tag(self._slips, start, name, self._nesting.stays_empty)
        # End tags that go before this tag must be inserted before its own `<`.
        own_slips = self._slips.found[first_slip:]
        del self._slips.found[first_slip:]
        self._nesting.make_room(tag)
        self._slips.found += _all_or_none_certain(own_slips)
        if not self._nesting.depth:
            self._outermost = tag
        self._check_prefixes(tag)
        self._nesting.start(tag)
        return tag.end

    def _mend_slash(self, edit: Edit, name: str) -> None:
        right = code(f"</{name}>")
        message = say("An end tag starts with `</`. Write {}.", right)
        self._slips.add(WRONG_END_TAG, message, say("Write {}", right), edit)

    def _check_bracket(self, start: int, inside: int) -> None:
        if start == inside:
            self._slips.add(
                BROKEN_TAG,
                say("This tag lacks its `<`."),
                say("Add `<`"),
                insert(start, "<"),
            )

    def _read_end_tag(self, start: int, slash: int, name: re.Match[str]) -> int:
        rest = _END_TAG_REST.match(self._text, name.end())
        closing = GAP.match(self._text, name.end())
        assert closing  # It also matches nothing.
        spaced = self._text.startswith(">", closing.end())
        end = closing.end() + 1 if spaced else rest.end() if rest else name.end()
        if not self._nesting.end(name.group(), Span(start, end), Span(*name.span())):
            return end
        self._check_bracket(start, slash)
        if self._text[slash] != "/":
            self._mend_slash(Edit(slash, slash + 1, "/"), name.group())
        right = code(f"</{name.group()}>")
        if name.start() > slash + 1:
            edit = Edit(slash + 1, name.start(), "")
            self._slips.add(SPACING, say("No space may follow `</`."), say("Write {}", right), edit)
        if spaced:
            skip_gap(self._slips, name.end())
        else:
            message = say("An end tag is just its name and `>`. Write {}.", right)
            self._slips.add(BROKEN_TAG, message, say("Write {}", right), Edit(name.end(), end, ">"))
        return end

    def _read_bare_bracket(self, start: int) -> int:
        if not self._nesting.expects_elements:
            mend_characters(self._slips, start, start + 1)
            return start + 1
        end = start + 1 + self._text.startswith("/", start + 1)
        end += self._text.startswith(">", end)
        self._nesting.saw_content(end)
        message = say("This tag has no name. Write one straight after the `<`.")
        self._slips.add(BROKEN_TAG, message, say("Remove it"), Edit(start, end, ""), certain=False)
        return end

    def _read_special(self, start: int) -> int:
        text = self._text
        if self._has_cdata_end and text.startswith("<![CDATA[", start):
            end = text.find("]]>", start)
            if end >= 0:
                mend_characters(self._slips, start, end, markup_allowed=True)
                self._nesting.saw_content(end + 3)
                return end + 3
            self._has_cdata_end = False
        return read_declaration(self._slips, start)

    def _check_prefixes(self, tag: StartTag) -> None:
        for name in (tag.name, *tag.attributes):
            prefix, colon, _ = name.partition(":")
            if not colon or prefix in self._declared:
                continue
            self._declared.add(prefix)
            declaration = f'xmlns:{prefix}="{self._usual.get(prefix, "urn:undeclared")}"'
            self._slips.add(
                UNDECLARED_PREFIX,
                say("`{}` is used but never declared. Add `{}`.", prefix + ":", declaration),
                say("Declare `{}`", prefix),
                insert((self._outermost or tag).name_end, f" {declaration}"),
                span=Span(tag.start, tag.end),
                certain=prefix in self._usual,
            )

    def _cut_off(self, start: int) -> None:
        end = len(self._text.rstrip())
        self._slips.add(
            CUT_OFF,
            say("The text stops in the middle of this tag. Finish it, or paste the rest."),
            say("Remove the unfinished tag"),
            Edit(start, len(self._text), self._nesting.end_tags()),
            span=Span(start, max(start, end)),
            certain=False,
        )


def _all_or_none_certain(slips: list[Finding]) -> list[Finding]:
    """Where part of a tag has to be guessed, the reading of the rest depends on that guess."""
    if all(slip.has_certain_fix for slip in slips):
        return slips
    return [slip._replace(fix=slip.fix and slip.fix._replace(certain=False)) for slip in slips]


def _is_mention(text: str, start: int, before: str) -> bool:
    """`before` is what precedes this `<` on its line."""
    quoted = before.endswith("`") and not before.endswith("``")
    if quoted and (before.strip() != "`" or text.startswith("<unit ", start)):
        return True
    if any(map(str.isalpha, before)):
        return not _WITH_ATTRIBUTES.match(text, start)
    return not (_STARTS_MARKUP.match(text, start) or _SPACED_TAG.match(text, start))
