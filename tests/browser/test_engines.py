"""The main job, in the browsers other than Chromium."""

from contextlib import ExitStack

import pytest
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser import engines
from tests.browser.conftest import lacking

_PATCH = (
    '<units name="patch"><unit units="metre" prefix="centi" exponent="2" multiplier="5"/></units>'
    '<units name="top"><unit units="patch"/></units>'
)
_CSS = "css selector"


@pytest.fixture(params=[engines.firefox, engines.webkit])
def driver(request, url, tmp_path):
    with ExitStack() as stack:
        try:
            yield stack.enter_context(request.param(url, tmp_path))
        except engines.MissingBrowserError as error:
            lacking(str(error))


def until(driver, expression):
    return WebDriverWait(driver, timeout=90).until(
        lambda _: driver.execute_script(f"return {expression}"), message=expression
    )


def until_it_says(driver, selector, words):
    until(driver, f"document.querySelector('{selector}')?.textContent.includes('{words}')")


def test_type_click_a_node_step_and_fill_the_screen(driver):
    until_it_says(driver, "g.ux-selected", "bottle")
    editor = until(driver, """document.querySelector('[aria-label="Units XML"]')""")
    editor.click()
    driver.execute_script("document.activeElement.select()")
    editor.send_keys(_PATCH)
    until_it_says(driver, "g.ux-selected", "top")

    driver.find_element(_CSS, "g.node.ux-defined:not(.ux-selected) > text").click()
    until_it_says(driver, "[aria-label=Answer]", "1 patch = 5 × 10")
    until_it_says(driver, "g.ux-selected", "patch")
    driver.find_element(_CSS, '[aria-label="Next step"]').click()
    until_it_says(driver, "[aria-label=Steps]", "Step 2 of")

    shape = "document.querySelector('g.ux-selected > path')"
    assert until(driver, f"getComputedStyle({shape}).fill") == "rgb(232, 233, 255)"
    width = until(driver, f"{shape}.getBoundingClientRect().width")
    driver.find_element(_CSS, "[data-press=full]").click()
    until(driver, f"{shape}.getBoundingClientRect().width > {1.2 * width}")
    # The panel is neither clipped nor covered, even where the header was.
    until(driver, "document.elementFromPoint(40, 20).closest('.stGraphVizChart') !== null")
