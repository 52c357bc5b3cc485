"""The list of a model's equations."""

from collections import defaultdict

from explorer.analysis import Analysis
from explorer.equations.balance import Equation, Status
from explorer.equations.clash_words import subject_of
from explorer.render.markup import action, text_html
from explorer.wording.sentences import (
    shorten,
)

STATUSES: dict[Status, str] = {"unbalanced": "✕", "unchecked": "?", "balanced": "✓"}
_MOST_LISTED = 1000


def in_reading_order(equations: list[Equation]) -> list[int]:
    order = list(STATUSES)
    return sorted(range(len(equations)), key=lambda index: order.index(equations[index].status))


def equation_list(analysis: Analysis, chosen: int) -> str:
    """By component, with the unbalanced first."""
    groups = defaultdict(list)
    for index in in_reading_order(analysis.equations)[:_MOST_LISTED]:
        equation = analysis.equations[index]
        status = equation.status
        html = (
            f'<span class="ux-status ux-{status}" role="img" aria-label="{status}">'
            f"{STATUSES[status]}</span> {text_html(shorten(subject_of(equation.node), 40))}"
        )
        style = "ux-choice" + " ux-chosen" * (index == chosen)
        button = action(html, style, do="select", view="equations", label=str(index))
        groups[equation.component.name].append(f"<li>{button}</li>")
    lists = "".join(
        f"<h2>{text_html(shorten(name or 'Equations', 60))}</h2><ul>{''.join(items)}</ul>"
        for name, items in groups.items()
    )
    hidden = len(analysis.equations[_MOST_LISTED:])
    more = f'<p class="ux-muted">… and {hidden:,} more.</p>' if hidden else ""
    return f'<nav class="ux-card ux-equations" aria-label="Equations">{lists}{more}</nav>'
