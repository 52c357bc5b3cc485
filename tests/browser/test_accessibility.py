import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.acts import (
    ADDRESSES,
    button,
    node,
    open_sample,
    settled,
    steps,
)

# What to press so that each page shows all that it can.
_REVEAL = {
    "lessons": "Show the working",
    "practice": "Show the working",
}


@pytest.mark.parametrize(("width", "scheme"), [(1366, "light"), (1366, "dark"), (390, "light")])
@pytest.mark.parametrize("address", sorted(ADDRESSES))
def test_pages_are_accessible_and_fit(new_page, url, address, width, scheme):
    page = new_page(f"{url}/{address}", width=width, scheme=scheme)
    if address in _REVEAL:
        button(page, _REVEAL[address]).click()
    elif not address:
        open_sample(page, "Full of mistakes")
        expect(node(page, "hen")).to_be_attached()
    if address in (*_REVEAL, "", "equations", "present", "simplify"):
        expect(steps(page)).to_be_visible()
    settled(page)
    assert_accessible(page, ".stMain")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_tour_and_full_screen_are_accessible(new_page, url, scheme):
    page = new_page(url, scheme=scheme)
    expect(node(page, "bottle")).to_be_visible()
    button(page, "Take the tour").click()
    assert_accessible(page, ".ux-tour")
    page.keyboard.press("Escape")
    button(page, "Full screen").click()
    assert_accessible(page, ".stMain")


def assert_accessible(page, part):
    page.wait_for_function("document.getAnimations().every(each => each.playState !== 'running')")
    # The header and the sidebar are Streamlit's own.
    violations = Axe().run(page, context=part).response["violations"]
    serious = [v for v in violations if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []
    assert page.locator(".stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
