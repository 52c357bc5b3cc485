from playwright.sync_api import expect

from tests.browser.acts import answer, button, steps


def test_find_the_clash_in_the_wrong_membrane(new_page, url):
    page = new_page(f"{url}/equations")
    button(page, "A membrane gone wrong").click()
    expect(page.get_by_text("2 unbalanced")).to_be_visible()
    expect(page.locator("g.node.ux-broken")).to_contain_text("clash")
    expect(page.get_by_text("Multiply the second by 1000")).to_be_visible()
    button(page, "Next step").click()
    expect(steps(page)).to_contain_text("These cannot be subtracted")
    page.get_by_role("button", name="dV/dt").click()
    expect(page.get_by_text("divided by something in uF_per_cm2")).to_be_visible()
    button(page, "uA_per_cm2").click()
    expect(answer(page)).to_contain_text("1 uA_per_cm2")
