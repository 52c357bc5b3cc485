"""What CellML 1.x ignores, and what only another version has."""

import pytest

from explorer import analyse
from explorer.analysis import examine
from explorer.cellml.xml.namespaces import CELLML, MATHML
from explorer.fixing import fix_all

OTHER = "http://example.org/other"
BROKEN = "<apply><eq/><ci>nowhere</ci><cn>1</cn></apply>"
SOUND = "<apply><eq/><ci>t</ci><ci>t</ci></apply>"


def model(inside="", beside="", version="1.1"):
    return (
        f'<model name="m" xmlns="{CELLML[version]}" xmlns:x="{OTHER}" xmlns:c1="{CELLML["1.1"]}" '
        f'xmlns:c2="{CELLML["2.0"]}">{beside}<component name="c"><variable name="t" '
        f'units="second"/><variable name="d" units="metre"/>{inside}</component></model>'
    )


def maths(content, address=MATHML):
    return f'<math xmlns="{address}">{content}</math>'


@pytest.mark.parametrize(
    "places",
    [
        (maths(BROKEN + "words", OTHER), ""),
        ("", maths(BROKEN, OTHER)),
        ("", f'<units name="u"><unit units="second"/>{maths(BROKEN, OTHER)}</units>'),
        (maths(f"<x:note><x:cn>1</x:cn>{BROKEN}</x:note>{SOUND}"), ""),
        (maths(SOUND.replace("<eq/>", "<x:a/><eq/><x:ci>nowhere</x:ci>")), ""),
        (maths(SOUND.replace("<ci>", "<ci><x:a/>")), ""),
    ],
)
def test_another_language_is_no_error_before_2_0(places):
    for version in ("1.0", "1.1"):
        analysis = examine(model(*places, version))
        assert (analysis.error_count, fix_all(analysis)) == (0, analysis.source.text)
    assert examine(model(*places, "2.0")).error_count


def test_the_equation_round_an_extension_is_still_checked():
    (finding,) = analyse(model(maths("<apply><x:a/><eq/><ci>t</ci><ci>d</ci></apply>"))).findings
    assert finding.code == "equation-dimension"


def test_a_number_is_read_past_an_extension():
    number = '<cn c1:units="metre"><x:a>7</x:a>25</cn>'
    (finding,) = analyse(model(maths(f"<apply><eq/><ci>t</ci>{number}</apply>"))).findings
    assert "`25` is in `metre`" in finding.message


@pytest.mark.parametrize(
    "text",
    [
        model(f'<reset xmlns="{CELLML["2.0"]}"><test_value>{maths(BROKEN)}</test_value></reset>'),
        model('<c2:variable name="v" units="second"/><c2:reset/>'),
        model('<reset xmlns=""/>'),
        model(beside=f'<component name="e" xmlns="{CELLML["2.0"]}"><reset/></component>'),
        model(beside="<c2:encapsulation/>"),
        model(beside="<c1:import/>", version="1.0"),
        model(beside="<c1:group/>", version="2.0"),
        model("<c1:reaction/>", version="2.0"),
        model('<c1:units name="u"/>', version="2.0"),
    ],
)
def test_no_fix_moves_an_element_into_a_version_that_lacks_it(text):
    (finding,) = [each for each in examine(text).findings if each.code == "wrong-namespace"]
    assert (finding.fix, "has no `" in str(finding.message)) == (None, True)


def test_an_element_that_both_versions_have_is_still_moved():
    analysis = examine(model('<c2:variable name="v" units="second"/>'))
    assert analysis.findings
    assert not examine(fix_all(analysis)).findings


@pytest.mark.parametrize("relationship", ["containment", "encapsulation"])
def test_any_group_must_name_components_that_exist(relationship):
    members = '<component_ref component="c"><component_ref component="gone"/></component_ref>'
    group = f'<group><relationship_ref relationship="{relationship}"/>{members}</group>'
    assert [each.code for each in analyse(model(beside=group)).findings] == ["unknown-component"]


@pytest.mark.parametrize("value", ["1,5", "5 ms", "nowhere"])
def test_findings_on_initial_values_cite_their_own_rule(value):
    variable = f'<variable name="v" units="second" initial_value="{value}"/>'
    for text, rule in (
        (model(variable), "CellML 1.1, section 3.4.3.7"),
        (model(variable, version="2.0"), "CellML 2.0, section 2.8.2.2"),
        (f"var v: second {{init: {value}}};", "CellML 1.1, section 3.4.3.7"),
    ):
        analysis = examine(text)
        assert [f.mistake.rule_for(analysis.model.version) for f in analysis.findings] == [rule]
