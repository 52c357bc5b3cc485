"""How near a number must be to count as right."""

from explorer.algebra.comparison import ROUNDED_MULTIPLIER
from explorer.algebra.numbers import rounded
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import Scale


def is_close(given: Scale, right: Scale) -> bool:
    """Three significant figures will do for an answer that has more."""
    _, is_short = rounded(right, 3)
    return given.near(right, 1e-9 if is_short else ROUNDED_MULTIPLIER)


def agrees(given: Quantity, right: Quantity) -> bool:
    return given.bases == right.bases and is_close(given.scale, right.scale)


def is_rounded_too_far(given: Scale, right: Scale) -> bool:
    """`0.017` for a sixtieth: the right number, but to two significant figures."""
    return given.is_rational and rounded(right, 2)[0] == given.decimal()
