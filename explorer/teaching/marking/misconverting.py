"""What an expression comes to when a known slip is made in it, or in typing its answer."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from explorer.algebra.expression import Expression, Number, Times, children, with_children
from explorer.algebra.product import EMPTY
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE
from explorer.limits import LimitError
from explorer.simplify.chain import Factor, Measure, flatten
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.teaching.marking import misconceptions as known
from explorer.teaching.marking.own_units import KNOWN
from explorer.teaching.marking.slips import SLIPS, BelievedTerm, Explanation, Slip
from explorer.wording.expressions import expression_text
from explorer.wording.sentences import code, say

_MOST_NAMES = 8
_SYMBOL = re.compile(r"(?<![^\W\d])[^\W\d]{1,5}(?![^\W\d])")


def _unconverted(term: BelievedTerm) -> BelievedTerm:
    """`min` is then a second, and `mg` a gram."""
    term = term._replace(prefix=0)
    return term if term.reference in ("gram", "litre") else term.sized(ONE)


_SHARED = (known.PREFIX_NOT_RAISED, known.SIZE_NOT_RAISED, known.PREFIX_SIGN, known.PREFIX_MISTAKEN)
_SLIPS = (
    Slip(known.SIZE_IGNORED, "units", "not converting {}", lambda term: term.label, _unconverted),
    *(slip for slip in SLIPS if slip.misconception in (*_SHARED, known.LITRE_AS_CUBIC_METRE)),
)


def misconversions(expression: Expression, right: Measure, units: Measure) -> Iterator[Explanation]:
    """Each value is a count of `units`. A slip about a name is made wherever that name stands."""
    one = units.counting(ONE).written()
    for slip in _SLIPS:
        everywhere: list[BelievedTerm] = []
        _believed(Times((expression, one)), slip, None, everywhere)
        names = list(dict.fromkeys(term.label for term in everywhere))[:_MOST_NAMES]
        # Whoever mistakes the litre does so in `mL` as well as in `L`.
        alone = names if names[1:] and slip.misconception != known.LITRE_AS_CUBIC_METRE else []
        for name in [*alone, None] if names else []:
            changed: list[BelievedTerm] = []
            with suppress(SimplifyError, LimitError):
                top, bottom = (
                    simplify(expression_text(_believed(side, slip, name, changed))).measure
                    for side in (expression, one)
                )
                if top and bottom:
                    value, doing = top.over(bottom).value(KNOWN), slip.made_in(changed)
                    yield Explanation(slip.misconception, doing, value, is_repeated=not name)
    numbers = [factor for factor in flatten(expression) if factor.number]
    for factor in numbers[:_MOST_NAMES] if numbers[1:] else []:
        assert factor.number
        excess = factor.number.value ** (2 if factor.below else -2)
        way = "multiplying by {}" if factor.below else "dividing by {}"
        scale = right.over(units.counting(ONE)).value(KNOWN).scale * excess
        number = expression_text(factor.part)
        yield Explanation(known.FACTOR_INVERTED, say(way, number), Quantity(scale, EMPTY))


def _believed(
    expression: Expression, slip: Slip, only: object, changed: list[BelievedTerm]
) -> Expression:
    """Each name that the slip changes gets a factor in front, and is added to `changed`."""
    name, exponent = Factor(expression).units or ("", 0)
    word = KNOWN[name].word if name else None
    if word is None:
        parts = (_believed(part, slip, only, changed) for part in children(expression))
        return with_children(expression, tuple(parts))
    term = BelievedTerm(
        word.stem.name, code(name), word.stem.value, word.prefix, max(exponent, -exponent)
    )
    factor = slip.distort(term).value.scale / term.value.scale
    if factor == ONE or only not in (None, term.label):
        return expression
    changed.append(term)
    return Times((Number(factor if exponent > 0 else ONE / factor), expression), signed=True)


def respellings(answer: str) -> Iterator[str]:
    """With one symbol in another case, split, joined to the next, or given its degree sign."""
    for match in list(_SYMBOL.finditer(answer))[-_MOST_NAMES:]:
        before, symbol, after = answer[: match.start()], match[0], answer[match.end() :]
        cases = [
            "".join(letters) for letters in product(*({c: 0, c.swapcase(): 0} for c in symbol))
        ]
        splits = [f"{each[:cut]} {each[cut:]}" for each in cases for cut in range(1, len(symbol))]
        for other in [*cases[1:], "°" + symbol.upper(), *splits]:
            if all(map(KNOWN.find, other.split())):
                yield before + other + after
        if after.startswith(" ") and after.lstrip()[:1].isalpha():
            yield f"{before.rstrip()} {symbol}{after.lstrip()}"
