"""The units in which a question about quantities shows every answer, right or wrong."""

from functools import lru_cache
from itertools import combinations, product

from explorer.algebra.built_in import BUILT_IN
from explorer.algebra.everyday import ANGLES, TURNS
from explorer.algebra.expression import Call, Expression, Name, Over, Sum, children, walk
from explorer.algebra.named import in_named_units
from explorer.algebra.product import EMPTY, Product
from explorer.algebra.scale import ONE
from explorer.simplify.chain import Factor
from explorer.simplify.lexicon import Lexicon

KNOWN = Lexicon()
_MOST_NAMES = 5
_EXPONENTS = (1, -1, 2, -2, 3, -3)


@lru_cache(maxsize=256)
def own_units(expression: Expression, bases: Product) -> Product:
    """Its own names, as `mg` for `5 mg/kg * 70 kg`, unless the SI needs fewer."""
    left = _uncancelled(expression)
    names = [part.text for part in walk(expression) if isinstance(part, Name)]
    by_kind: dict[Product, str] = {}
    names.sort(key=lambda name: (not left[name], KNOWN[name].value.scale != ONE))
    for name in names:
        by_kind.setdefault(KNOWN[name].value.bases, name)
    # An angle stays in `deg / s`, but `%` only where it stands alone.
    pure = Product.of((name, left[name]) for name in [by_kind.pop(EMPTY, "")] if left[name])
    if by_kind and not KNOWN.count(pure, (*ANGLES, *TURNS)):
        pure = EMPTY

    def named(kind: Product, power: int) -> tuple[str, int]:
        """One from the same side of the line: `mL / min`, though the formula divides by `dL`."""
        alike = (n for n in names if KNOWN[n].value.bases == kind and left[n] * power > 0)
        return next(alike, by_kind[kind]), power

    in_si = in_named_units(bases)
    kinds = list(by_kind)[:_MOST_NAMES]
    for count in range(len(in_si) + 1):
        exponents = _EXPONENTS if count <= 3 else _EXPONENTS[:2]
        for chosen, powers in product(combinations(kinds, count), product(exponents, repeat=count)):
            if Product.of_powers(zip(chosen, powers, strict=True)) == bases:
                return pure * Product.of(map(named, chosen, powers))
    return Product.of((BUILT_IN[name].symbol, exponent) for name, exponent in in_si)


def _uncancelled(expression: Expression) -> Product:
    if units := Factor(expression).units:
        return Product.of([units])
    parts = [_uncancelled(part) for part in children(expression)]
    match expression:
        case Sum():
            return parts[0]
        case Over():
            return parts[0] / parts[1]
        case Call():
            return EMPTY
    return Product.of_powers((part, 1) for part in parts)
