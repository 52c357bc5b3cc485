import pytest
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

from tests.browser.acts import ADDRESSES, button, node, open_sample, settled, steps

# What to press so that each page shows all that it can.
_REVEAL = {
    "lessons": "Show the working",
    "practice": "Show the working",
}
# Only colours change with the theme, so only they are checked again in the dark.
_COLOUR_RULES = {"runOnly": ["color-contrast", "link-in-text-block"]}


@pytest.mark.parametrize("address", sorted(ADDRESSES))
def test_pages_are_accessible_and_fit(new_page, url, address):
    page = new_page(f"{url}/{address}")
    if address in _REVEAL:
        button(page, _REVEAL[address]).click()
    elif not address:
        open_sample(page, "Full of mistakes")
        expect(node(page, "hen")).to_be_attached()
    if address in (*_REVEAL, "", "equations", "present", "simplify"):
        expect(steps(page)).to_be_visible()
    settled(page)
    assert_accessible_in_both_themes(page, ".stMain")
    page.set_viewport_size({"width": 390, "height": 768})
    expect(page.locator(".stMain")).to_have_js_property("scrollWidth", 390)
    settled(page)
    assert_accessible(page, ".stMain")


def test_the_tour_and_full_screen_are_accessible(page):
    button(page, "Take the tour").click()
    assert_accessible_in_both_themes(page, ".ux-tour")
    page.keyboard.press("Escape")
    button(page, "Full screen").click()
    assert_accessible_in_both_themes(page, ".stMain")


def assert_accessible_in_both_themes(page, part):
    for scheme, options in (("dark", _COLOUR_RULES), ("light", {})):
        page.emulate_media(color_scheme=scheme)
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        assert_accessible(page, part, options)


def assert_accessible(page, part, options=None):
    page.wait_for_function("document.getAnimations().every(each => each.playState !== 'running')")
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    # The header and the sidebar are Streamlit's own.
    serious = page.evaluate(
        """async ([part, options]) => {
            const { violations } = await axe.run(part, { ...options, resultTypes: ["violations"] });
            return violations
                .filter(each => ["serious", "critical"].includes(each.impact))
                .map(each => [each.id, each.nodes[0].html]);
        }""",
        [part, options or {}],
    )
    assert serious == []
    assert page.locator(".stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
