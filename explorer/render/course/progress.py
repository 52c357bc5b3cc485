"""How far a student has got, as HTML."""

from collections.abc import Iterable

from explorer.teaching.course.attempts import Attempt

STANDINGS = {
    "first": "right first time",
    "second": "right at the second try",
    "shown": "with the answer shown",
    "open": "not done yet",
}
_SYMBOLS = {"first": "✓", "second": "✓", "shown": "–", "open": ""}


def standing_of(attempt: Attempt) -> str:
    if attempt.stage == "right":
        return "second" if attempt.wrong_tries else "first"
    return attempt.stage


def _tile(standing: str) -> str:
    return (
        f'<span class="ux-tile ux-tile-{standing}" aria-hidden="true">{_SYMBOLS[standing]}</span>'
    )


def tiles_html(attempts: Iterable[Attempt]) -> str:
    standings = [standing_of(attempt) for attempt in attempts]
    words = "; ".join(f"part {n}: {STANDINGS[each]}" for n, each in enumerate(standings, 1))
    tiles = "".join(map(_tile, standings))
    return f'<div class="ux-tiles" role="img" aria-label="{words}">{tiles}</div>'


def summary_html(headline: str, attempts: Iterable[Attempt]) -> str:
    """A bar and the count of each standing, which is also the key to the tiles."""
    standings = [standing_of(attempt) for attempt in attempts]
    counts = {standing: standings.count(standing) for standing in STANDINGS}
    bar = "".join(
        f'<span class="ux-tile-{standing}" style="flex: {count}"></span>'
        for standing, count in counts.items()
        if count
    )
    key = "".join(
        f"<li>{_tile(standing)} {count} {STANDINGS[standing]}</li>"
        for standing, count in counts.items()
    )
    return (
        f'<section class="ux-card ux-standing" aria-label="Your progress"><h2>{headline}</h2>'
        f'<div class="ux-standing-bar">{bar}</div><ul>{key}</ul></section>'
    )
