from playwright.sync_api import expect

from tests.browser.acts import answer, button, editor, node, share_link, steps
from tests.helpers import units


def test_a_long_answer_fits_the_presenters_panel(page):
    editor(page).fill(
        units(
            "millisiemens_per_cm2", 'siemens prefix="milli"', 'metre prefix="centi" exponent="-2"'
        )
    )
    expect(answer(page)).to_contain_text("millisiemens")
    button(page, "Present").click()
    expect(editor(page)).to_have_count(0)
    expect(steps(page)).to_be_focused()
    page.keyboard.press("End")
    expect(steps(page)).to_contain_text("The answer")
    for part in (".ux-step-maths", ".ux-ledger"):
        assert page.locator(part).evaluate("part => part.scrollWidth <= part.clientWidth")


def present_by_keyboard(page, app):
    button(app, "Present").click()
    expect(editor(app)).to_have_count(0)
    expect(steps(app)).to_be_focused()
    for key, place in (
        ("ArrowRight", 2),
        ("PageDown", 3),
        ("PageDown", 4),
        ("PageUp", 3),
        ("ArrowLeft", 2),
    ):
        page.keyboard.press(key)
        expect(steps(app)).to_contain_text(f"Step {place} of 4")


def test_presenter_mode(page):
    present_by_keyboard(page, page)
    expect(page.get_by_role("link", name="Explorer", exact=True)).to_be_hidden()
    for part in (steps(page), node(page, "metre"), node(page, "bottle")):
        expect(part).to_be_in_viewport(ratio=1)
    assert page.locator(".stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    page.keyboard.press("Escape")
    expect(editor(page)).to_be_visible()
    expect(steps(page)).to_contain_text("Step 2 of 4")


def test_links_and_keys_work_inside_a_frame(page, new_page, url):
    editor(page).fill(units("sip", 'litre multiplier="0.02"'))
    expect(answer(page)).to_contain_text("1 sip")
    sandbox = "allow-scripts allow-same-origin allow-forms allow-downloads allow-popups"
    frame = f'<iframe src="{share_link(page)}" sandbox="{sandbox}" width="1300" height="740">'
    # As on Community Cloud, the app's own address holds a page with the app in a frame.
    host = new_page("about:blank")
    host.route(f"{url}/", lambda route: route.fulfill(content_type="text/html", body=frame))
    host.goto(f"{url}/")
    app = host.frame_locator("iframe")
    expect(answer(app)).to_contain_text("1 sip = 2 × 10⁻⁵ m³")
    present_by_keyboard(host, app)
    expect(answer(new_page(share_link(app)))).to_contain_text("1 sip")
