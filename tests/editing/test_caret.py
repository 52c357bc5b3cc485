import pytest

from explorer.analysis import examine
from explorer.editing.caret import Caret, definition_at
from explorer.teaching.samples import samples
from explorer.workspace import Workspace
from tests.helpers import units

TWO = units("a", "metre") + "\n" + units("b", "a")
IN_TEXT = "def unit a as\n  unit metre;\nenddef;\n\ndef unit b as\n  unit a;\nenddef;\n"


@pytest.mark.parametrize("text", [TWO, IN_TEXT])
def test_the_definition_at_the_caret(text):
    found = [definition_at(examine(text), Caret(line, 1)) for line in range(1, 9)]
    assert [each and each.name for each in found] == [*"aaa", None, *"bbb", None]


def test_the_caret_selects_without_moving_the_editor():
    space = Workspace(TWO)
    space.type(TWO, Caret(2, 1))
    assert (space.view.selected, space.view.moves - space.moves_by_caret) == ("a", 0)


def arrival(text, lines=None):
    space = Workspace("")
    space.type(text)
    space.arrive(*filter(None, [lines]))
    return space.view.selected, space.destination and space.destination.line


def test_a_paste_goes_to_its_first_definition():
    assert arrival("<!-- two -->\n" + TWO) == ("a", 2)
    assert arrival(TWO, range(4, 8)) == ("b", 5)
    assert arrival(TWO, range(4, 5)) == (None, None)


def test_a_paste_goes_to_its_worst_mistake():
    text = TWO + units("mV", "volt") + units("c", "vlot")
    assert arrival(text) == ("c", 12)
    assert arrival(text.replace("vlot", "volt")) == ("mV", 8)


def test_a_blamed_variable_selects_its_units():
    text = IN_TEXT + "var V: volt; var R: ohm; var W: volt;\nvar I: b;\nV = I*R; W = R*I;"
    assert arrival(text) == ("b", 9)


def test_an_upload_goes_to_its_cause():
    space = Workspace("")
    space.upload({"m.xml": samples()["one_cause"].text}, "m.xml")
    blamed = space.analysis.causes[0].suspects[0].span.start
    assert space.view.selected == "nS"
    assert space.destination.line == space.analysis.source.line(blamed)
