"""A value converted from one unit to another, with its working, as HTML."""

from explorer.algebra.comparison import convert
from explorer.algebra.expression import Expression, Name, Number, Over, Sum, raised, times
from explorer.algebra.named import in_named_units
from explorer.algebra.scale import ONE, Scale
from explorer.cellml.reduction import Units
from explorer.render.markup import result_card, sentence_html, text_html
from explorer.render.typesetting import typeset_chain
from explorer.wording.inline import look_alike
from explorer.wording.numbers import digits_text, is_shown_exactly, spoken_number
from explorer.wording.sentences import Sentence, say, shorten
from explorer.wording.units import familiar_units_text


def conversion(value: Scale, first: Units, second: Units) -> str:
    """The two must have the same reduction, and real scales other than zero."""
    assert first.value and second.value
    source, target = (first.value.scale, first.origin), (second.value.scale, second.origin)
    in_base, result = convert(value, source, target)
    common = [raised(*power) for power in in_named_units(first.value.bases)]
    start, end = (times([Number(n), Name(u.name)]) for n, u in ((value, first), (result, second)))
    middle = times([Number(in_base), *common])
    steps = (
        (_into_text(first), start, times([_scaled(value, first), *common]), middle),
        (_out_of_text(second), middle, times([_unscaled(in_base, second), Name(second.name)]), end),
    )
    working = "".join(
        f"<li>{sentence_html(sentence)}{typeset_chain(before, between, after)}</li>"
        for sentence, before, between, after in steps
        if not look_alike(before, after)
    )
    sign = "=" if is_shown_exactly(result) and is_shown_exactly(value) else "≈"
    headline = (
        f"{digits_text(value)} {shorten(first.name)} {sign} "
        f"{digits_text(result)} {shorten(second.name)}"
    )
    details = [f'<ol class="ux-steps">{working}</ol>'] if working and first is not second else []
    return result_card("Conversion", text_html(headline), *details)


def _scaled(value: Scale, units: Units) -> Expression:
    assert units.value
    factors = [Number(value)] if value != ONE else []
    if units.value.scale != ONE:
        factors.append(Number(units.value.scale, "power"))
    product = times(factors, signed=True)
    return product if units.origin.is_zero else Sum((product, Number(units.origin)))


def _unscaled(value: Scale, units: Units) -> Expression:
    assert units.value
    top = Number(value) if units.origin.is_zero else Sum((Number(value), Number(-units.origin)))
    return top if units.value.scale == ONE else Over(top, Number(units.value.scale, "power"))


def _into_text(units: Units) -> Sentence:
    moves = [] if _is_unit_sized(units) else ["multiply by that number"]
    if not units.origin.is_zero:
        moves.append("add its zero point")
    return _move_text(units, moves)


def _out_of_text(units: Units) -> Sentence:
    moves = [] if units.origin.is_zero else ["take away its zero point"]
    if not _is_unit_sized(units):
        moves.append("divide by that number")
    return _move_text(units, moves)


def _is_unit_sized(units: Units) -> bool:
    return units.value is not None and units.value.scale == ONE


def _move_text(units: Units, moves: list[str]) -> Sentence:
    assert units.value
    size = say("{}", spoken_number(units.value.scale))
    if units.value.bases:
        size = say("{} {}", size, familiar_units_text(units.value.bases, symbols=False))
    subject = "One" if units.origin.is_zero else "One step of"
    action = ", then ".join(moves) or "the number stays the same"
    return say("{} `{}` is {}, so {}.", subject, units.name, size, action)
