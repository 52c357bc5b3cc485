from playwright.sync_api import expect

from tests.browser.acts import answer, button, editor, steps


def test_look_inside_come_back_and_copy_in_another_notation_over_plain_http(page):
    page.get_by_text("Show all").click()
    button(page, "Look inside millilitre").click()
    expect(answer(page)).to_contain_text("1 millilitre")
    page.get_by_role("button", name="Back to bottle").click()
    expect(answer(page)).to_contain_text("1 bottle")
    expect(steps(page)).to_contain_text("Step 2 of 4")

    page.evaluate("delete Navigator.prototype.clipboard")
    answer(page).get_by_text("In each notation").click()
    button(page, "Copy as SBML").click()
    expect(answer(page)).to_contain_text("Copied")
    editor(page).fill("")
    page.keyboard.press("ControlOrMeta+v")
    expect(steps(page)).to_contain_text("In SBML")
    expect(answer(page)).to_contain_text("A volume: 330 millilitre")
