"""The playground's formula, and its picture: a logarithmic scale with landmarks."""

import math
from html import escape

from explorer.algebra.expression import Name
from explorer.algebra.quantity import Quantity
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.cellml.steps import work_out
from explorer.render.markup import notice, paragraph, result_card, sentence_html
from explorer.render.typesetting import typeset_chain
from explorer.teaching.course.landmarks import LANDMARKS, PLAIN_NUMBERS
from explorer.wording.known_as import known_as
from explorer.wording.numbers import how_far_off, number_text, superscript
from explorer.wording.sentences import say
from explorer.wording.units import equals_text, familiar_text, familiar_units_text

# The height of a line of text, as a part of the scale's.
_LINE = 0.04


def formula_card(analysis: Analysis, units: Units) -> str:
    """`units` has one term, so its steps make one chain of equal sides."""
    assert units.value and units.definition
    (term,) = units.definition.terms
    sides = [step.after for step in work_out(units, analysis.units).steps if step.after]
    details = []
    if known := known_as(units.name, units.value):
        details.append(paragraph(sentence_html(known), "known"))
    if term.prefix:
        meaning = say("The prefix `{}` is 10{}.", term.written["prefix"], superscript(term.prefix))
        details.append(paragraph(sentence_html(meaning, coloured=True)))
    headline = sentence_html(equals_text(units.name, units.value, familiar=True))
    return result_card("Answer", headline, *details, typeset_chain(Name(units.name), *sides))


def trap_card(right: Quantity, wrong: Quantity) -> str:
    if right == wrong:
        sentence = say("To see the trap, set both the exponent and the multiplier away from 1.")
        return notice("note", sentence_html(sentence, coloured=True))
    result = familiar_text(wrong) if wrong.bases else number_text(wrong.scale)
    sentence = say(
        "An exponent does not reach its own multiplier. If it did, you would get {}, which is {}.",
        result,
        how_far_off(wrong.scale / right.scale),
    )
    return notice("warning", f"<strong>The trap.</strong> {sentence_html(sentence, coloured=True)}")


def ruler(right: Quantity, wrong: Quantity | None) -> str:
    """Both scales must be positive. It is upright, so that its words fit a phone."""
    landmarks = {
        name: math.log10(size) for name, size in LANDMARKS.get(right.bases, PLAIN_NUMBERS).items()
    }
    marks = [("ux-yours", "● Yours", right)] + ([("ux-trap", "✕ The trap", wrong)] if wrong else [])
    powers = [*landmarks.values(), *(value.scale.log10() for _, _, value in marks)]
    low, high = math.floor(min(powers)) - 1, math.ceil(max(powers)) + 1
    stride = next(
        step for step in (3, 6, 12, 24, 48, 96, 192) if (high - low) / step <= 10 or step == 192
    )

    def placed(style: str, power: float, text: str) -> str:
        height = 100 * (high - power) / (high - low)
        return f'<div class="{style}" style="top:{height:.1f}%"><span>{escape(text)}</span></div>'

    ticks = [
        placed("ux-tick", n, f"10{superscript(n)}") for n in range(low, high + 1) if n % stride == 0
    ]
    things, last = [], -math.inf
    for name, power in landmarks.items():
        if power - last > (high - low) * _LINE:  # On a long scale their names would overlap.
            things.append(placed("ux-landmark", power, name))
            last = power
    is_above = wrong is not None and wrong.scale.log10() > right.scale.log10()
    sides = ["ux-under", "ux-over"] if is_above else ["ux-over", "ux-under"]
    pins = [
        placed(f"{style} {side}", value.scale.log10(), text)
        for (style, text, value), side in zip(marks, sides, strict=False)
    ]
    closest = min(landmarks, key=lambda name: abs(landmarks[name] - right.scale.log10()))
    summary = say(
        "{} on a logarithmic scale. The closest landmark is {}.", familiar_text(right), closest
    )
    caption = paragraph(
        f"In {sentence_html(familiar_units_text(right.bases))}. Equal distances are equal factors. "
        f"Closest landmark: <strong>{escape(closest)}</strong>.",
        "muted",
    )
    drawn = "".join(ticks + things + pins)
    return (
        f'<div class="ux-card">{caption}'
        f'<div class="ux-ruler" role="img" aria-label="{escape(str(summary))}">{drawn}</div></div>'
    )
