"""How we read a CellML 1.x offset. It goes wherever one is shown."""

from explorer.wording.sentences import say

OFFSET_NOTE = say(
    "An offset is read as: new value = old value ÷ (multiplier × 10^prefix) + offset. So "
    "Fahrenheit is `celsius` with multiplier 5/9 and offset 32. The CellML 1.1 specification's own "
    "equation for offsets, and its Fahrenheit example (multiplier 1.8), multiply the value "
    "instead. That contradicts its example of the pound, and what a multiplier means everywhere "
    "else."
)
