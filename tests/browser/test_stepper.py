from playwright.sync_api import expect

from tests.browser.acts import answer, button, steps


def test_look_inside_and_come_back(page):
    page.get_by_text("Show all").click()
    button(page, "Look inside millilitre").click()
    expect(answer(page)).to_contain_text("1 millilitre")
    page.get_by_role("button", name="Back to bottle").click()
    expect(answer(page)).to_contain_text("1 bottle")
    expect(steps(page)).to_contain_text("Step 2 of 4")
