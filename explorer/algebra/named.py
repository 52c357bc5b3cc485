"""A reduction regrouped into the SI's named units: V⁻¹ s⁻¹ for kg⁻¹ m⁻² s² A."""

from contextlib import suppress
from functools import lru_cache

from explorer.algebra.built_in import BUILT_IN
from explorer.algebra.expression import in_order
from explorer.algebra.product import Product
from explorer.algebra.rational import Rational
from explorer.limits import LimitError

Powers = tuple[tuple[str, Rational], ...]

# Each has a scale of 1, so regrouping leaves the number in front alone. Earlier ones win a tie.
_WITH_MASS = ("volt", "siemens", "farad", "ohm", "joule", "pascal", "newton", "watt")


@lru_cache(maxsize=1024)
def in_named_units(bases: Product) -> Powers:
    """Built-in names and their exponents, in the order in which to write them."""
    choices = [tuple(in_order(bases))]
    with suppress(LimitError):
        if bases["kilogram"]:
            choices += [_taking_out(name, "kilogram", bases) for name in _WITH_MASS]
        elif bases["ampere"] and bases["ampere"] == bases["second"]:
            choices.append(_taking_out("coulomb", "ampere", bases))
    best = min(choices, key=_awkwardness)
    if best is choices[0]:
        return best
    return tuple(sorted(best, key=lambda power: power[1] < 0))


def _taking_out(name: str, base: str, bases: Product) -> Powers:
    """As many of the named unit as use up `base`, then whatever is left."""
    named = BUILT_IN[name].value.bases
    exponent = bases[base] * named[base]  # The second is 1 or −1, so this divides too.
    return ((name, exponent), *in_order(bases / named**exponent))


def _awkwardness(powers: Powers) -> tuple[int, bool, Rational, int]:
    exponents = dict(powers)
    if exponents.get("metre") == -3 * exponents.get("mole", 0):
        del exponents["metre"]  # A concentration is read as one thing.
    sizes = exponents.values()
    negatives = sum(size < 0 for size in sizes)
    return len(sizes), "ampere" in exponents, sum(max(size, -size) for size in sizes), negatives
