import re
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from explorer.cellml.source import Source


@given(st.text("a\r\n", max_size=40), st.data())
def test_places_are_right_in_whatever_order_they_are_asked_for(text, data):
    breaks = list(re.finditer(r"\r\n?|\n", text))
    source = Source(text)
    with patch("explorer.cellml.source._STRETCH", 2):
        for offset in data.draw(st.lists(st.integers(0, len(text)))):
            before = [each for each in breaks if each.end() <= offset]
            after = breaks[len(before) :]
            assert source.line(offset) == len(before) + 1
            assert source.line_start(offset) == (before[-1].end() if before else 0)
            assert source.line_end(offset) == (after[0].start() if after else len(text))
