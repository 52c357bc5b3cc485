import pytest

from explorer import analyse
from explorer.analysis import examine
from explorer.fixing import apply_fixes
from tests.helpers import MV, codes, fixed, model, results, units


def term(attribute, value):
    attributes = {"units": "metre", attribute: value}
    return (
        '<units name="thing"><unit '
        + " ".join(f'{k}="{v}"' for k, v in attributes.items())
        + "/></units>"
    )


@pytest.mark.parametrize(
    ("attribute", "wrong", "right", "code"),
    [
        ("units", "meter", "metre", "us-spelling"),
        ("units", "Liters", "litre", "us-spelling"),
        ("units", "VOLT", "volt", "unknown-units"),
        ("units", " volt\u00a0", "volt", "unknown-units"),
        ("units", "seconds", "second", "unknown-units"),
        ("prefix", "Deka", "deca", "us-spelling"),
        ("prefix", "Milli ", "milli", "invalid-prefix"),
        ("prefix", "–3", "-3", "invalid-prefix"),
        ("prefix", "-3.0", "-3", "invalid-prefix"),
        ("prefix", "ronna", "27", "invalid-prefix"),
        ("exponent", "−1", "-1", "invalid-number"),
        ("exponent", " 2", "2", "invalid-number"),
        ("multiplier", "1e−3", "1e-3", "invalid-number"),
        ("multiplier", "0,330", "0.330", "invalid-number"),
    ],
)
def test_a_certain_fix_is_assumed_and_applied(attribute, wrong, right, code):
    text = term(attribute, wrong)
    (finding,) = analyse(text).findings
    assert (finding.code, finding.fix, finding.column) == (code, "certain", text.rindex(wrong) + 1)
    assert f"`{right}`" in finding.message
    assert fixed(text) == term(attribute, right)
    assert results(text) == results(term(attribute, right))
    assert analyse(text).units[0].assumes_fix


@pytest.mark.parametrize(
    ("attribute", "wrong", "scale"),
    [
        ("units", "secnod", "1"),
        ("units", "mol", "1"),
        ("units", "kg", "1"),
        ("units", "millisecond", "0.001"),
        ("units", "kilometers", "1000"),
        ("units", "minute", "60"),
        ("units", "molar", "1000"),
        ("units", "per_ms", "1000"),
        ("units", "celsius", "1"),
        ("prefix", "k", "1000"),
        ("prefix", "M", "1e6"),
        ("prefix", "mili", "0.001"),
        ("prefix", "0.001", "0.001"),
        ("prefix", "1e3", "1000"),
        ("multiplier", "1/4", "0.25"),
        ("multiplier", "1,000,000", "1e6"),
        ("multiplier", "3.3 x 10^-4", "3.3e-4"),
        ("multipler", "5", "5"),
    ],
)
def test_a_guess_is_offered_but_never_assumed(attribute, wrong, scale):
    text = term(attribute, wrong)
    assert results(text) == [("thing", None, None)]
    assert fixed(text) == text
    guessed = apply_fixes(text, examine(text).findings)
    assert (codes(guessed), results(guessed)[-1][2]) == ([], scale)


@pytest.mark.parametrize("attribute", ["multiplier", "exponent", "prefix"])
def test_a_comma_before_three_digits_is_not_guessed_at(attribute):
    (finding,) = analyse(term(attribute, "1,000")).findings
    assert finding.fix is None
    assert attribute == "prefix" or "ambiguous" in finding.message


def test_the_case_of_a_symbol_is_only_a_guess():
    text = units("mM", 'mole prefix="milli"', 'litre exponent="-1"') + units("thing", "mm")
    assert [finding.fix for finding in analyse(text).findings] == ["guess"]


def test_the_models_own_spelling_is_suggested():
    text = units("centimeter", 'metre prefix="centi"') + units("thing", "centimetre")
    assert "Did you mean `centimeter`" in analyse(text).findings[0].message


def test_a_model_may_define_meter():
    assert codes(units("meter", "metre") + units("thing", "meter")) == []


def test_deca_is_accepted_with_a_warning_in_version_one():
    report = analyse(term("prefix", "deca"), cellml="1.1")
    assert ([f.severity for f in report.findings], report.units[0].scale) == (["warning"], "10")


def test_variables_and_numbers_are_checked_too():
    text = model(
        '<component name="c"><variable name="x" units="Meter"/><variable name="y"/>'
        '<math xmlns="http://www.w3.org/1998/Math/MathML"><apply><eq/><ci>x</ci>'
        '<cn cellml:units="meters">1</cn></apply></math></component>'
    )
    assert codes(text) == ["us-spelling", "missing-attribute", "us-spelling"]
    assert fixed(text) == text.replace("Meter", "metre").replace("meters", "metre")


@pytest.mark.parametrize(
    ("second", "says"), [('prefix="-3"', "agree"), ('prefix="-6"', "disagree")]
)
def test_repeated_names_are_all_reduced_and_compared(second, says):
    report = analyse(
        units("a", 'metre prefix="milli"') + units("a", f"metre {second}") + units("b", "a")
    )
    assert f"The two {says}:" in report.findings[0].message
    assert report.units[1].scale is not None
    assert report.units[2].scale == "0.001"


@pytest.mark.parametrize(
    ("name", "valid_in"),
    [("_a", {"1.0", "1.1"}), ("2a", {"1.0"}), ("_", set()), ("a-b", set()), ("µ", set())],
)
def test_each_version_has_its_own_rule_for_names(name, valid_in):
    text = units(name, "metre")
    assert {
        v for v in ("1.0", "1.1", "2.0") if "invalid-name" not in codes(text, cellml=v)
    } == valid_in


@pytest.mark.parametrize(
    "wrong",
    [MV.replace("<unit ", "<units "), MV.replace("units>", "Units>").replace("<units", "<Units")],
)
def test_a_misnamed_element_is_read_as_meant(wrong):
    assert (codes(wrong), results(wrong), fixed(wrong)) == (["misplaced-element"], results(MV), MV)


@pytest.mark.parametrize(
    ("version", "other", "found"),
    [
        ("2.0", "second", [("incompatible-connection", "error")]),
        ("1.1", "second", [("incompatible-connection", "warning")]),
        ("2.0", "volt", [("converted-connection", "note")]),
        ("2.0", "mV", []),
    ],
)
def test_connections(version, other, found):
    ends = 'component_1="a" component_2="b"'
    opening = (
        f"<connection {ends}>" if version == "2.0" else f"<connection><map_components {ends}/>"
    )
    text = model(
        f'{MV}<component name="a"><variable name="v" units="mV"/></component>'
        f'<component name="b"><variable name="v" units="{other}"/></component>'
        f'{opening}<map_variables variable_1="v" variable_2="v"/></connection>',
        version,
    )
    findings = analyse(text).findings
    assert [(finding.code, finding.severity) for finding in findings] == found
    assert other != "volt" or "multiplied by 10⁻³" in findings[0].message
