"""How we read a CellML 1.x offset. It goes wherever one is shown."""

from explorer.algebra.product import Product
from explorer.algebra.scale import Scale
from explorer.wording.numbers import spoken_number
from explorer.wording.sentences import Sentence, say
from explorer.wording.units import familiar_units_text

OFFSET_NOTE = say(
    "An offset is read as: new value = old value ÷ (multiplier × 10^prefix) + offset. So "
    "Fahrenheit is `celsius` with multiplier 5/9 and offset 32. The CellML 1.1 specification's own "
    "equation for offsets, and its Fahrenheit example (multiplier 1.8), multiply the value "
    "instead. That contradicts its example of the pound, and what a multiplier means everywhere "
    "else."
)


def zero_point_text(origin: Scale, bases: Product) -> Sentence:
    zero = say("{} {}", spoken_number(origin, 6), familiar_units_text(bases))
    return say(
        "It has an offset: a reading of 0 is {}. The equation gives only the size of one step.",
        zero,
    )
