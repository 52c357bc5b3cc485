"""Expressions as text that the simplifier's parser reads back, and as MathML."""

from collections.abc import Iterator
from fractions import Fraction
from html import escape

from explorer.algebra.expression import (
    Brackets,
    Call,
    Expression,
    Name,
    Negative,
    Number,
    Over,
    Power,
    Styled,
    Sum,
    Times,
    children,
    unstyled,
    walk,
    with_children,
)
from explorer.algebra.scale import Scale
from explorer.render.text import is_shown_exactly, number_parts, shorten, shown

_LONGEST_FRACTION = 10**15


def _as_fraction(number: Number) -> Fraction | None:
    value = number.value.fraction() if number.form == "fraction" else None
    if (
        isinstance(value, Fraction)
        and max(abs(value.numerator), value.denominator) < _LONGEST_FRACTION
    ):
        return value
    return None


def is_exact(expression: Expression) -> bool:
    numbers = [part for part in walk(expression) if isinstance(part, Number)]
    return all(_as_fraction(n) or not n.value.is_real or is_shown_exactly(n.value) for n in numbers)


def _starts_with(expression: Expression) -> Expression:
    while isinstance(expression, Times | Over | Styled | Sum):
        expression = children(expression)[0]
    return expression


def _is_negative(expression: Expression) -> bool:
    first = _starts_with(expression)
    return isinstance(first, Negative) or (isinstance(first, Number) and first.value.top < 0)


def _without_sign(expression: Expression) -> Expression:
    match expression:
        case Number(value, form):
            return Number(-value, form)
        case Negative(inner):
            return inner
    first, *rest = children(expression)
    return with_children(expression, (_without_sign(first), *rest))


def _starts_with_number(expression: Expression) -> bool:
    first = _starts_with(expression)
    return isinstance(first, Number) or (
        isinstance(first, Power) and _starts_with_number(first.base)
    )


def _is_compound(expression: Expression) -> bool:
    return isinstance(unstyled(expression), Sum | Times | Over | Negative)


def _factor_needs_brackets(factor: Expression, place: int) -> bool:
    return isinstance(unstyled(factor), Sum) or (place > 0 and _is_negative(factor))


def _signed_terms(terms: tuple[Expression, ...]) -> Iterator[tuple[str, Expression]]:
    for place, term in enumerate(terms):
        if isinstance(unstyled(term), Sum):
            term = Brackets(term)
        if place and _is_negative(term):
            rest = _without_sign(term)
            yield "-", Brackets(rest) if isinstance(unstyled(rest), Sum) else rest
        else:
            yield "+" if place else "", term


def _decimal_text(value: Scale) -> str:
    digits, _ = shown(value)
    return f"{digits:f}" if -5 < digits.adjusted() < 12 else f"{digits:e}".replace("+", "")


def expression_text(expression: Expression) -> str:
    def bracketed(part: Expression, needed: bool) -> str:
        return f"({expression_text(part)})" if needed else expression_text(part)

    match expression:
        case Number(value):
            fraction = _as_fraction(expression)
            return str(fraction).replace("/", ":") if fraction else _decimal_text(value)
        case Name(text):
            return text
        case Times(factors):
            text = ""
            for place, factor in enumerate(factors):
                needed = _factor_needs_brackets(factor, place) or isinstance(unstyled(factor), Over)
                # `deg C` would read as a temperature.
                signed = _starts_with_number(factor) or (
                    text.endswith(("deg", "°", "degree", "degrees"))
                    and _starts_with(factor) in _SCALES
                )
                text += (" * " if signed and not needed else " ") * bool(place) + bracketed(
                    factor, needed
                )
            return text
        case Over(top, bottom):
            above = bracketed(top, isinstance(unstyled(top), Sum | Over))
            return f"{above} / {bracketed(bottom, _is_compound(bottom) or _is_negative(bottom))}"
        case Power(base, exponent):
            simple = isinstance(unstyled(exponent), Number) and ":" not in expression_text(exponent)
            return (
                f"{bracketed(base, _base_needs_brackets(base))}^{bracketed(exponent, not simple)}"
            )
        case Sum(terms):
            return " ".join(
                f"{sign} {expression_text(t)}" for sign, t in _signed_terms(terms)
            ).lstrip()
        case Negative(inner):
            return "-" + bracketed(inner, isinstance(unstyled(inner), Sum) or _is_negative(inner))
        case Call(function, inner):
            return f"{function}({expression_text(inner)})"
        case Brackets(inner):
            return bracketed(inner, True)
        case Styled(_, inner):
            return expression_text(inner)


_SCALES = (Name("C"), Name("F"))


def _base_needs_brackets(base: Expression) -> bool:
    base = unstyled(base)
    if isinstance(base, Number):
        return base.value.top < 0 or bool(_as_fraction(base) or number_parts(base.value)[1])
    return _is_compound(base) or isinstance(base, Power)


def row(*parts: str, style: str = "") -> str:
    return f"""<mrow{f' class="{style}"' if style else ""}>{"".join(parts)}</mrow>"""


def operator(sign: str) -> str:
    space = "0.15em" if sign == "," else "0.28em"
    return f'<mo lspace="{"0" if sign == "," else space}" rspace="{space}">{escape(sign)}</mo>'


def word(text: str) -> str:
    return f'<mi mathvariant="normal">{escape(shorten(text))}</mi>'


def fenced(inner: str, opening: str = "(", closing: str = ")") -> str:
    # A stretched bracket looks right round a fraction, and too heavy round anything less.
    stretchy = str("<mfrac" in inner or "<mtable" in inner).lower()
    fence = f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{{}}</mo>'
    return row(fence.format(opening), inner, fence.format(closing))


THIN_SPACE = '<mspace width="0.3em"></mspace>'


def _number_mathml(number: Number) -> str:
    if not number.value.is_real:
        return word("undefined")
    if fraction := _as_fraction(number):
        ratio = f"<mfrac><mn>{abs(fraction.numerator)}</mn><mn>{fraction.denominator}</mn></mfrac>"
        return row("<mn>−</mn>" * (fraction < 0), ratio)
    digits, power = number_parts(number.value)
    if (
        number.form == "power"
        and isinstance(ten := number.value.power_of_ten, int)
        and ten not in (0, 1)
    ):
        digits, power = "1", ten
    if not power:
        return f"<mn>{digits}</mn>"
    tens = f"<msup><mn>10</mn><mn>{str(power).replace('-', '−')}</mn></msup>"
    return tens if digits == "1" else row(f"<mn>{digits}</mn>", operator("×"), tens)


def _pieces(expression: Expression) -> list[str]:
    """MathML in pieces, between which a long line may break."""
    match expression:
        case Times(factors, signed):
            pieces = []
            for place, factor in enumerate(factors):
                joint = operator("×") if signed or _starts_with_number(factor) else THIN_SPACE
                needed = _factor_needs_brackets(factor, place)
                first, *rest = [fenced(mathml(factor))] if needed else _pieces(factor)
                pieces += [joint * bool(place) + first, *rest]
            return pieces
        case Styled("changed", Times(factors) as inner) if len(factors) > 3:
            return [row(piece, style="ux-changed") for piece in _pieces(inner)]
        case Sum(terms):
            signs = {"": "", "+": operator("+"), "-": operator("−")}
            return [signs[sign] + mathml(term) for sign, term in _signed_terms(terms)]
    return [mathml(expression)]


def mathml(expression: Expression) -> str:
    match expression:
        case Number():
            return _number_mathml(expression)
        case Name(text):
            return word(text)
        case Times() | Sum():
            return row(*_pieces(expression))
        case Over(top, bottom):
            return f"<mfrac>{mathml(top)}{mathml(bottom)}</mfrac>"
        case Power(base, exponent):
            below = fenced(mathml(base)) if _base_needs_brackets(base) else mathml(base)
            return f"<msup>{below}{mathml(exponent)}</msup>"
        case Negative(inner):
            needed = isinstance(unstyled(inner), Sum) or _is_negative(inner)
            return row("<mn>−</mn>", fenced(mathml(inner)) if needed else mathml(inner))
        case Call("sqrt", inner):
            return f"<msqrt>{mathml(inner)}</msqrt>"
        case Call(function, inner):
            return row(word(function), fenced(mathml(inner)))
        case Brackets(inner):
            return fenced(mathml(inner))
        case Styled(style, inner):
            return row(mathml(inner), style=f"ux-{style}")


def maths_line(*pieces: str) -> str:
    lines = "".join(f'<math displaystyle="true">{row(piece)}</math>' for piece in pieces)
    return f'<span class="ux-maths">{lines}</span>'


def typeset(expression: Expression) -> str:
    return maths_line(*_pieces(expression))


def typeset_equation(before: Expression, after: Expression, sign: str = "") -> str:
    sign = sign or ("=" if is_exact(before) and is_exact(after) else "≈")
    first, *rest = _pieces(after)
    right = maths_line(operator(sign) + first, *rest)
    return f'<span class="ux-equation">{typeset(before)}{right}</span>'
