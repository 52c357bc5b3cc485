"""A button that copies a text. `assets/copying.js` makes it work."""

from html import escape
from urllib.parse import quote

from explorer.render.markup import text_html


def copy_button(text: str, label: str = "Copy", name: str = "") -> str:
    """`name` tells one of several such buttons from the others, for a screen reader."""
    # Streamlit's sanitiser drops an attribute that holds `/>` or `-->`, even escaped.
    packed = quote(text, errors="replace")
    return (
        f'<button type="button" class="ux-button ux-copy" data-copy="{packed}" '
        f'data-label="{escape(label)}" aria-label="{escape(name or label)}" aria-live="polite">'
        f"{text_html(label)}</button>"
    )
