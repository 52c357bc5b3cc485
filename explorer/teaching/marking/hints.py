"""Hints drawn from the definition asked about. A fact that is the answer is left out."""

from collections.abc import Iterator

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.expression import in_order
from explorer.algebra.prefixes import PREFIX_NAME
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import ONE, Scale
from explorer.analysis import Analysis
from explorer.cellml.model import Term
from explorer.cellml.reduction import Units
from explorer.wording.numbers import exponent_text, spoken_number, superscript
from explorer.wording.sentences import NOTHING, Sentence, code, joined, listed, say
from explorer.wording.units import bases_text, quantity_text

_MOST_TERMS = 3


def _terms(analysis: Analysis, units: Units) -> list[tuple[Term, Units]]:
    """Each `unit` of the definition, with what it refers to."""
    original = analysis.original(units)
    terms = original.definition.terms if original.definition else ()
    parents = [analysis.units[key] for key in original.targets if key is not None]
    return list(zip(terms, parents, strict=True))


def hint_for_reduction(analysis: Analysis, units: Units, answer: Quantity) -> Sentence:
    terms = _terms(analysis, units)
    if not terms:
        return say("Is `{}` made of other units, or is it a base unit itself?", units.name)
    parents = {parent.key: parent for _, parent in terms if not parent.is_base}.values()
    sentences = [_what_it_is_made_of(parent, answer) for parent in parents][:_MOST_TERMS]
    if not parents:
        sentences.append(say("`{}` uses only base units, so read off their exponents.", units.name))
        sentences.append(say("An exponent that is not written is 1."))
    sentences += [
        say("Multiply every exponent of `{}` by {}.", parent.name, exponent_text(term.exponent))
        for term, parent in terms
        if term.exponent != 1 and not parent.is_base
    ][:_MOST_TERMS]
    bases = [base for _, parent in terms if parent.value for base in parent.value.bases]
    if len(set(bases)) < len(bases):
        sentences.append(say("Where a base unit comes more than once, add its exponents."))
    if any(term.prefix or term.multiplier != ONE for term, _ in terms):
        sentences.append(say("Prefixes and multipliers play no part in a reduction."))
    return joined(sentences)


def _what_it_is_made_of(parent: Units, answer: Quantity) -> Sentence:
    if parent.value and parent.value.bases != answer.bases:
        return say("`{}` reduces to {}.", parent.name, bases_text(parent.value.bases))
    if parent.built_in:
        return say(
            "`{}` is not a base unit. It measures {}: which base units make that?",
            parent.name,
            parent.built_in.measures,
        )
    return say("Reduce `{}` first, from its own definition.", parent.name)


def hint_for_scale(analysis: Analysis, units: Units, answer: Scale) -> Sentence:
    terms = _terms(analysis, units)
    by_term = [joined(_what_scales(term, parent, answer)) for term, parent in terms]
    scaling = list(dict.fromkeys(filter(None, by_term)))
    if not scaling:
        return say(
            "Only a prefix, a multiplier or units with a scale of their own can change the "
            "number. Does `{}` have any?",
            units.name,
        )
    last = say("Then multiply what each part gives.") if len(scaling) > 1 else NOTHING
    return joined([*scaling[:_MOST_TERMS], last])


def _what_scales(term: Term, parent: Units, answer: Scale) -> Iterator[Sentence]:
    inside: list[Sentence | str] = []
    # SBML's multiplier is inside the bracket, and CellML's outside.
    is_sbml = term.inner_multiplier is not None
    prefix = say("`scale`") if is_sbml else say("prefix")
    if term.prefix:
        inside.append(say("the {}", prefix))
        if Scale.of(1, term.prefix) == answer:
            yield say("Which power of ten does the {} on `{}` stand for?", prefix, parent.name)
        else:
            yield say(
                "The {} on `{}` stands for 10{}.", prefix, parent.name, superscript(term.prefix)
            )
    if parent.value and parent.value.scale != ONE:
        inside.append(say("the whole of `{}`", parent.name))
        if parent.value.scale == answer:
            yield say("`{}` is not a base unit, so it brings a number of its own.", parent.name)
        else:
            yield say("1 `{}` is {}.", parent.name, quantity_text(parent.value))
    if term.multiplier != ONE and is_sbml:
        inside.append("the multiplier")
    if inside and term.exponent != 1:
        exponent = exponent_text(term.exponent)
        yield say("The exponent {} on `{}` raises {}.", exponent, parent.name, listed(inside))
    if term.multiplier != ONE and (term.exponent == 1 or not is_sbml):
        how = "is not raised: it " if term.exponent != 1 else ""
        yield say("The multiplier on `{}` {}counts just as it is written.", parent.name, how)


def hint_for_bases(value: Quantity) -> Sentence:
    """For writing a definition whose base units the prompt gives."""
    names = [code(name) for name, _ in in_order(value.bases)] or [code("dimensionless")]
    each = "each of " if len(names) > 1 else ""
    terms = say("Write one `unit` for {}{}, with its `exponent`.", each, listed(names, most=8))
    if own := [base for base in value.bases if base not in BASE_SYMBOLS]:
        terms += say(' Declare the new base unit too: `<units name="{}"/>`.', own[0])
    if value.scale == ONE:
        return terms
    return say(
        "{} The number {} can go whole in one `multiplier`, which the exponent beside it never "
        "raises.",
        terms,
        spoken_number(value.scale, 6),
    )


def hint_for_goal(analysis: Analysis, units: Units) -> Sentence:
    """For writing a definition that the prompt gives in words."""
    ancestry = analysis.ancestry(units)
    terms = [term for each in ancestry if each.definition for term in each.definition.terms]
    built_in = [code(each.name) for each in ancestry if each.built_in]
    sentences = [say("It can be built from {}.", listed(built_in))] if built_in else []
    if any(term.prefix in PREFIX_NAME for term in terms):
        sentences.append(say("A `prefix` makes a unit larger or smaller by a power of ten."))
    if any(term.exponent < 0 for term in terms):
        sentences.append(say("A negative `exponent` divides."))
    if any(term.inner_multiplier not in (None, ONE) for term in terms):
        sentences.append(say("It needs a `multiplier`, which in SBML the exponent raises too."))
    elif any(term.multiplier != ONE for term in terms):
        sentences.append(say("It needs a `multiplier`, which the exponent beside it never raises."))
    return joined(sentences) or say("Is it made of other units, or is it a base unit itself?")
