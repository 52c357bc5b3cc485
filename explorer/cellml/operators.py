"""The MathML operators, grouped by what they do to units."""

RELATIONS = frozenset({"eq", "neq", "lt", "leq", "gt", "geq"})
ALIKE = frozenset({"plus", "minus", "min", "max", "rem", "gcd", "lcm"})
KEEPING = frozenset({"abs", "floor", "ceiling"})
LOGIC = frozenset({"and", "or", "xor", "not"})
TRIGONOMETRY = frozenset(
    f"{inverse}{name}{hyperbolic}"
    for inverse in ("", "arc")
    for name in ("sin", "cos", "tan", "sec", "csc", "cot")
    for hyperbolic in ("", "h")
)
OF_PURE_NUMBERS = TRIGONOMETRY | {"exp", "ln", "log", "factorial"}
CONSTANTS = frozenset({"pi", "exponentiale", "eulergamma", "true", "false"})
# These can stand for a quantity in any units.
PLACEHOLDERS = frozenset({"notanumber", "infinity"})
QUALIFIERS = frozenset({"bvar", "degree", "logbase"})

WITHOUT_CONTENT = (
    RELATIONS | ALIKE | KEEPING | LOGIC | OF_PURE_NUMBERS | CONSTANTS | PLACEHOLDERS
) | {"times", "divide", "power", "root", "diff", "sep"}
