"""A button that is one of a set, and says whether it is the chosen one."""

import json
from html import escape


def toggle(html: str, style: str, pressed: bool, **message: object) -> str:
    return (
        f'<button type="button" class="{style}" aria-pressed="{json.dumps(pressed)}" '
        f'data-action="{escape(json.dumps(message))}">{html}</button>'
    )
