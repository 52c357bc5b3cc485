"""Reads an expression. Juxtaposition binds tighter than `*` and `/`, which go left to right."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from explorer import limits
from explorer.algebra.expression import (
    Call,
    Expression,
    Name,
    Negative,
    Number,
    Over,
    Power,
    Sum,
    Times,
    times,
)
from explorer.algebra.functions import ROUNDING_FUNCTIONS
from explorer.algebra.numbers import DASHES, FROM_SUPERSCRIPT, SUPERSCRIPTS, parse_real
from explorer.algebra.scale import PI, Scale
from explorer.simplify.errors import SimplifyError
from explorer.simplify.lexicon import Lexicon
from explorer.wording.sentences import (
    Sentence,
    say,
)

TRIGONOMETRY = ("sin", "cos", "tan")
FUNCTIONS = ("sqrt", "float", "frac", "clean", "abs", *ROUNDING_FUNCTIONS, *TRIGONOMETRY)

_TOKEN = re.compile(
    rf"""\s+
    | (?P<times>x(?=\s*10\b|\s+[0-9]))
    | (?P<fraction>[0-9]+:[0-9]+)
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    | (?P<superscript>[⁻⁺]?[{SUPERSCRIPTS[:10]}]+)
    | (?P<name>(?:°|deg(?:rees?)?)\ ?(?:[CF]|[Cc]elsius|[Ff]ahrenheit)\b | [°%℃℉]
        | (?![{SUPERSCRIPTS}])[^\W\d](?:(?![{SUPERSCRIPTS}])\w)*)
    | (?P<sign>\*\*|[-+*/^()×·⋅∙÷√])
    | (?P<other>.)""",
    re.X | re.S,
)
_SIGNS = {"**": "^", "×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/"}


_MISREADINGS = (
    (
        re.compile(r"^[\s\d.]+[A-Za-z]+\s+[\d.]+\s*[A-Za-z]+\s*$"),
        say("Quantities side by side are multiplied. To add them, put `+` between them."),
    ),
    (
        re.compile(r"^[\s\d.]+[A-Za-z/]+\s+in\s+[A-Za-z/]+\s*$"),
        say("`in` was read as inches. To convert, type the units under “Convert to”."),
    ),
    (
        re.compile(r"(?<![\d.])[A-Za-z]+-\d\s*$"),
        say("The `-` was read as a subtraction. For a negative power, write `s^-1`."),
    ),
)


class _Token(NamedTuple):
    kind: str
    text: str
    column: int


def parse(text: str, lexicon: Lexicon) -> Expression:
    try:
        if len(text) > limits.EXPRESSION_LENGTH:
            raise SimplifyError(say("The limit is {} characters.", limits.EXPRESSION_LENGTH))
        return _Parser(text, lexicon).parse()
    except SimplifyError as error:
        error.text = text
        raise


def likely_misreadings(text: str) -> list[Sentence]:
    """Everyday ways of writing that mean something else here."""
    return [note for pattern, note in _MISREADINGS if pattern.search(text.translate(DASHES))]


def check_size(value: Scale, column: int | None = None) -> Scale:
    if value.top and abs(value.log10()) > limits.EXPRESSION_POWER_OF_TEN:
        limit = limits.EXPRESSION_POWER_OF_TEN
        raise SimplifyError(
            say("A number is past the limit of 1e{} (or 1e-{}).", limit, limit), column
        )
    return value


def negated(expression: Expression) -> Expression:
    """The sign goes into the leading number, if there is one."""
    match expression:
        case Number(value):
            return replace(expression, value=-value)
        case Times((first, *rest)) if not isinstance(flipped := negated(first), Negative):
            return replace(expression, factors=(flipped, *rest))
        case Over(top, bottom) if not isinstance(flipped := negated(top), Negative):
            return Over(flipped, bottom)
        case Negative(inner):
            return inner
    return Negative(expression)


def _tokens(text: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text.translate(DASHES)):
        kind, found, column = match.lastgroup, match.group(), match.start() + 1
        if kind == "other":
            advice = " Use a point for decimals, and nothing for thousands." if found == "," else ""
            raise SimplifyError(say("`{}` has no meaning here.{}", found, advice), column)
        if kind:
            kind = "*" if kind == "times" else kind
            yield _Token(_SIGNS.get(found, found) if kind == "sign" else kind, found, column)
    yield _Token("end", "", len(text.rstrip()) + 1)


class _Parser:
    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self._tokens = list(_tokens(text))[::-1]
        self._lexicon = lexicon
        self._depth = 0

    @property
    def _next(self) -> _Token:
        return self._tokens[-1]

    def _accept(self, *kinds: str) -> _Token | None:
        return self._tokens.pop() if self._next.kind in kinds else None

    def _deeper(self) -> None:
        self._depth += 1
        if self._depth > limits.EXPRESSION_DEPTH:
            message = say("This is nested past the limit of {} levels.", limits.EXPRESSION_DEPTH)
            raise SimplifyError(message, self._next.column)

    def parse(self) -> Expression:
        expression = self._sum()
        if self._next.kind != "end":
            raise SimplifyError(
                say("This `{}` matches nothing.", self._next.text), self._next.column
            )
        return expression

    def _sum(self) -> Expression:
        terms = [self._product()]
        while sign := self._accept("+", "-"):
            term = self._product()
            terms.append(negated(term) if sign.kind == "-" else term)
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0]

    def _product(self) -> Expression:
        depth = self._depth
        factors = [self._signed(self._juxtaposed)]
        while sign := self._accept("*", "/"):
            right = self._signed(self._juxtaposed)
            if sign.kind == "*":
                factors.append(right)
            else:
                self._deeper()
                factors = [Over(times(factors, signed=True), right)]
        self._depth = depth
        return times(factors, signed=True)

    def _signed(self, operand: Callable[[], Expression]) -> Expression:
        negative = False
        while sign := self._accept("+", "-"):
            negative ^= sign.kind == "-"
        return negated(operand()) if negative else operand()

    def _juxtaposed(self) -> Expression:
        factors = [self._power()]
        while self._next.kind in ("number", "fraction", "name", "(", "√"):
            if self._next.kind in ("number", "fraction") and isinstance(factors[-1], Number):
                message = say("Two numbers stand side by side. Join them, or put `*` between them.")
                raise SimplifyError(message, self._next.column)
            factors.append(self._power())
        return times(factors)

    def _power(self) -> Expression:
        self._deeper()
        result = self._atom()
        if raised := self._accept("superscript"):
            result = Power(result, self._number(raised.text.translate(FROM_SUPERSCRIPT), raised))
        if self._accept("^"):
            result = Power(result, self._signed(self._power))
        self._depth -= 1
        return result

    def _atom(self) -> Expression:
        token = self._next
        if self._accept("number"):
            return self._number(token.text, token)
        if self._accept("fraction"):
            top, bottom = (self._number(part, token).value for part in token.text.split(":"))
            if bottom.is_zero:
                raise SimplifyError(say("This divides by zero."), token.column)
            return Number(top / bottom, "fraction")
        if self._accept("("):
            return self._bracketed(token)
        if self._accept("√"):
            return Call("sqrt", self._power())
        if self._accept("name"):
            return self._named(token)
        place = "at the end" if token.kind == "end" else say("before `{}`", token.text)
        raise SimplifyError(say("A number or units is missing {}.", place), token.column)

    def _number(self, text: str, token: _Token) -> Number:
        try:
            value = parse_real(text)
        except limits.LimitError as error:
            raise SimplifyError(say("{} That is past the limit.", error), token.column) from None
        assert value  # The token's pattern is that of a real number.
        return Number(check_size(value, token.column))

    def _bracketed(self, opening: _Token) -> Expression:
        inner = self._sum()
        if not self._accept(")"):
            raise SimplifyError(say("This `(` is never closed."), opening.column)
        return inner

    def _named(self, token: _Token) -> Expression:
        name = token.text
        if name in FUNCTIONS and (opening := self._accept("(")):
            return Call(name, self._bracketed(opening))
        if self._lexicon.find(name):
            return Name(name)
        if name in ("pi", "π"):
            return Number(PI)
        if name in FUNCTIONS:
            raise SimplifyError(
                say("`{}` needs brackets, as in `{}(…)`.", name, name), token.column
            )
        if self._next.kind == "(" and self._next.column == token.column + len(name):
            message = say("There is no function `{}`. There are: {}.", name, ", ".join(FUNCTIONS))
            raise SimplifyError(message, token.column)
        raise SimplifyError(self._lexicon.explain_unknown(name), token.column)
