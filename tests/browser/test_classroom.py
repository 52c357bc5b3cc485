import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.teaching.exercises import exercise_set
from tests.browser.acts import (
    ADDRESSES,
    answer,
    button,
    editor,
    node,
    open_sample,
    settled,
    share_link,
    steps,
)
from tests.helpers import MV, units


def reply(page, text):
    page.get_by_label("Your answer").fill(text)
    button(page, "Check").click()


def test_a_lesson(new_page, url):
    page = new_page(f"{url}/lessons?lesson=prefix_exponent_multiplier")
    expect(page.get_by_role("heading", name="The prefix")).to_be_visible()
    expect(steps(page)).to_have_count(0)
    reply(page, "1000")
    expect(page.get_by_text("Sign flipped")).to_be_visible()
    expect(node(page, "blink")).to_be_visible()
    expect(steps(page)).to_contain_text("Step 1 of")
    button(page, "Open in the explorer").click()
    expect(editor(page)).to_be_visible()
    expect(answer(page)).to_contain_text("1 blink = 10⁻³ s")


def test_a_wrong_then_a_right_practice_answer(new_page, url):
    page = new_page(f"{url}/practice?seed=class&level=2")
    reply(page, "123")
    expect(page.get_by_text("Not quite")).to_be_visible()
    reply(page, exercise_set("class", 2)[0].answer)
    expect(page.get_by_text("That’s right")).to_be_visible()
    expect(page.get_by_text("Question 1 of 8 · 1 right")).to_be_visible()


def test_xml_typed_as_an_answer_is_kept(new_page, url):
    page = new_page(f"{url}/practice")
    for move, place in (("Next", 2), ("Next", 3), ("Next", 4), ("Previous", 3)):
        if place == 4:
            page.get_by_label("Your answer").fill("<units draft")
        button(page, f"{move} question").click()
        expect(page.get_by_text(f"Question {place} of 8")).to_be_visible()
        settled(page)
    expect(page.get_by_label("Your answer")).to_have_value("<units draft")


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


def test_a_link_opens_in_a_fresh_browser(page, new_page):
    editor(page).fill(text := MV + units("top", "mV"))
    node(page, "mV").click()
    expect(steps(page)).to_contain_text("mV is built from")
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
        expect(steps(app)).to_contain_text(f"Step {place} of 5")


def test_presenter_mode(page):
    present_by_keyboard(page, page)
    expect(page.get_by_role("link", name="Explorer", exact=True)).to_be_hidden()
    for part in (steps(page), node(page, "metre"), node(page, "bottle")):
        expect(part).to_be_in_viewport(ratio=1)
    assert page.locator(".stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    page.keyboard.press("Escape")
    expect(editor(page)).to_be_visible()
    expect(steps(page)).to_contain_text("Step 2 of 5")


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


def test_simplify_and_open_the_result_as_cellml(new_page, url):
    page = new_page(f"{url}/simplify")
    result = page.get_by_role("region", name="Result", exact=True)
    page.get_by_label("Expression").fill("6 bottle / (2 l)")
    expect(result).to_contain_text("0.99")
    page.get_by_label("Expression").fill("mmol / (l min) + mM / hr")
    expect(result).to_contain_text("1.01666666667 mmol / (l min)")
    button(page, "Next step").click()
    expect(steps(page)).to_contain_text("Into the first term's units")
    page.get_by_label("Convert to").fill("mM / hr")
    expect(page.get_by_text("61 mM / hr")).to_be_visible()
    button(page, "Open in the explorer").click()
    expect(answer(page)).to_contain_text("(mole, 1), (metre, −3), (second, −1)")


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


# What to press so that each page shows all that it can.
_REVEAL = {
    "equations": "A membrane gone wrong",
    "lessons": "Show the working",
    "practice": "Show the working",
}


@pytest.mark.parametrize(("width", "scheme"), [(1366, "light"), (1366, "dark"), (390, "light")])
@pytest.mark.parametrize("address", sorted(ADDRESSES))
def test_pages_are_accessible_and_fit(new_page, url, address, width, scheme):
    page = new_page(f"{url}/{address}", width=width, scheme=scheme)
    if address in _REVEAL:
        button(page, _REVEAL[address]).click()
    elif not address:
        open_sample(page, "Full of mistakes")
        expect(node(page, "hen")).to_be_attached()
    if address in (*_REVEAL, "", "present", "simplify"):
        expect(steps(page)).to_be_visible()
    settled(page)
    page.wait_for_function("document.getAnimations().every(each => each.playState !== 'running')")
    # The header and the sidebar are Streamlit's own.
    violations = Axe().run(page, context=".stMain").response["violations"]
    serious = [v for v in violations if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []
    assert page.locator(".stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
