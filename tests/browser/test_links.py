from playwright.sync_api import expect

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
    editor(page).fill(text := units("top", "mV") + MV)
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


def test_a_link_is_copied_and_does_not_cost_the_text_that_the_tab_had(page):
    link = share_link(page)
    button(page, "Copy link").click()
    expect(button(page, "Copy link")).to_contain_text("Copied")
    page.keyboard.press("Escape")
    editor(page).fill("")
    editor(page).press("ControlOrMeta+v")
    expect(editor(page)).to_have_value(link)
    editor(page).fill(MV)
    page.goto(link)
    expect(answer(page)).to_contain_text("1 bottle")
    button(page, "Undo").click()
    expect(editor(page)).to_have_value(MV)


def test_a_damaged_link_is_explained_until_the_student_acts(new_page, url):
    page = new_page(url, width=390)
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


def test_links_lead_back_under_a_base_path(new_page, monkeypatch):
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "units-lessons")
    with serving(EXPLORER) as server:
        page = new_page(root := f"{server.url}/units-lessons")
        editor(page).fill(MV)
        expect(answer(page)).to_contain_text("1 mV")
        link = share_link(page)
        assert link.startswith(f"{root}/?s=")
        expect(editor(new_page(link))).to_have_value(MV)
