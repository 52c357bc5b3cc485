import ast

import pytest

from explorer.locations import APP
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.wording.sentences import Piece, code, joined, listed, say


def test_markup_is_read_in_the_template_alone():
    assert say("Write `{}` for 10^prefix, not {}.", "a`b", "`c`^2 {}").pieces == (
        Piece("words", "Write "),
        Piece("code", "a`b"),
        Piece("words", " for 10"),
        Piece("raised", "prefix"),
        Piece("words", ", not "),
        Piece("words", "`c`^2 {}"),
        Piece("words", "."),
    )


@pytest.mark.parametrize(
    ("sentence", "text"),
    [
        (say("{:,} of `{}`", 12500, "x"), "12,500 of `x`"),
        (say("m^({})", "1/3"), "m^(1/3)"),
        (say("Write `3{mV}`."), "Write `3{mV}`."),
        (listed([code("a"), "b", "c"], last="or"), "`a`, b or c"),
        (listed(list("abcdefg"), 3), "a, b and 5 more"),
        (listed([]), ""),
        (joined(["a", say(""), "b"]), "a b"),
        (say("`V` Is").uncapitalised() + say(" Here").uncapitalised(), "`V` Is Here"),
    ],
)
def test_plain_text(sentence, text):
    assert str(sentence) == text


def test_an_error_prints_what_was_typed():
    with pytest.raises(SimplifyError, match="The rule `m\\^2` has no"):
        simplify("m", rules=["m^2"])


def test_every_template_has_a_slot_for_each_value():
    wrong = []
    for path in [*(APP / "explorer").rglob("*.py"), *(APP / "pages").glob("*.py")]:
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            match call:
                case ast.Call(ast.Name("say"), [ast.Constant(str(template)), *values]):
                    starred = any(isinstance(value, ast.Starred) for value in values)
                    slots = template.count("{}") + template.count("{:,}")
                    if values and not starred and slots != len(values):
                        wrong.append(f"{path.name}:{call.lineno}")
    assert wrong == []
