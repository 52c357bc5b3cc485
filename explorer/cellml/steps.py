"""The working of one reduction, step by step, on the same algebra as its answer."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field

from explorer.algebra.expression import (
    Brackets,
    Expression,
    Name,
    Number,
    Power,
    Style,
    Styled,
    Sum,
    Times,
    exponent_number,
    in_order,
    raised,
    times,
    written_out,
)
from explorer.algebra.quantity import Quantity, product_of_terms
from explorer.algebra.rational import Rational
from explorer.algebra.scale import ONE, Scale
from explorer.cellml.model import Term
from explorer.cellml.reduction import Units
from explorer.limits import LimitError
from explorer.wording.numbers import exponent_text, number_text, superscript
from explorer.wording.sentences import (
    NOTHING,
    Sentence,
    code,
    listed,
    say,
)
from explorer.wording.units import equals_text, quantity_text

MOST_TERMS = 40
_TEN = Number(Scale.of(10))


@dataclass(frozen=True)
class Step:
    title: str
    sentence: Sentence
    # The two sides of an equation that this step makes true.
    before: Expression
    after: Expression
    # Which `unit` is being worked on, or None for the whole definition.
    term: int | None = None
    # Referenced units whose own working can be opened from here.
    inside: int | None = None


@dataclass(frozen=True)
class LedgerRow:
    label: str
    value: Quantity
    # The steps at which its exponents and its scale become known.
    bases_step: int
    scale_step: int


@dataclass(frozen=True)
class Working:
    steps: list[Step] = field(default_factory=list)
    # A row for each `unit`, then the total.
    ledger: list[LedgerRow] = field(default_factory=list)


def work_out(units: Units, everything: list[Units]) -> Working:
    """`units` must have a value, and be an original, not an import."""
    assert units.value
    terms = units.definition.terms if units.definition else ()
    if not terms:
        return Working([_look_up(units, units.value)])
    parents = [everything[target] for target in units.targets if target is not None]
    if len(terms) <= MOST_TERMS:
        working = Working([_overview(units.name, terms, parents)])
        # A number on the way can be past a limit even though the answer is not.
        with suppress(LimitError):
            for place, (term, parent) in enumerate(zip(terms, parents, strict=True)):
                _TermWorking(working, place, term, parent).work()
            _combine(working, units.name, units.value, parents)
            return working
    sentence = say("This definition is too large to step through, so only its answer is shown.")
    return Working([Step("The answer", sentence, Name(units.name), written_out(units.value))])


def _look_up(units: Units, value: Quantity) -> Step:
    name = code(units.name)
    if units.definition:
        title, sentence = (
            "A base units",
            say("{} has nothing inside, so it is a new base units.", name),
        )
    elif units.is_base:
        title, sentence = "A base units", say("{} is one of the seven SI base units.", name)
    else:
        title = "Built in"
        sentence = say("{} is built in, so the specification's table gives its base units.", name)
    ending = say(" It cannot be reduced any further.") if units.is_base else NOTHING
    return Step(title, sentence + ending, Name(units.name), written_out(value))


def _prefix_power(term: Term, by_name: bool) -> Expression:
    written = term.written.get("prefix", "")
    named = by_name and written.isalpha()
    return Power(_TEN, Styled("prefix", Name(written) if named else exponent_number(term.prefix)))


def _bracketed(factors: list[Expression], term: Term) -> Expression:
    inner = times(factors, signed=True)
    if term.exponent == 1:
        return Brackets(inner) if len(factors) > 1 and term.multiplier != ONE else inner
    return Power(inner, Styled("exponent", exponent_number(term.exponent)))


def _multiplier(term: Term) -> list[Expression]:
    return [] if term.multiplier == ONE else [Styled("multiplier", Number(term.multiplier))]


def _compact(term: Term, units: Expression, prefix: Expression | None = None) -> Expression:
    """A term without its defaults."""
    inner = [prefix or _prefix_power(term, by_name=True), units] if term.prefix else [units]
    return times([*_multiplier(term), _bracketed(inner, term)], signed=True)


def _overview(name: str, terms: tuple[Term, ...], parents: list[Units]) -> Step:
    parts = [_compact(term, Name(parent.name)) for term, parent in zip(terms, parents, strict=True)]
    if len(terms) == 1:
        sentence = say(
            "`{}` is built from one `unit`, which refers to `{}`.", name, parents[0].name
        )
    else:
        parts = [Brackets(part) if isinstance(part, Times) else part for part in parts]
        sentence = say("`{}` is the product of its {} `unit` elements.", name, len(terms))
    return Step("Read the definition", sentence, Name(name), times(parts, signed=True))


class _TermWorking:
    def __init__(self, working: Working, place: int, term: Term, parent: Units) -> None:
        assert parent.value
        self._working = working
        self._place = place
        self._term = term
        self._parent = parent
        self._inner = parent.value
        self._value = product_of_terms(
            [(parent.value, term.prefix, term.exponent, term.multiplier)]
        )
        self._name = Name(parent.name)

    def _add(
        self,
        title: str,
        sentence: Sentence,
        before: Expression,
        after: Expression,
        inside: bool = False,
    ) -> None:
        key = self._parent.key if inside else None
        self._working.steps.append(Step(title, sentence, before, after, self._place, key))

    def work(self) -> None:
        steps = self._working.steps
        self._put_in_values()
        self._substitute()
        self._write_prefix()
        self._apply_exponent()
        bases_step = len(steps) - 1
        self._apply_multiplier()
        self._working.ledger.append(
            LedgerRow(self._parent.name, self._value, bases_step, len(steps) - 1)
        )

    def _put_in_values(self) -> None:
        term = self._term
        inner = times([_prefix_power(term, by_name=True), self._name], signed=True)
        power = Power(inner, Styled("exponent", exponent_number(term.exponent)))
        full = times([Styled("multiplier", Number(term.multiplier)), power], signed=True)
        defaults = {"prefix": 0, "exponent": 1, "multiplier": 1}
        missing = [
            f"{key}\u00a0{value}" for key, value in defaults.items() if key not in term.written
        ]
        ending = say("All three are given.")
        if missing:
            ending = say("What is left out takes its default: {}.", listed(missing))
        sentence = say("Each `unit` means multiplier × (10^prefix × units)^exponent. {}", ending)
        self._add("Put in the values", sentence, full, _compact(term, self._name))

    def _expanded(self) -> Expression:
        return self._name if self._parent.is_base else _with_dimensionless(self._inner)

    def _substitute(self) -> None:
        if self._parent.is_base or self._parent.name == "dimensionless":
            return
        source = "is built in" if self._parent.built_in else "has its own definition"
        sentence = say(
            "`{}` {}: it is {}, so put that in its place.",
            self._parent.name,
            source,
            quantity_text(self._inner, symbols=False),
        )
        before = _compact(self._term, Styled("changed", self._name))
        after = _compact(self._term, Styled("changed", self._expanded()))
        self._add("Substitute the units", sentence, before, after, inside=True)

    def _write_prefix(self) -> None:
        term, written = self._term, self._term.written.get("prefix", "")
        if not written.isalpha():
            return
        before, after = (
            _compact(term, self._expanded(), Styled("changed", _prefix_power(term, by_name)))
            for by_name in (True, False)
        )
        sentence = say("The prefix `{}` stands for 10{}.", written, superscript(term.prefix))
        self._add("Turn the prefix into a power of ten", sentence, before, after)

    def _numbers(self) -> list[Expression]:
        """The prefix and the referenced scale, once the exponent has reached them."""
        term, numbers = self._term, list[Expression]()
        if term.prefix and term.exponent:
            numbers.append(
                Power(_TEN, Styled("prefix", exponent_number(term.prefix * term.exponent)))
            )
        if (scale := self._inner.scale**term.exponent) != ONE:
            numbers.append(Number(scale, "power"))
        return numbers

    def _bases(self) -> Expression:
        return _with_dimensionless(Quantity(ONE, self._value.bases))

    def _apply_exponent(self) -> None:
        term = self._term
        is_plain = self._parent.is_base and not term.prefix and term.exponent
        if term.exponent == 1 or (is_plain and term.multiplier == ONE):
            return
        inner = [_prefix_power(term, by_name=False)] * bool(term.prefix) + [self._expanded()]
        spared = [Styled("spared", multiplier) for multiplier in _multiplier(term)]
        before = times([*spared, Styled("changed", _bracketed(inner, term))], signed=True)
        result = times([*self._numbers(), self._bases()], signed=True)
        after = times([*spared, Styled("changed", result)], signed=True)
        reach = f"the multiplier {number_text(term.multiplier)} is outside, so it stays as it is"
        sentence = say(
            "The exponent {} reaches everything inside the bracket; {}.",
            exponent_text(term.exponent),
            reach if spared else "it never reaches a multiplier",
        )
        self._add("Apply the exponent", sentence, before, after)

    def _apply_multiplier(self) -> None:
        multiplier = _multiplier(self._term)
        numbers = [*multiplier, *self._numbers()]
        if len(numbers) < 2:
            return
        before = times([Styled("changed", times(numbers, signed=True)), self._bases()], signed=True)
        after = times([Styled("changed", Number(self._value.scale, "power")), self._bases()])
        if multiplier:
            title = "Apply the multiplier"
            sentence = say(
                "Last comes the multiplier: multiply by {}.", number_text(self._term.multiplier)
            )
        else:
            title, sentence = (
                "Gather the numbers",
                say("Multiply the numbers to get this unit's scale."),
            )
        self._add(title, sentence, before, after)


def _with_dimensionless(value: Quantity) -> Expression:
    if value.bases:
        return written_out(value)
    number = [] if value.scale == ONE else [Number(value.scale, "power")]
    return times([*number, Name("dimensionless")])


def _combine(working: Working, name: str, total: Quantity, parents: list[Units]) -> None:
    steps, values = working.steps, [row.value for row in working.ledger]
    number = [] if total.scale == ONE else [Number(total.scale, "power")]
    factors = [pair for value in values for pair in in_order(value.bases) or [("dimensionless", 1)]]

    def line(parts: list[Expression]) -> Expression:
        return times([*number, *parts])

    def styled(style: Style, chosen: bool, part: Expression) -> Expression:
        return Styled(style, part) if chosen else part

    if len(values) > 1:
        before = times([Brackets(_with_dimensionless(value)) for value in values], signed=True)
        scaled = any(value.scale != ONE for value in values)
        gathered = [Styled("changed", Number(total.scale, "power"))] if scaled else []
        sentence = say(
            "Multiply the terms: the numbers make one scale, and the base units line up."
        )
        after = times([*gathered, *(raised(*pair) for pair in factors)])
        steps.append(Step("Multiply the terms", sentence, before, after))
    scale_step = len(steps) - 1
    if any(base == "dimensionless" for base, _ in factors):
        before = line([styled("struck", b == "dimensionless", raised(b, e)) for b, e in factors])
        factors = [pair for pair in factors if pair[0] != "dimensionless"]
        sentence = say("`dimensionless` is just the number 1, so it drops out of the reduction.")
        steps.append(
            Step("Drop dimensionless", sentence, before, line([raised(*p) for p in factors]))
        )
    exponents: dict[str, list[Rational]] = defaultdict(list)
    for base, exponent in factors:
        exponents[base].append(exponent)
    if repeated := [base for base in exponents if len(exponents[base]) > 1]:
        sums = [
            Power(Name(base), Styled("changed", Sum(tuple(map(exponent_number, each)))))
            if base in repeated
            else raised(base, each[0])
            for base, each in exponents.items()
        ]
        added = [
            Power(Name(base), Styled("changed", exponent_number(total.bases[base])))
            if base in repeated
            else raised(base, total.bases[base])
            for base in exponents
        ]
        sentence = say(
            "Where a base appears more than once, add its exponents: {}.", _names(repeated)
        )
        steps.append(Step("Add like exponents", sentence, line(sums), line(added)))
    bases_step = len(steps) - 1
    if cancelled := [base for base in exponents if not total.bases[base]]:
        before = line(
            [styled("struck", b in cancelled, raised(b, total.bases[b])) for b in exponents]
        )
        sentence = say("Anything to the power 0 is 1, so strike out {}.", _names(cancelled))
        steps.append(Step("Strike out what cancels", sentence, before, written_out(total)))
    sentence = say(
        "Only base units are left, so this is the reduction: {}.", equals_text(name, total)
    )
    if any(parent.origin.top for parent in parents) and len(parents) > 1:
        sentence += say(" Inside a product, an offset is dropped.")
    steps.append(Step("The answer", sentence, Name(name), Styled("changed", written_out(total))))
    last = len(steps) - 1
    single = len(values) == 1
    working.ledger.append(
        LedgerRow(name, total, last if single else bases_step, last if single else scale_step)
    )


def _names(bases: list[str]) -> Sentence:
    return listed([code(base) for base in bases])
