from functools import reduce

from hypothesis import given

from explorer.algebra import expression as tree
from explorer.algebra.prefixes import PREFIX_POWER
from explorer.algebra.product import EMPTY
from explorer.algebra.quantity import Quantity
from explorer.algebra.scale import Scale
from explorer.analysis import examine
from explorer.cellml.steps import work_out
from tests.evaluating import evaluate
from tests.helpers import units
from tests.strategies import documents


def working_of(text):
    analysis = examine(text)
    return analysis, work_out(analysis.own[-1], analysis.units)


def titles(*terms):
    return [step.title for step in working_of(units("thing", *terms))[1].steps]


@given(documents)
def test_every_step_keeps_the_value_and_the_last_is_the_answer(text):
    analysis, working = working_of(text)

    def meaning(name):
        if name in PREFIX_POWER:
            return Quantity(Scale.of(PREFIX_POWER[name]), EMPTY)
        return analysis.by_label[name].value

    answer = analysis.own[-1].value
    for step in working.steps:
        expected = answer if step.term is None else working.ledger[step.term].value
        assert evaluate(step.before, meaning).same(expected), step.title
        assert evaluate(step.after, meaning).same(expected), step.title
    assert tree.unstyled(working.steps[-1].after) == tree.written_out(answer)
    assert reduce(Quantity.times, (row.value for row in working.ledger[:-1])).same(answer)


def test_a_full_term_takes_every_step():
    assert titles('litre prefix="milli" exponent="2" multiplier="3"') == [
        "Read the definition",
        "Put in the values",
        "Substitute the units",
        "Turn the prefix into a power of ten",
        "Apply the exponent",
        "Apply the multiplier",
        "The answer",
    ]


def test_steps_that_would_do_nothing_are_skipped():
    assert titles("metre") == ["Read the definition", "Put in the values", "The answer"]


def test_terms_are_combined():
    assert titles("metre", "dimensionless", 'metre exponent="-1"', "second")[-5:] == [
        "Multiply the terms",
        "Drop dimensionless",
        "Add like exponents",
        "Strike out what cancels",
        "The answer",
    ]


def test_defaults_are_named():
    step = working_of(units("thing", 'metre exponent="2"'))[1].steps[1]
    assert str(step.sentence).replace("\u00a0", " ").endswith("default: prefix 0 and multiplier 1.")
