"""The answer, the table of units and the list of uses, as HTML."""

from collections import defaultdict

from explorer.algebra.numbers import rounded, write_real
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import Scale
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.cellml.steps.dialects import dialect_of
from explorer.render.explorer.answer import offset_text, why_unknown
from explorer.render.explorer.notation_forms import notation_forms
from explorer.render.graph import describe
from explorer.render.markup import (
    action,
    chip,
    folding,
    line_link,
    muted,
    notice,
    paragraph,
    result_card,
    sentence_html,
    table,
    text_html,
)
from explorer.render.waiting import NOTHING_WAITING, Waiting
from explorer.wording.known_as import known_as
from explorer.wording.numbers import BRIEF_DIGITS
from explorer.wording.offsets import OFFSET_NOTE
from explorer.wording.sentences import code, counted, say, shorten
from explorer.wording.units import (
    bases_text,
    equals_text,
    familiar_text,
    has_familiar_form,
    quantity_text,
    tuples_text,
)

MOST_ROWS = 300


def units_link(analysis: Analysis, units: Units, view: str = "explorer", do: str = "select") -> str:
    label = analysis.labels[units.key]
    return action(text_html(label), do=do, view=view, label=label)


def answer_card(
    analysis: Analysis, units: Units, view: str = "explorer", waiting: Waiting = NOTHING_WAITING
) -> str:
    """The value in familiar units, with the rest of what is known a click away."""
    value, is_growing = units.value, units.key in waiting.growing
    if value is None:
        return _unreduced_card(analysis, units, view)
    details, more = _remarks(analysis, units, is_growing), [_chips(units, is_growing)]
    if _leads_with_familiar(units):
        more.append(folding("Base units", _in_base_units(units.name, value)))
    else:
        details.append(_tuples(value))
    if value.scale.is_real and not rounded(value.scale, BRIEF_DIGITS)[1]:
        more.append(folding("More digits", _thirty_digits(units, value.scale)))
    if forms := notation_forms(analysis, units):
        more.append(folding("In each notation", forms))
    details.append(f'<div class="ux-more">{"".join(more)}</div>')
    if any(each.has_offset for each in analysis.ancestry(units)):
        details.append(paragraph(sentence_html(OFFSET_NOTE), "muted"))
    return result_card("Answer", _headline(units), *details)


def unfinished_card(analysis: Analysis, units: Units) -> str:
    headline = muted(f"1 {text_html(analysis.labels[units.key])} = …")
    return result_card(
        "Answer", headline, paragraph("Its definition is not finished yet.", "muted")
    )


def printed_answer_card(analysis: Analysis, units: Units) -> str:
    """For paper, where nothing opens. It follows the steps, which give base units and notes."""
    if units.value is None:
        return _unreduced_card(analysis, units, "explorer")
    details = [*_remarks(analysis, units), _tuples(units.value), paragraph(_chips(units))]
    return result_card("Answer", _headline(units), *details)


def _unreduced_card(analysis: Analysis, units: Units, view: str) -> str:
    reason = sentence_html(why_unknown(analysis, units))
    if units.blocker is not None and units.blocker != units.key:
        reason += f" Go to {units_link(analysis, analysis.units[units.blocker], view)}."
    headline = f"{text_html(analysis.labels[units.key])} cannot be reduced"
    return result_card("Answer", headline, paragraph(reason))


def _leads_with_familiar(units: Units) -> bool:
    """Whoever selects `volt` wants its base units, and not "1 volt = 1 V"."""
    return bool(units.definition and units.value and has_familiar_form(units.value.bases))


def _headline(units: Units) -> str:
    assert units.value
    return sentence_html(equals_text(units.name, units.value, _leads_with_familiar(units)))


def _remarks(analysis: Analysis, units: Units, is_growing: bool = False) -> list[str]:
    assert units.value
    remarks = []
    if known := known_as(units.name, units.value):
        remarks.append(paragraph(sentence_html(known), "known"))
    original = analysis.original(units)
    if (original.model, original.name) in analysis.misnamed and not is_growing:
        remarks.append(notice("warning", "This is not what its name says."))
    if offset := offset_text(units):
        remarks.append(paragraph(sentence_html(offset)))
    return remarks


def _chips(units: Units, is_growing: bool = False) -> str:
    generation = chip("built in" if units.built_in else f"generation {units.generation}")
    return f"<span>{generation}{_proviso(units, is_growing)}</span>"


def _proviso(units: Units, is_growing: bool) -> str:
    if is_growing:
        return " " + chip("so far")
    return " " + chip("once its mistakes are fixed", "warning") if units.assumed else ""


def _tuples(value: Quantity) -> str:
    pairs = f'<span class="ux-tuples">{text_html(tuples_text(value.bases))}</span>'
    return paragraph(f"{muted('Reduction')} {pairs}")


def _in_base_units(name: str, value: Quantity) -> str:
    bases = equals_text(name, value) if value.scale.is_real else bases_text(value.bases)
    return paragraph(sentence_html(bases), "in-base-units") + _tuples(value)


def _thirty_digits(units: Units, scale: Scale) -> str:
    _, is_whole = rounded(scale, 30)
    word = dialect_of(units).scale_word.capitalize()
    return paragraph(f"{word} {'=' if is_whole else '≈'} {write_real(scale)}")


def more_rows(count: int, advice: str = "") -> str:
    hidden = count - MOST_ROWS
    return f'<p class="ux-muted">… and {hidden:,} more. {advice}</p>' if hidden > 0 else ""


def units_table(analysis: Analysis, waiting: Waiting = NOTHING_WAITING) -> str:
    rows = [
        [
            units_link(analysis, units) + _proviso(units, units.key in waiting.growing),
            "–" if units.generation is None else str(units.generation),
            *_value_cells(analysis, units),
            line_link(analysis.line(units) or 1),
        ]
        for units in analysis.own[:MOST_ROWS]
        if units.key not in waiting.units
    ]
    headings = ("Units", "Generation", "Equals", "In base units", "Defined at")
    advice = "The list above the graph and the CSV download have them all."
    return table("All units", headings, rows) + more_rows(len(analysis.own), advice)


def _value_cells(analysis: Analysis, units: Units) -> list[str]:
    if units.value is None:
        return [sentence_html(why_unknown(analysis, units)), "–"]
    familiar = familiar_text(units.value)
    if not units.origin.is_zero:
        familiar += say(", with an offset")
    return [sentence_html(familiar), muted(sentence_html(quantity_text(units.value)))]


def uses_table(analysis: Analysis, units: Units) -> str:
    name = code(analysis.labels[units.key])
    uses = [use for use in analysis.uses.values() if use.target == units.key]
    if not uses:
        return paragraph(sentence_html(say("No variable or number in this text is in {}.", name)))
    numbers = sum(use.is_number for use in uses)
    summary = say(
        "{} and {} are in {}.",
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
