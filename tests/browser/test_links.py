from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.browser import chromium
from tests.browser.acts import (
    answer,
    button,
    editor,
    node,
    settled,
    share_link,
    steps,
)
from tests.browser.server import EXPLORER, serving
from tests.helpers import MV, units


def test_a_link_opens_in_a_fresh_browser(page, new_page):
    editor(page).fill(text := MV + units("top", "mV"))
    node(page, "mV").click()
    expect(answer(page)).to_contain_text("1 mV")
    button(page, "Next step").click()
    button(page, "Next step").click()
    other = new_page(share_link(page))
    expect(editor(other)).to_have_value(text)
    expect(answer(other)).to_contain_text("1 mV")
    expect(steps(other)).to_contain_text("Step 3 of")
    editor(other).fill(MV.replace("milli", "kilo"))
    other.reload()
    expect(answer(other)).to_contain_text("1 mV = 1000")


def test_a_link_does_not_cost_the_text_that_the_tab_had(page):
    link = share_link(page)
    page.keyboard.press("Escape")
    editor(page).fill(MV)
    page.goto(link)
    expect(answer(page)).to_contain_text("1 bottle")
    button(page, "Undo").click()
    expect(editor(page)).to_have_value(MV)


@pytest.mark.parametrize("width", [1366, 390])
def test_a_damaged_link_is_explained_until_the_student_acts(new_page, url, width):
    page = new_page(url, width=width)
    editor(page).fill(MV)
    expect(answer(page)).to_contain_text("1 mV")
    page.goto(f"{url}/?s=1.cut")
    # Bringing the kept text back runs the page again.
    expect(answer(page)).to_contain_text("1 mV")
    settled(page)
    message = page.get_by_text("This link is damaged")
    expect(message).to_be_visible()
    editor(page).fill(MV.replace("milli", "kilo"))
    expect(message).to_have_count(0)


def copy_and_paste_the_link(page):
    link = share_link(page)
    button(page, "Copy link").click()
    expect(button(page, "Copy link")).to_contain_text("Copied")
    page.keyboard.press("Escape")
    editor(page).fill("")
    editor(page).press("ControlOrMeta+v")
    expect(editor(page)).to_have_value(link)


def test_the_link_is_copied(page):
    copy_and_paste_the_link(page)


def test_the_link_is_copied_over_plain_http(browser, url):
    # Browsers trust 127.0.0.1 as they do https, so the same server is given a classroom's name.
    rule = "--host-resolver-rules=MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND"
    path = chromium.find(SimpleNamespace(chromium=browser.browser_type))
    with browser.browser_type.launch(executable_path=path, args=[rule, "--no-proxy-server"]) as own:
        page = own.new_page()
        page.goto(url.replace("127.0.0.1", "classroom.test"))
        assert page.evaluate("navigator.clipboard") is None
        expect(answer(page)).to_contain_text("1 bottle")
        copy_and_paste_the_link(page)


def test_links_lead_back_under_a_base_path(new_page, monkeypatch):
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "units-lessons")
    with serving(EXPLORER) as server:
        page = new_page(root := f"{server.url}/units-lessons")
        editor(page).fill(MV)
        expect(answer(page)).to_contain_text("1 mV")
        link = share_link(page)
        assert link.startswith(f"{root}/?s=")
        expect(editor(new_page(link))).to_have_value(MV)
