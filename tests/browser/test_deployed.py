"""A server's very first visitor. .ci/rehearse points this at each way of deploying the app."""

import os
import shlex

from playwright.sync_api import expect

from explorer.locations import APP
from tests.browser.acts import (
    ADDRESSES,
    button,
    go_to,
    node,
    open_sample,
    settled,
)
from tests.browser.server import EXPLORER, serving


def test_a_new_server_opens_on_any_page_with_its_theme_samples_and_lessons(new_page):
    command = shlex.split(os.environ.get("SERVE_WITH", "")) or EXPLORER
    with serving(command, os.environ.get("SERVE_FROM", APP)) as server:
        page = new_page(f"{server.url}/lessons?lesson=generations")
        expect(page.get_by_role("heading", name="Units built on units")).to_be_visible()
        expect(button(page, "Check")).to_have_css("background-color", "rgb(15, 118, 110)")
        go_to(page, None, "Explorer")
        open_sample(page, "A cell membrane")
        expect(node(page, "uA_per_cm2")).to_be_visible()
        for address in ADDRESSES:
            page.goto(f"{server.url}/{address}")
            settled(page)
