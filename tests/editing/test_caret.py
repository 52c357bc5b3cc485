import pytest

from explorer.analysis import examine
from explorer.editing.caret import Caret, definition_at
from explorer.workspace import Workspace
from tests.helpers import units

TWO = units("a", "metre") + "\n" + units("b", "a")
IN_TEXT = "def unit a as\n  unit metre;\nenddef;\n\ndef unit b as\n  unit a;\nenddef;\n"


def typed(before, after, line):
    space = Workspace(before)
    assert space.drawable is space.analysis
    space.type(after, Caret(line, 1, is_typing=True))
    return space


def shown(space):
    findings = enumerate(space.analysis.findings)
    return [finding.code for index, finding in findings if index not in space.held_back]


@pytest.mark.parametrize("text", [TWO, IN_TEXT])
def test_the_definition_at_the_caret(text):
    found = [definition_at(examine(text), Caret(line, 1)) for line in range(1, 9)]
    assert [each and each.name for each in found] == [*"aaa", None, *"bbb", None]


def test_the_caret_selects_without_moving_the_editor():
    space = Workspace(TWO)
    space.type(TWO, Caret(2, 1))
    assert (space.view.selected, space.view.moves - space.moves_by_caret) == ("a", 0)


@pytest.mark.parametrize("text", [TWO, IN_TEXT])
def test_a_half_typed_name_is_held_back_until_the_caret_leaves(text):
    broken = text.replace("metre", "q")
    space = typed(text, broken, 2)
    assert (shown(space), space.drawable.source.text) == ([], text)
    space.type(broken, Caret(4, 1))
    assert (shown(space), space.drawable.source.text) == (["unknown-units"], broken)


def test_what_the_line_breaks_elsewhere_is_held_back_but_older_mistakes_are_not():
    text = TWO + units("c", 'gram prefix="big"')
    space = typed(text, text.replace('name="a"', 'name="z"'), 1)
    assert (len(space.held_back), shown(space)) == (1, ["invalid-prefix"])


def test_enter_releases_a_line_but_an_ending_may_still_be_to_come():
    space = typed("", '<units name="a">\n  <unit units="q"/>', 2)
    space.type(space.document.text + "\n  ", Caret(3, 3, is_typing=True))
    assert (len(space.held_back), shown(space)) == (1, ["unknown-units"])


def test_a_paste_is_judged_at_once():
    space = typed(TWO, TWO + "<", 8)
    space.type(TWO.replace("metre", "q"))
    assert shown(space) == ["unknown-units"]
