"""Products of powers as they read in a line of text: `330 × (10⁻² × metre)³`."""

from explorer.algebra.expression import (
    Brackets,
    Expression,
    Name,
    Number,
    Power,
    Styled,
    Times,
    unstyled,
)
from explorer.wording.expressions import expression_text, is_exact, starts_with_number
from explorer.wording.numbers import figures_text, number_figures, to_the_power
from explorer.wording.sentences import Sentence, joined, say, shorten

_SIGNS_OF_GROUPING = str.maketrans("", "", " ×()")


def inline_maths(expression: Expression) -> Sentence:
    """Brackets are written only where the expression has `Brackets`."""
    match expression:
        case Number(value):
            text = figures_text(*number_figures(expression)[:2]) if value.is_real else "undefined"
            return say("{}", text)
        case Name(text):
            return say("{}", shorten(text))
        case Times((first, *others), signed):
            sentence = inline_maths(first)
            for factor in others:
                joint = " × " if signed or starts_with_number(factor) else " "
                sentence = joined([sentence, inline_maths(factor)], joint)
            return sentence
        case Power(base, exponent):
            return inline_maths(base) + _raised(unstyled(exponent))
        case Brackets(inner):
            return say("({})", inline_maths(inner))
        case Styled(_, inner):
            return inline_maths(inner)
    return say("{}", expression_text(expression))


def _raised(exponent: Expression) -> Sentence:
    power = exponent.value.fraction() if isinstance(exponent, Number) else None
    return say("^({})", expression_text(exponent)) if power is None else to_the_power(power)


def spoken_maths(expression: Expression) -> Sentence:
    """For the middle of a sentence, where a rounded number is only "about" right."""
    text = inline_maths(expression)
    return text if is_exact(expression) else say("about {}", text)


def look_alike(first: Expression, second: Expression) -> bool:
    """Whether two ways of writing one value differ only in colours, brackets and × signs."""
    one, other = (str(inline_maths(side)).translate(_SIGNS_OF_GROUPING) for side in (first, second))
    return one == other
