import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser import chromium
from tests.browser.server import EXPLORER, serving
from tests.browser.tabs import Tab

expect.set_options(timeout=20_000)


def lacking(advice):
    """A missing browser fails in CI. Anywhere else its tests are skipped."""
    stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    stop(advice)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if not chromium.find(playwright, chromium.SHELL):
            lacking("No Chromium: install one, or set CHROMIUM to its path.")
        yield chromium.launch(playwright, chromium.SHELL)


@pytest.fixture(scope="session")
def url():
    with serving(EXPLORER) as server:
        yield server.url


@pytest.fixture(scope="session")
def spare_tabs():
    return []


@pytest.fixture
def new_page(browser, url, spare_tabs):
    """Each page starts with nothing stored. A script error or a request to another host fails."""
    tabs = []

    def open_page(address, width=1366, height=768, scheme="light", **options):
        spare = [tab for tab in spare_tabs if tab.options == options and address.startswith(url)]
        tab = spare[-1] if spare else Tab(browser, options)
        if spare:
            spare_tabs.remove(tab)
        tabs.append(tab)
        tab.page.set_viewport_size({"width": width, "height": height})
        tab.page.emulate_media(color_scheme=scheme)
        tab.page.goto(address)
        return tab.page

    yield open_page
    faults = [fault for tab in tabs for fault in tab.faults]
    for tab in tabs:
        if tab.is_reusable(url):
            tab.wipe(url)
            spare_tabs.append(tab)
        else:
            tab.context.close()
    assert faults == []


@pytest.fixture
def page(new_page, url):
    page = new_page(url)
    expect(page.locator("g.node", has_text="bottle")).to_be_visible()
    return page
