"""The answer, the table of units and the list of uses, as HTML."""

from collections import defaultdict

from explorer.algebra.numbers import rounded, write_real
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.answer import offset_text, why_unknown
from explorer.render.generations import describe
from explorer.render.markup import (
    action,
    chip,
    line_link,
    muted,
    notice,
    paragraph,
    result_card,
    sentence_html,
    table,
    text_html,
)
from explorer.wording.known_as import known_as
from explorer.wording.numbers import is_shown_exactly, number_text
from explorer.wording.offsets import OFFSET_NOTE
from explorer.wording.sentences import (
    code,
    counted,
    say,
    shorten,
)
from explorer.wording.units import bases_text, equals_text, tuples_text

MOST_ROWS = 300


def units_link(analysis: Analysis, units: Units, view: str = "explorer", do: str = "select") -> str:
    label = analysis.labels[units.key]
    return action(text_html(label), do=do, view=view, label=label)


def answer_card(analysis: Analysis, units: Units, view: str = "explorer") -> str:
    value = units.value
    if value is None:
        reason = sentence_html(why_unknown(analysis, units))
        if units.blocker not in (None, units.key):
            reason += f" Go to {units_link(analysis, analysis.units[units.blocker or 0], view)}."
        headline = f"{text_html(analysis.labels[units.key])} cannot be reduced"
        return result_card("Answer", headline, paragraph(reason))
    chips = chip("built in" if units.built_in else f"generation {units.generation}")
    if units.assumed:
        chips += " " + chip("assumes the certain fixes", "warning")
    parts = []
    if known := known_as(units.name, value):
        parts.append(paragraph(sentence_html(known), "known"))
    tuples = f'<span class="ux-tuples">{text_html(tuples_text(value.bases))}</span>'
    parts.append(paragraph(f"{muted('Reduction')} {tuples} {chips}"))
    if value.scale.is_real and not is_shown_exactly(value.scale):
        sign = "=" if rounded(value.scale, 30)[1] else "≈"
        parts.append(paragraph(f"Scale {sign} {write_real(value.scale)}", "muted"))
    original = analysis.original(units)
    if (original.model, original.name) in analysis.misnamed:
        parts.append(notice("warning", "This is not what its name says."))
    if offset := offset_text(units):
        parts += [
            paragraph(sentence_html(offset)),
            paragraph(sentence_html(OFFSET_NOTE), "muted"),
        ]
    return result_card("Answer", sentence_html(equals_text(units.name, value)), *parts)


def more_rows(count: int, advice: str = "") -> str:
    hidden = count - MOST_ROWS
    return f'<p class="ux-muted">… and {hidden:,} more. {advice}</p>' if hidden > 0 else ""


def units_table(analysis: Analysis) -> str:
    rows = []
    for units in analysis.own[:MOST_ROWS]:
        value, line = units.value, analysis.line(units) or 1
        rows.append(
            [
                units_link(analysis, units)
                + (" " + chip("assumes a fix", "warning")) * units.assumed,
                "–" if units.generation is None else str(units.generation),
                sentence_html(bases_text(value.bases) if value else why_unknown(analysis, units)),
                text_html(number_text(value.scale)) if value else "–",
                line_link(line),
            ]
        )
    headings = ("Units", "Generation", "Reduction", "Scale", "Defined at")
    advice = "The list above the graph and the CSV download have them all."
    return table("All units", headings, rows) + more_rows(len(analysis.own), advice)


def uses_table(analysis: Analysis, units: Units) -> str:
    name = code(analysis.labels[units.key])
    uses = [use for use in analysis.uses.values() if use.target == units.key]
    if not uses:
        return paragraph(sentence_html(say("No variable or number in this text is in {}.", name)))
    numbers = sum(use.is_number for use in uses)
    summary = say(
        "{} and {} carry {}.",
        counted(len(uses) - numbers, "variable"),
        counted(numbers, "number"),
        name,
    )
    rows = [
        [
            f"<code>{text_html(shorten(use.text))}</code>",
            "number" if use.is_number else "variable",
            text_html(shorten(use.component)),
            line_link(analysis.model.locator.line(use.at)),
        ]
        for use in uses[:MOST_ROWS]
    ]
    listing = table("Uses", ("What", "Kind", "Component", "Where"), rows)
    return f"<p>{sentence_html(summary)}</p>{listing}{more_rows(len(uses))}"


def graph_in_words(analysis: Analysis, shown: list[Units]) -> str:
    by_generation = defaultdict(list)
    for units in shown:
        by_generation[units.generation].append(
            f"<li>{sentence_html(describe(analysis, units))}</li>"
        )
    return "".join(
        f"<p><strong>{'Not reduced' if rank is None else f'Generation {rank}'}</strong></p>"
        f'<ul class="ux-list">{"".join(by_generation[rank])}</ul>'
        for rank in sorted(by_generation, key=lambda rank: (rank is None, rank or 0))
    )
