"""Two units side by side, and a value converted between them, as HTML."""

from collections import defaultdict

from explorer.algebra.comparison import clash, convert
from explorer.algebra.expression import (
    Expression,
    Name,
    Number,
    Over,
    Sum,
    in_order,
    times,
    written_out,
)
from explorer.algebra.product import Product
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.limits import LimitError
from explorer.render.cards import MOST_ROWS, units_link
from explorer.render.markup import (
    notice,
    paragraph,
    result_card,
    sentence_html,
    table,
    text_html,
)
from explorer.render.typesetting import typeset_equation
from explorer.wording.numbers import digits_text, exponent_text, is_shown_exactly, number_text
from explorer.wording.offsets import OFFSET_NOTE
from explorer.wording.sentences import (
    NOTHING,
    code,
    say,
    shorten,
)
from explorer.wording.units import bases_text, quantity_text


def _ratio_cell(first: Scale, second: Scale) -> str:
    try:
        ratio = f"ratio {number_text(first / second, 6)}"
    except LimitError:
        ratio = "vastly different"
    return "same" if first.same(second) else f"<strong>{ratio}</strong>"


def side_by_side(columns: list[tuple[str, Quantity]]) -> str:
    """Two reductions, with what is left over in each row."""
    (_, first), (_, second) = columns
    present = Product(dict.fromkeys([*first.bases, *second.bases], 1))
    rows = []
    for base, _ in in_order(present):
        left = first.bases[base] - second.bases[base]
        verdict = f"<strong>≠ {exponent_text(left)} left over</strong>" if left else "same"
        exponents = [exponent_text(side.bases[base]) for side in (first, second)]
        rows.append([text_html(shorten(base)), *exponents, verdict])
    ratio = _ratio_cell(first.scale, second.scale)
    rows.append(["scale", number_text(first.scale, 6), number_text(second.scale, 6), ratio])
    headings = ["Base", *(text_html(name) for name, _ in columns), "Difference"]
    return table("The two reductions", headings, rows, "ux-numbers")


def verdict(first: Units, second: Units) -> str:
    assert first.value and second.value
    a, b = code(first.name), code(second.name)
    ratio = first.value.over(second.value)
    if ratio.bases:
        kind, title = "error", "Incompatible"
        sentence = say(
            "Dividing {} by {} leaves {}, so no factor converts them.",
            a,
            b,
            bases_text(ratio.bases),
        )
    elif not first.origin.same(second.origin):
        kind, title = "note", "Convertible, with an offset"
        sentence = say(
            "A step of 1 {} is a step of {} {}, and their zeros differ.",
            a,
            number_text(ratio.scale),
            b,
        )
    elif ratio.scale.same(ONE):
        kind, title, sentence = "right", "Identical", say("{} and {} are the same units.", a, b)
    else:
        kind, title = "note", "Convertible"
        sentence = say("1 {} is {} {}.", a, number_text(ratio.scale), b)
        if clash(first.value, second.value) is None:
            sentence += say(" They differ so little that a multiplier was probably rounded.")
    if first.assumed or second.assumed:
        sentence += say(" This assumes the certain fixes to the text.")
    return notice(kind, f'<p class="ux-headline">{title}</p><p>{sentence_html(sentence)}</p>')


def conversion(value: Scale, first: Units, second: Units) -> str:
    """The two must have the same reduction, and real scales other than zero."""
    assert first.value and second.value
    source, target = (first.value.scale, first.origin), (second.value.scale, second.origin)
    in_base, result = convert(value, source, target)
    scaled: Expression = times([Number(value), Number(source[0], "power")], signed=True)
    shifted: Expression = Number(in_base)
    into, out_of = say("Multiply by the scale of `{}`", first.name), ""
    if first.origin.top:
        scaled, into = Sum((scaled, Number(first.origin))), into + say(", then add its zero point")
    if second.origin.top:
        shifted, out_of = (
            Sum((shifted, Number(-second.origin))),
            ", after taking away its zero point",
        )
    bases = [written_out(Quantity(ONE, first.value.bases))] if first.value.bases else []
    steps = (
        (
            into + say(". That gives base units."),
            times([scaled, *bases]),
            times([Number(in_base), *bases]),
        ),
        (
            say("Divide by the scale of `{}`{}.", second.name, out_of),
            times([Over(shifted, Number(target[0], "power")), Name(second.name)]),
            times([Number(result), Name(second.name)]),
        ),
    )
    working = "".join(f"<li>{sentence_html(s)}{typeset_equation(a, b)}</li>" for s, a, b in steps)
    sign = "=" if is_shown_exactly(result) else "≈"
    headline = (
        f"{digits_text(value)} {shorten(first.name)} {sign} "
        f"{digits_text(result)} {shorten(second.name)}"
    )
    has_offset = first.origin.top or second.origin.top
    note = paragraph(sentence_html(OFFSET_NOTE), "muted") if has_offset else ""
    return result_card(
        "Conversion", text_html(headline), f'<ol class="ux-steps">{working}</ol>', note
    )


def synonyms(analysis: Analysis) -> str:
    """The definitions that mean the same as another, or as a built-in units."""
    groups = defaultdict(list)
    for units in [*analysis.own, *analysis.built_in]:
        if units.value:
            groups[units.value, units.origin].append(units)
    rows = [
        [
            sentence_html(
                quantity_text(value) + (say(", with an offset") if origin.top else NOTHING)
            ),
            ", ".join(units_link(analysis, units, do="open") for units in members[:40]),
        ]
        for (value, origin), members in groups.items()
        if len(members) > 1 and members[0].definition
    ]
    if not rows:
        return "<p>Every definition in the current text means something different.</p>"
    return table("Units that mean the same", ("They all equal", "Names"), rows[:MOST_ROWS])
