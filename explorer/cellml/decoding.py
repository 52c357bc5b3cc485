"""Bytes to text. The bytes decide, as a declaration often names an encoding long since changed."""

import codecs

from explorer import limits
from explorer.findings import RefusalError
from explorer.mistakes.formats import refuse_binary
from explorer.mistakes.size import PAST_LIMIT
from explorer.wording.sentences import (
    say,
)

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(source: str | bytes) -> str:
    if len(source) > limits.INPUT_BYTES:
        raise RefusalError(
            PAST_LIMIT,
            say(
                "This is larger than {} MB, the most that can be read. Copy out just the `units` "
                "elements.",
                limits.INPUT_BYTES >> 20,
            ),
        )
    text = source if isinstance(source, str) else _decoded(source)
    return text.lstrip("\ufeff")


def with_line_feeds(text: str) -> str:
    """The editor only has line feeds, and its text and ours must agree offset for offset."""
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding := encoding or _unmarked_utf_16(data[:400]):
        return data.decode(encoding, errors="replace")
    refuse_binary(data)
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _unmarked_utf_16(start: bytes) -> str | None:
    """XML is mostly ASCII, so in UTF-16 nearly every other byte is zero."""
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) <= len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
