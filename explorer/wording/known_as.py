"""What a quantity is better known as."""

from explorer.algebra.familiar import in_familiar_units, kind_of
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE
from explorer.wording.numbers import brief_text
from explorer.wording.sentences import Sentence, say


def known_as(name: str, value: Quantity) -> Sentence | None:
    """`A volume: 330 millilitre`, or `A power: the same as watt`."""
    kind, familiar = kind_of(value.bases), in_familiar_units(value)
    if kind is None:
        return None
    if familiar is None or familiar == (ONE, name):
        return say(kind.capitalize())
    count, units = familiar
    amount = "the same as" if count == ONE else brief_text(count).replace("≈", "about")
    return say("{}: {} {}", kind.capitalize(), amount, units)
