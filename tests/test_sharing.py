import base64
import json
import random
import zlib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from explorer.sharing import LinkError, Shared, from_payload, to_payload
from explorer.ui.explorer.share_box import app_link

STORED = (Path(__file__).parent / "stored/link_format_1.txt").read_text()


def packed(content):
    return "1." + base64.urlsafe_b64encode(zlib.compress(content)).decode()


def test_a_link_of_format_1_still_opens():
    text = '<!-- µ --><units name="a"><unit units="meter"/></units>'
    assert from_payload(STORED) == Shared(
        text, "1.1", "a", 2, "main.cellml", {"other.cellml": "<units name='b'/>"}
    )


@given(st.text(), st.none() | st.text(max_size=9), st.integers(0, 500))
def test_a_link_holds_everything(text, selected, step):
    shared = Shared(text, "1.0", selected, step)
    assert from_payload(to_payload(shared)) == shared


@pytest.mark.parametrize(
    ("payload", "says"),
    [
        (STORED[:-12], "damaged"),
        (STORED[:20] + "A" + STORED[21:], "damaged"),
        ("", "damaged"),
        ("1.é", "damaged"),
        (packed(json.dumps({"text": 1}).encode()), "damaged"),
        (packed(b"[" * 100_000), "damaged"),
        ("2.abcd", "newer"),
        ("1." + "A" * 10_000, "larger"),
        (packed(b" " * 3_000_000), "larger"),
    ],
    ids=range(9),
)
def test_a_bad_link_is_explained(payload, says):
    with pytest.raises(LinkError, match=says):
        from_payload(payload)


def test_text_too_long_gets_no_link():
    assert to_payload(Shared(random.Random(0).randbytes(9000).hex())) is None
    assert to_payload(Shared(" " * 1_000_000)) is None


@pytest.mark.parametrize(
    ("url", "root"),
    [
        ("http://127.0.0.1:8501", "http://127.0.0.1:8501"),
        ("https://units.example/~/+/present", "https://units.example"),
        ("https://school.example/tools/units/compare", "https://school.example/tools/units"),
    ],
)
def test_links_lead_to_the_app_and_not_its_frame(url, root):
    assert app_link(url, "practice", {"seed": "a&b"}) == f"{root}/practice?seed=a%26b"


@pytest.mark.parametrize("base", ["units-lessons", "lessons", "a/practice"])
@pytest.mark.parametrize("page", ["", "/", "/lessons", "/practice"])
def test_links_keep_a_base_path_that_ends_like_a_page(base, page):
    url = f"http://room-4:8501/{base}"
    assert app_link(url + page, "", {"s": "1"}, base) == f"{url}/?s=1"


def test_a_base_path_that_streamlit_has_cut_short_is_put_back():
    link = app_link("http://room-4:8501/units-", "class", {"code": "A"}, "units-lessons")
    assert link == "http://room-4:8501/units-lessons/class?code=A"
