from playwright.sync_api import expect

from explorer.teaching.exercises import exercise_set
from tests.browser.acts import answer, button, editor, node, settled, steps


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
