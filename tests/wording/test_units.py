from functools import reduce

import pytest
from hypothesis import given

from explorer.algebra.named import in_named_units
from explorer.algebra.quantity import DIMENSIONLESS, Quantity
from explorer.analysis import examine
from explorer.wording.units import familiar_text
from tests.helpers import units
from tests.strategies import documents

PER = 'exponent="-1"'


@pytest.mark.parametrize(
    ("terms", "says"),
    [
        (['volt prefix="milli"'], "10⁻³ V"),
        ([f'volt prefix="milli" {PER}', f'second prefix="milli" {PER}'], "10⁶ V⁻¹ s⁻¹"),
        (['siemens prefix="milli"', 'metre prefix="centi" exponent="-2"'], "10 S m⁻²"),
        (["joule", f"mole {PER}", f"kelvin {PER}"], "J mol⁻¹ K⁻¹"),
        (["coulomb", f"mole {PER}"], "C mol⁻¹"),
        (["mole", 'metre exponent="-3"', f"volt {PER}"], "mol V⁻¹ m⁻³"),
        (["pascal", "second", 'metre exponent="-3"'], "Pa s m⁻³"),
        (['volt exponent="0.5"'], "V^0.5"),
        (["kilogram", 'metre exponent="-3"'], "kg m⁻³"),
        (["kilogram", 'metre exponent="2"'], "kg m²"),
        (["dimensionless"], "dimensionless"),
        (["V", "volt"], "volt V"),
    ],
)
def test_familiar_units(terms, says):
    analysis = examine(units("a", *terms) + '<units name="V"/>')
    assert str(familiar_text(analysis.own[0].value)) == says


@given(documents)
def test_named_units_multiply_back_to_the_reduction(text):
    analysis = examine(text)
    bases = analysis.own[-1].value.bases
    parts = [analysis.by_label[name].value.power(power) for name, power in in_named_units(bases)]
    assert reduce(Quantity.times, parts, DIMENSIONLESS) == DIMENSIONLESS._replace(bases=bases)
