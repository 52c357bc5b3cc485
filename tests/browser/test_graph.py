from pathlib import Path

import pytest
from lxml import etree
from PIL import Image
from playwright.sync_api import expect

from explorer.teaching.samples import samples
from tests.browser.acts import (
    answer,
    button,
    editor,
    node,
    step_to_the_end,
    steps,
    tucked,
)
from tests.browser.models import LARGE, text_of
from tests.browser.texts import BOTTLE
from tests.browser.writing import put_caret
from tests.helpers import units


def test_the_first_screen_teaches_and_a_paste_is_stepped_to_its_answer(page):
    expect(answer(page)).to_contain_text("1 bottle = 3.3 × 10⁻⁴ m³")
    for part in (
        editor(page),
        node(page, "metre"),
        node(page, "bottle"),
        answer(page),
        button(page, "Next step"),
    ):
        expect(part).to_be_in_viewport(ratio=0.99)

    editor(page).fill(
        units("patch", 'metre prefix="centi" exponent="2" multiplier="5"') + units("top", "patch")
    )
    node(page, "top").click()
    expect(answer(page)).to_contain_text("1 top")
    node(page, "patch").click()
    expect(answer(page)).to_contain_text("1 patch = 5 × 10⁻⁴ m²")
    expect(steps(page)).to_contain_text("patch is built on")
    button(page, "Next step").click()
    expect(page.locator(".ux-editor .line-2")).to_have_css("background-color", "rgb(255, 243, 184)")
    expect(page.locator("g.edge", has_text="multiplier 5").locator("path")).to_have_css(
        "stroke-width", "4px"
    )
    expect(steps(page).get_by_role("cell").last.locator("span")).to_be_hidden()
    step_to_the_end(page)
    expect(steps(page)).to_contain_text("this is the reduction")
    expect(steps(page).get_by_role("group", name="The maths")).to_have_text("patch=5×10−4metre2")
    expect(steps(page).get_by_role("cell").last.locator("span")).to_be_visible()


def test_the_editor_the_graph_and_every_step_with_its_ledger_are_in_view_together(page):
    for name, text in {
        "uF_per_cm2": samples()["membrane"].text,
        "joule_per_millimole_kelvin": text_of(LARGE),
    }.items():
        editor(page).fill(text)
        put_caret(page, f'<units name="{name}')
        expect(steps(page)).to_contain_text(f"= {name}")
        following = button(page, "Next step")
        place = following.bounding_box()
        while True:
            for part in (editor(page), node(page, name), page.locator(".ux-stepper-body > *")):
                for each in part.all():
                    expect(each).to_be_in_viewport(ratio=0.99)
            assert following.bounding_box() == pytest.approx(place, abs=1)
            if following.is_disabled():
                break
            following.click()


def test_downloads(page):
    tucked(page, "Share").click()
    saved = {}
    for label in ("Download XML", "Table (CSV)", "Hand-out", "Graph (DOT)", "Graph (SVG)"):
        with page.expect_download() as download:
            button(page, label).click()
        saved[label] = Path(download.value.path()).read_text("utf-8-sig")
    assert saved["Download XML"] == BOTTLE
    assert "bottle,,9,3,metre^3,3.3e-4" in saved["Table (CSV)"]
    assert "Apply the exponent" in saved["Hand-out"]
    assert saved["Graph (DOT)"].startswith("digraph")
    assert "millilitre" in "".join(etree.fromstring(saved["Graph (SVG)"]).itertext())
    with page.expect_download() as download:
        button(page, "Graph (PNG)").click()
    picture = Image.open(download.value.path())
    assert (picture.format, picture.width) == ("PNG", 2400)
    assert picture.getpixel((1, 1)) == (255, 255, 255, 255)
    assert picture.convert("L").getextrema()[0] < 80
