import pytest
from lxml import html

from explorer.render.markup import listing


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ('<unit units="metre" exponent="\u20131"/>', ["en dash"]),
        ("unit metre {expo: \u22121};", ["minus sign"]),
        ("<unit units=\u201cmetre\u201d/>", ["curly quote"] * 2),
        ('\u00a0\u00a0<unit units="me\u200btre"/>', ["no-break space", "hidden character"]),
        ('<unit units="m\u043ele"/>', ["Cyrillic"]),
        ('<!-- The kidneys\u2019 filters \u2013 both --><unit exponent="-1"/>', []),
    ],
)
def test_a_character_that_passes_for_another_is_named_and_left_as_it_is(text, names):
    shown = html.fromstring(listing(text, "Text"))
    assert shown.xpath("//@data-name") == names
    assert shown.find_class("ux-text")[0].text_content() == text
