"""Compares a written definition with the model answer, `unit` by `unit` and through helpers."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple, TypeVar

from explorer.algebra.familiar import kind_of
from explorer.algebra.prefixes import PREFIX_NAME
from explorer.algebra.quantity import Quantity
from explorer.algebra.rational import Rational, tidy
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.teaching.marking import misconceptions as known
from explorer.teaching.marking.closeness import agrees, is_close
from explorer.teaching.marking.misreducing import Row, misreduced, rows_of
from explorer.teaching.marking.slips import SLIPS, diagnose
from explorer.teaching.marking.verdict import Verdict, wrong
from explorer.wording.numbers import exponent_text, how_far_off, spoken_number
from explorer.wording.sentences import NOTHING, Sentence, code, joined, listed, say
from explorer.wording.units import bases_text, familiar_units_text

_MOST_STRANDS = 24
_MOST_DIFFERENCES = 3
# A wrong text shows one of these. Any other slip in it may as well be one of memory or typing.
_SHOWN_BY_A_TEXT = (
    known.EXPONENT_ON_MULTIPLIER,
    known.SBML_MULTIPLIER,
    known.PREFIX_NOT_RAISED,
    known.PREFIX_SIGN,
)
_Item = TypeVar("_Item")


class Strand(NamedTuple):
    """The way from a definition, through its helpers, to one built-in or base unit."""

    rows: tuple[Row, ...]
    exponent: Rational
    # What all the prefixes on the way give, and all the multipliers, once they are raised.
    prefixes: Scale
    multipliers: Scale

    @property
    def end(self) -> Units:
        return self.rows[-1].parent

    @property
    def ends(self) -> list[Row]:
        """There are several where strands are merged."""
        return [row for row in self.rows if row.parent.name == self.end.name]

    @property
    def size(self) -> Quantity:
        assert self.end.value  # Only definitions that reduce are compared.
        return self.end.value

    @property
    def value(self) -> Quantity:
        return self.size.power(self.exponent).scaled(self.prefixes * self.multipliers)

    @property
    def prefix(self) -> Rational:
        """The one prefix on its end that would do the same."""
        power = self.prefixes.power_of_ten
        return tidy(Fraction(power, self.exponent)) if power and self.exponent else 0

    def row_with(self, has: Callable[[Row], object]) -> Row:
        return next(filter(has, self.rows), self.rows[-1])


def _strands(analysis: Analysis, row: Row, depth: int = 0) -> Iterator[Strand]:
    term = row.term
    prefixes, multipliers = Scale.of(1, term.prefix) ** term.exponent, term.multiplier
    inner = rows_of(analysis, row.parent) if depth < _MOST_STRANDS else []
    # A prefix on mol/L is thought of as the mole's, whichever is written first.
    inner.sort(key=lambda each: each.term.exponent < 0)
    if not inner:
        yield Strand((row,), term.exponent, prefixes, multipliers)
    for strand in (strand for each in inner for strand in _strands(analysis, each, depth + 1)):
        yield Strand(
            (row, *strand.rows),
            strand.exponent * term.exponent,
            strand.prefixes**term.exponent * prefixes,
            strand.multipliers**term.exponent * multipliers,
        )
        # A helper's own prefix and multiplier count once, so they go with its first strand.
        prefixes = multipliers = ONE


def _merged(strands: list[Strand]) -> list[Strand]:
    """`metre` written twice is compared as `metre` squared."""
    by_end: dict[str, Strand] = {}
    for each in strands:
        first = by_end.get(each.end.name, Strand((), 0, ONE, ONE))
        by_end[each.end.name] = Strand(
            first.rows + each.rows,
            first.exponent + each.exponent,
            first.prefixes * each.prefixes,
            first.multipliers * each.multipliers,
        )
    return list(by_end.values())


def _paired(
    mine: list[_Item], model: list[_Item], match: Callable[[_Item, _Item], bool]
) -> list[tuple[_Item, _Item]]:
    """Takes the pairs out of both lists."""
    pairs = []
    for item in list(mine):
        place = next((n for n, other in enumerate(model) if match(item, other)), None)
        if place is not None:
            mine.remove(item)
            pairs.append((item, model.pop(place)))
    return pairs


def difference(
    written: Analysis, units: Units, key: Analysis, answer: Units, is_in_words: bool
) -> Verdict:
    """What is wrong, in the student's own text.

    Where the question gives only a value, the model answer is just one way to write it, so no
    more than one difference from it is named.
    """
    assert units.value and answer.value  # Only definitions that reduce are compared.
    overall = wrong(_overall(units.value, answer.value))
    my_rows, model_rows = rows_of(written, units), rows_of(key, answer)
    _paired(my_rows, model_rows, lambda a, b: agrees(a.value, b.value))
    mine, model = (
        list(islice((s for row in rows for s in _strands(analysis, row)), _MOST_STRANDS))
        for analysis, rows in ((written, my_rows), (key, model_rows))
    )
    if _MOST_STRANDS in (len(mine), len(model)) or not rows_of(key, answer):
        return overall
    _paired(mine, model, lambda a, b: agrees(a.value, b.value))
    if len(mine) != len(model):
        mine, model = _merged(mine), _merged(model)
        _paired(mine, model, lambda a, b: agrees(a.value, b.value))
    pairs = _paired(mine, model, lambda a, b: a.end.name == b.end.name)
    is_built_alike = not (mine or model)
    pairs += _paired(mine, model, lambda a, b: a.size.bases == b.size.bases)
    if len(mine) == len(model) == 1:
        pairs += _paired(mine, model, _stands_for)
    # The other differences may cancel, as those of mol/m³ from mmol/L do.
    mends = [pair for pair in pairs if agrees(_mended(units, *pair), answer.value)]
    if len(mends) == 1:
        return _between(written, units, *mends[0])
    count = len(pairs) + len(mine) + len(model)
    if not 0 < count <= (_MOST_DIFFERENCES if is_in_words and is_built_alike else 1):
        return overall
    if mine or model:
        return wrong(_unwanted(written, mine[0]) if mine else _missing(model[0]))
    found = [_between(written, units, *pair) for pair in pairs]
    sentences = joined(dict.fromkeys(each.feedback for each in found))
    return wrong(sentences, *(() if found[1:] else found[0].suspects))


def _stands_for(mine: Strand, model: Strand) -> bool:
    """`hertz` is not in the place of `second` to the power −2."""
    return mine.exponent == model.exponent or mine.value.bases == model.value.bases


def _mended(units: Units, mine: Strand, model: Strand) -> Quantity:
    assert units.value  # Only definitions that reduce are compared.
    return units.value.over(mine.value).times(model.value)


def _place(written: Analysis, *rows: Row) -> Sentence:
    lines = list(dict.fromkeys(str(written.model.locator.line(row.term.at)) for row in rows))
    return say("`{}` on line{} {}", rows[0].parent.name, "s" if lines[1:] else "", listed(lines))


def _unwanted(written: Analysis, strand: Strand) -> Sentence:
    # What is written round a helper would still be there, and may be wrong too.
    rest = " The rest is right." if len(strand.ends) == len(strand.rows) else ""
    return say("{} is not wanted.{}", _place(written, *strand.ends), rest)


def _missing(strand: Strand) -> Sentence:
    kind = kind_of(strand.size.bases ** max(strand.exponent, -strand.exponent)) or kind_of(
        strand.size.bases
    )
    if not strand.size.bases:
        return say("A number is missing: no `multiplier` or `prefix` gives it.")
    verb = "divide" if strand.exponent < 0 else "multiply"
    return say("A `unit` is missing: it has yet to {} by {}.", verb, kind or code(strand.end.name))


def _between(written: Analysis, units: Units, mine: Strand, model: Strand) -> Verdict:
    """Names an attribute only where to change that one alone would mend the strand."""
    place, last = _place(written, *mine.ends), model.rows[-1]
    differing = {
        "units": mine.size != model.size,
        "prefix": mine.prefix != model.prefix,
        "multiplier": not is_close(mine.multipliers, model.multipliers),
    }
    attributes = [name for name, differs in differing.items() if differs]
    if mine.exponent != model.exponent and not differing["units"]:
        return _exponent(written, units, mine, model)
    if mine.value.bases != model.value.bases or (attributes, mine.exponent) == (
        ["units"],
        model.exponent,
    ):
        kind, wanted = kind_of(mine.size.bases), kind_of(model.size.bases)
        if kind and wanted and kind != wanted:
            return wrong(say("{} is {}, but it stands where {} is wanted.", place, kind, wanted))
        return wrong(say("{} stands where `{}` is wanted.", place, model.end.name))
    row = mine.row_with(lambda row: row.term.multiplier != ONE)
    size = _how_large(mine.value.scale, model.value.scale)
    if attributes == ["prefix"]:
        sentence = _prefix(written, mine, model)
    elif attributes != ["multiplier"]:
        sentence = say("{} makes the whole {}.", place, size)
    elif row.term.multiplier != ONE:
        sentence = say("The multiplier of {} makes the whole {}.", _place(written, row), size)
    elif model.rows[1:] and len(last.owner.targets) == 1 and not mine.rows[1:]:
        sentence = say("{} stands where `{}` is wanted.", place, last.owner.name)
    else:
        sentence = say("{} has no multiplier, so the whole is {}.", place, size)
    mended = _mended(units, mine, model)
    fitting = [
        found
        for slip in SLIPS
        if slip.misconception in _SHOWN_BY_A_TEXT
        and (slip.attribute == "multiplier" or attributes == ["prefix"])
        for row in mine.rows
        if (found := misreduced(written, units, slip, row.term)) and agrees(found.value, mended)
    ]
    return wrong(joined([_helper(mine, units), sentence]), *diagnose(fitting).suspects)


def _helper(strand: Strand, units: Units) -> Sentence:
    """What the student's own helper comes to, which may not be what its name says."""
    helper = strand.rows[-1].owner
    if helper is units or helper.value is None:
        return NOTHING
    scale, bases = helper.value
    return say(
        "`{}` is {} {} here.", helper.name, spoken_number(scale, 6), familiar_units_text(bases)
    )


def _exponent(written: Analysis, units: Units, mine: Strand, model: Strand) -> Verdict:
    place, inner = _place(written, mine.rows[0]), [r for r in mine.rows if r.owner is not units]
    is_plain = all(
        row.owner.targets == (row.parent.key,) and row.term.exponent == 1 for row in inner
    )
    if is_plain and mine.exponent == -model.exponent > 0:
        return wrong(say("{} multiplies, but it should divide.", place), known.EXPONENT_SIGN)
    if is_plain and mine.exponent == -model.exponent:
        return wrong(say("{} divides, but it should multiply.", place))
    if not inner:
        advice = "{} needs an exponent." if mine.exponent == 1 else "Check the exponent of {}."
        return wrong(say(advice, _place(written, *mine.ends)))
    end, power = _place(written, *mine.ends), exponent_text(mine.exponent)
    reached = say("In all, {} is raised to the power {}, which is not what is wanted.", end, power)
    return wrong(joined([_helper(mine, units), reached]))


def _prefix(written: Analysis, mine: Strand, model: Strand) -> Sentence:
    row = mine.row_with(lambda row: row.term.prefix)
    place = _place(written, row)
    if row.term.inner_multiplier is not None:
        return say("Check the `scale` of {}.", place)
    if mine.ends[1:] and model.prefix:
        return say("Check the prefix of {}.", _place(written, *mine.ends))
    if not mine.prefix:
        name = PREFIX_NAME.get(model.prefix) if isinstance(model.prefix, int) else None
        return say("{} is missing from {}.", code(name) if name else "A prefix", place)
    typed = row.term.written.get("prefix", str(row.term.prefix))
    if not model.prefix:
        return say("The prefix `{}` is not wanted on {}.", typed, place)
    return say("`{}` is the wrong prefix for {}.", typed, place)


def _how_large(given: Scale, right: Scale) -> str:
    return "the wrong size" if given.is_zero or right.is_zero else how_far_off(given / right)


def _overall(given: Quantity, right: Quantity) -> Sentence:
    if given.bases == right.bases:
        size = _how_large(given.scale, right.scale)
        return say("It measures the right thing, but it is {}.", size)
    kind, wanted = kind_of(given.bases), kind_of(right.bases)
    if kind and wanted:
        return say("That is {}, but {} is wanted.", kind, wanted)
    astray = [code(base) for base in given.bases / right.bases]
    return say(
        "That measures something else: in base units it is {}. Check the power of {}.",
        bases_text(given.bases),
        listed(astray),
    )
