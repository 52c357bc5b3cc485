import pytest

from explorer.analysis import examine
from explorer.checks.catalogue import all_mistakes, gallery
from explorer.fixing import apply_fixes
from explorer.locations import APP

LISTED = [mistake for group in gallery().values() for mistake in group]
ALL = all_mistakes()


def kinds(text, mistake):
    return {finding.mistake for finding in examine(text, mistake.version).findings}


def test_every_check_with_an_example_is_in_the_gallery():
    assert set(LISTED) == {mistake for mistake in ALL if mistake.wrong}


def test_every_code_is_documented():
    manual = (APP / "docs" / "findings.md").read_text("utf-8")
    assert [mistake.code for mistake in ALL if f"`{mistake.code}`" not in manual] == []


@pytest.mark.parametrize("mistake", LISTED, ids=lambda mistake: mistake.title)
def test_the_wrong_example_triggers_it_and_the_right_one_does_not(mistake):
    assert mistake in kinds(mistake.wrong, mistake)
    assert mistake not in kinds(mistake.right, mistake)
    assert not [kind for kind in kinds(mistake.right, mistake) if kind.severity == "error"]


@pytest.mark.parametrize("mistake", LISTED, ids=lambda mistake: mistake.title)
def test_an_offered_fix_removes_the_mistake(mistake):
    finding = next(
        f for f in examine(mistake.wrong, mistake.version).findings if f.mistake is mistake
    )
    remains = mistake in kinds(apply_fixes(mistake.wrong, [finding]), mistake)
    assert remains == (finding.fix is None)
