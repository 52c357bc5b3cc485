"""A widget's label is Markdown, and may hold a teacher's own words."""

import re

_SIGN = re.compile(r"[^\w\s]|_")
_SIGN_IN_WORD = re.compile(r"[^\w\s](?=\S)")


def plain_label(text: str) -> str:
    """Markdown that shows just this text."""
    # A word joiner after a sign stops links and `:emoji:`, which are found after unescaping.
    joined = _SIGN_IN_WORD.sub("\\g<0>\u2060", text)
    return _SIGN.sub(lambda match: f"&#{ord(match[0])};", joined)
