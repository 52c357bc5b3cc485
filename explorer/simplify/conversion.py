"""A result in units of the writer's choice: `350 mg to g`, `60 mph in km/h`."""

from collections.abc import Iterator
from itertools import accumulate

from explorer.algebra.expression import Number
from explorer.algebra.scale import ONE
from explorer.simplify.chain import Measure
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.simplify.rewrite import Rewrite, whole
from explorer.simplify.tokens import Token, tokenise
from explorer.wording.expressions import expression_text, is_exact
from explorer.wording.sentences import say
from explorer.wording.units import bases_text


def conversion(measure: Measure, units: Measure, lexicon: Lexicon) -> Rewrite:
    """The step that writes a measure in other units. Raises `SimplifyError` if they do not fit."""
    one = measure.counting(ONE)
    factor, left_over = one.over(units).value(lexicon)
    if left_over:
        raise SimplifyError(
            say(
                "`{}` cannot be given in `{}`: {} would be left over.",
                expression_text(measure.written()),
                units.units_text,
                bases_text(left_over),
            )
        )
    # Minutes become hours by dividing by 60, not by multiplying by 0.0166666666667.
    divides = not is_exact(Number(factor)) and is_exact(Number(ONE / factor))
    number = Number(ONE / factor if divides else factor)
    single, several = (units, one) if divides else (one, units)
    doing = f"{'divide' if divides else 'multiply'} by {expression_text(number)}"
    sentence = say(
        "`{}` is {}`{}`, so {}.",
        expression_text(single.written()),
        "" if is_exact(number) else "about ",
        expression_text(several.counting(number).written()),
        "the number stays" if factor == ONE else doing,
    )
    after = units.counting(measure.number.value * factor).written()
    return whole(
        "Convert", sentence + one.over(units).turn_remark(lexicon), measure.written(), after
    )


def converting_words(text: str, lexicon: Lexicon) -> Iterator[Token]:
    """Each `to` outside brackets, or else each `in` that is placed as a `to` would be."""
    tokens = tokenise(text, lexicon)
    depths = accumulate((token.kind == "(") - (token.kind == ")") for token in tokens)
    places = [place for place, depth in enumerate(depths) if place and not depth]
    plain = [tokens[place] for place in places if tokens[place].kind == "to"]
    yield from plain or (
        tokens[place] for place in places if _may_convert(tokens, place, text, lexicon)
    )


def _may_convert(tokens: list[Token], place: int, text: str, lexicon: Lexicon) -> bool:
    if tokens[place].text != "in" or tokens[place - 1].kind in ("*", "/", "+", "-", "joint"):
        return False
    before, after = tokens[:place], tokens[place + 1 : -1]
    if not after or not (text[after[0].start].isalnum() or after[0].kind in ("name", "(")):
        return False
    kinds = [token.kind for token in before]
    if "name" not in kinds:  # `0.25 in %` and `pi in deg`, but not `3 in mm/m`.
        return len(after) == 1 and bool(
            (meaning := lexicon.find(after[0].text)) and not meaning.value.bases
        )
    return kinds[-2:] != ["name", "number"]  # `5 ft 3 in`.
