from explorer import analyse
from tests.helpers import MV, VOLT, codes, importing, model, results, units


def test_imports_are_followed_through_any_depth_with_renaming():
    files = {
        "lib/a.cellml": model(importing("../deep%20er/b.cellml", "middle", "mV")),
        "deep er/b.cellml": model(MV),
    }
    text = model(importing("lib/a.cellml", "near", "middle") + units("big", 'near prefix="kilo"'))
    assert results(text, imports=files) == [("near", VOLT, "0.001"), ("big", VOLT, "1")]
    assert [u.generation for u in analyse(text, imports=files).units] == [1, 2]


def test_an_imported_units_is_resolved_in_its_own_file():
    files = {"a": model(units("x", "second") + units("y", "x"))}
    text = model(units("x", "metre") + importing("a", "y", "y"))
    assert results(text, imports=files)[1] == ("y", {"second": "1"}, "1")


def test_a_missing_file_is_named_and_hides_only_its_users():
    text = model(importing("a", "x", "y") + MV)
    report = analyse(text, imports={"a": model(importing("gone.cellml", "y", "z"))})
    assert [u.reduction for u in report.units] == [None, VOLT]
    assert [(f.code, "gone.cellml" in f.message) for f in report.findings] == [
        ("unresolved-import", True)
    ]


def test_nothing_is_read_from_the_disk_unless_asked(tmp_path, monkeypatch):
    (tmp_path / "a.cellml").write_text(model(MV))
    monkeypatch.chdir(tmp_path)
    for href in ("a.cellml", tmp_path / "a.cellml", (tmp_path / "a.cellml").as_uri()):
        assert codes(model(importing(href, "x", "mV"))) == ["unresolved-import"]


def test_a_circle_of_files_is_caught():
    files = {"a": model(importing("b", "y", "z")), "b": model(importing("a", "z", "y"))}
    report = analyse(model(importing("a", "x", "y")), imports=files)
    assert report.units[0].reduction is None
    assert any(f.code == "cycle" and "`a` → `b` → `a`" in f.message for f in report.findings)


def test_units_that_the_other_file_lacks():
    (finding,) = analyse(
        model(importing("a", "x", "secnd")), imports={"a": model(units("second_"))}
    ).findings
    assert (finding.code, "`second_`" in finding.message) == ("unknown-units", True)


def test_a_misleading_name_in_another_file_is_passed_on():
    files = {"a": model(units("mM", 'mole prefix="milli"'))}
    assert codes(model(importing("a", "mM", "mM")), imports=files) == ["name-mismatch"]


def test_connections_reach_into_imported_components():
    other = model('<component name="inner"><variable name="v" units="volt"/></component>')
    text = model(
        '<import xlink:href="a"><component name="c" component_ref="inner"/></import>'
        '<component name="d"><variable name="v" units="second"/></component>'
        '<connection component_1="c" component_2="d">'
        '<map_variables variable_1="v" variable_2="v"/></connection>'
    )
    assert codes(text, imports={"a": other}) == ["incompatible-connection"]
