import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser import chromium
from tests.browser.server import EXPLORER, serving

expect.set_options(timeout=20_000)


def lacking(advice):
    """A missing browser fails in CI. Anywhere else its tests are skipped."""
    stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    stop(advice)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if not chromium.find(playwright):
            lacking("No Chromium: install one, or set CHROMIUM to its path.")
        yield chromium.launch(playwright)


@pytest.fixture(scope="session")
def url():
    with serving(EXPLORER) as server:
        yield server.url


@pytest.fixture
def new_page(browser):
    """Each page is in a fresh browser. A script error or a request to another host fails."""
    contexts, faults = [], []

    def only_loopback(request):
        if not request.url.startswith(("http://127.0.0.1:", "blob:", "data:")):
            faults.append(request.url)

    def open_page(address, width=1366, height=768, scheme="light", **options):
        context = browser.new_context(
            viewport={"width": width, "height": height}, color_scheme=scheme, **options
        )
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", only_loopback)
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page, url):
    page = new_page(url)
    expect(page.locator("g.node", has_text="bottle")).to_be_visible()
    return page
