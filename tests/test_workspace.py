from explorer.sharing import Shared
from explorer.workspace import Workspace
from tests.helpers import MV, importing, model, units


def test_edits_survive_a_sample_and_come_back_with_undo():
    space = Workspace(MV)
    space.type("mine")
    space.open(Shared("sample"))
    space.type("sample, edited")
    space.undo()
    assert space.document.text == "mine"
    space.redo()
    assert space.document.text == "sample, edited"


def test_only_the_server_changes_the_revision():
    space = Workspace(MV)
    revision = space.revision
    space.type(MV.replace("volt", "Volt"))
    assert space.revision == revision
    space.fix_all()
    assert (space.document.text, space.revision != revision) == (MV, True)


def test_uploading_a_missing_import_keeps_the_model():
    space = Workspace(model(importing("lib/u.cellml", "v", "mV")))
    space.upload({"u.cellml": model(MV)}, "u.cellml")
    assert [(u.name, u.value is not None) for u in space.analysis.own] == [("v", True)]
    space.make_main("u.cellml")
    assert [u.name for u in space.analysis.own] == ["mV"]
    assert list(space.document.files) == ["pasted.cellml"]


def test_looking_inside_returns_to_the_same_step():
    space = Workspace(MV + units("big", "mV"))
    space.view.look_inside("big", 2, "mV")
    assert (space.shared().selected, space.shared().step) == ("mV", 0)
    space.view.go_back()
    assert (space.shared().selected, space.shared().step) == ("big", 2)


def test_visiting_an_imported_file_opens_it_at_the_place():
    space = Workspace(text := model(importing("u.cellml", "v", "mV")))
    space.upload({"u.cellml": model(MV)}, "u.cellml")
    space.visit("elsewhere.cellml", 1, 1)
    assert space.destination is None
    space.visit("u.cellml", 3, 2)
    assert (space.document.path, space.destination.line) == ("u.cellml", 3)
    space.undo()
    assert space.document.text == text


def test_mending_a_cause_can_be_undone_and_one_that_is_not_there_changes_nothing():
    text = "var V: volt; var R: ohm; var I: second; var W: volt; V = I*R; W = R*I;"
    space = Workspace(text)
    for cause, suspect in ((-1, 0), (9, 0), (0, 99)):
        space.mend(cause, suspect)
    assert space.past == []
    space.mend(0, 0)
    assert all(equation.status == "balanced" for equation in space.analysis.equations)
    space.undo()
    assert space.document.text == text
