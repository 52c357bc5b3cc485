from playwright.sync_api import expect

from explorer.sharing import Shared, to_payload
from tests.browser.acts import answer, button, editor, node, settled, share_link, steps, tucked
from tests.browser.classes import sees, start, tally, unreadable, with_clock
from tests.helpers import units

ML_PER_MINUTE = units("mL_per_min", 'litre prefix="milli"', 'minute exponent="-1"') + units(
    "minute", 'second multiplier="60"'
)


def test_every_step_reads_from_the_back_of_the_room(new_page, url):
    page = new_page(f"{url}/present?s={to_payload(Shared(ML_PER_MINUTE, selected='mL_per_min'))}")
    expect(node(page, "minute")).to_be_visible()
    for step in range(1, 8):
        expect(steps(page)).to_contain_text(f"Step {step} of 7")
        assert unreadable(page) == []
        page.keyboard.press("PageDown")


def test_a_clicker_runs_a_question_and_esc_leaves_it_at_any_stage(new_page, url):
    page = new_page(f"{url}/class")
    start(page)
    button(page, "Present").click()
    expect(steps(page)).to_contain_text("Step 1 of 4")
    page.clock.install()

    def click(key, result):
        page.clock.fast_forward(2000)
        page.keyboard.press(key)
        sees(page, result)

    def leave_and_return(result):
        page.keyboard.press("Escape")
        expect(editor(page)).to_be_visible()
        page.go_back()
        sees(page, result)

    click("End", "Step 4 of 4")
    click("PageDown", "0 of 0 answered")
    leave_and_return("0 of 0 answered")
    click("PageDown", "Nobody answered")
    click("PageUp", "0 of 0 answered")
    click("ArrowRight", "Before: nobody")
    click("PageDown", "The right answer.")
    click("PageDown", "Step 1 of 4")
    click("PageUp", "The right answer.")
    for step in range(1, 5):
        click("PageDown", f"Step {step} of 4")
    expect(tally(page)).to_have_count(0)
    button(page, "Leave").click()
    expect(editor(page)).to_be_visible()


def test_the_count_is_not_asked_for_just_after_a_press(new_page, url):
    """If the press changes the page, Streamlit would leave the new one blank."""
    page = with_clock(new_page, f"{url}/class")
    start(page)
    expect(page.locator(".st-key-class_ticker")).to_be_attached()
    settled(page)
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 5"))
    page.keyboard.press("Shift")
    page.clock.run_for(10)
    page.evaluate("window.sent = 0; WebSocket.prototype.send = () => sent++; 0")
    page.clock.run_for(980)
    assert page.evaluate("sent") == 0
    page.clock.run_for(11_000)
    assert page.evaluate("sent") > 0


def present_by_keyboard(page, app):
    tucked(app, "Present").click()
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
    button(app, "Share").click()
    expect(answer(new_page(app.locator("pre code").inner_text()))).to_contain_text("1 sip")
