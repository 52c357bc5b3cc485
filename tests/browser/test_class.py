"""A lecturer and three students, each in a browser of their own."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.acts import button, editor, steps
from tests.browser.server import EXPLORER, free_port, serving

OWN_TEXT = '<units name="my_own"><unit units="second"/></units>'
LECTURERS_TEXT = '<units name="furlong"><unit units="metre" multiplier="201"/></units>'


def start(lecturer):
    button(lecturer, "Start a class").click()
    return lecturer.get_by_label("Class code").inner_text()


def send(student, answer):
    student.get_by_role("textbox", name="Your answer").fill(answer)
    button(student, "Send").click()


def sees(page, text):
    expect(page.get_by_text(text).first).to_be_visible()


def tally(lecturer):
    return lecturer.get_by_role("region", name="Answers")


@pytest.fixture
def lecturer(new_page, url):
    return new_page(f"{url}/class")


def test_a_whole_class_through_a_reload_of_each_kind(lecturer, new_page, url):
    code = start(lecturer)
    students = ann, bob, cai = [new_page(f"{url}/class", 390, 800) for _ in range(3)]
    received = []
    ann.on("websocket", lambda socket: socket.on("framereceived", received.append))
    ann.goto(f"{url}/class?code={code}")
    bob.goto(f"{url}/class?code={code}")
    cai.get_by_role("textbox", name="Code").fill(code.lower())
    button(cai, "Join").click()
    sees(lecturer, "3 students have joined")

    button(lecturer, "Ask the class").click()
    send(ann, "1e-6")
    send(bob, "hello projector")
    sees(bob, "Not sent.")
    sees(lecturer, "1 of 3 answered")
    send(bob, "7")
    sees(bob, "Sent.")
    send(bob, "0.000001")
    send(cai, "0.01")
    sees(lecturer, "3 of 3 answered")

    cai.reload()
    sees(cai, "read as 0.01")
    scanned_again = bob.context.new_page()
    scanned_again.goto(bob.url)
    sees(scanned_again, "read as 10⁻⁶")
    scanned_again.close()
    lecturer.reload()
    sees(lecturer, "3 of 3 answered")
    expect(tally(lecturer)).to_have_count(0)

    button(lecturer, "Show the answers").dblclick(delay=150)
    expect(tally(lecturer)).to_have_text("3 answers10⁻⁶ 2 0.01 1")
    sees(ann, "Answers are closed.")
    assert not any(b"Your answer was read as" in frame for frame in received)

    button(lecturer, "Ask again").click()
    send(ann, "10^-6")
    send(bob, "0.01")
    sees(lecturer, "2 of 3 answered")
    button(lecturer, "Show the answers").click()
    expect(tally(lecturer)).to_contain_text("10⁻⁶ 2 → 1")
    button(lecturer, "Reveal the right answer").click()
    expect(tally(lecturer)).to_contain_text("Prefix not raised")
    expect(button(lecturer, "Reveal the right answer")).to_have_count(0)
    sees(ann, "That’s right.")
    expect(button(ann, "Send")).to_have_count(0)
    sees(bob, "Prefix not raised")
    button(lecturer, "Next step").click()
    expect(steps(cai)).to_contain_text("Step 2 of")

    key = lecturer.evaluate("sessionStorage.getItem('cellml-units-explorer:class:1:key')")
    assert len(key) > 40
    assert lecturer.url == f"{url}/class"
    assert key not in lecturer.content()
    assert any(b"Your answer was read as" in frame for frame in received)
    assert not any(key.encode() in frame for frame in received)

    button(lecturer, "End the class").click()
    expect(lecturer.get_by_role("region", name="Misconceptions")).to_contain_text("Prefix not")
    with lecturer.expect_download() as download:
        button(lecturer, "Download the counts").click()
    assert ",1,10⁻⁶,2,yes," in download.value.path().read_text("utf-8")
    for student in students:
        practice = student.get_by_role("link", name="Practise")
        expect(practice).to_have_attribute("href", re.compile("/practice.*prefix-not-raised"))


def test_a_student_follows_takes_a_copy_and_is_fetched_back(lecturer, new_page, url):
    code = start(lecturer)
    student = new_page(url)
    editor(student).fill(OWN_TEXT)
    sees(student, "1 my_own =")
    student.goto(f"{url}/class?code={code}")
    sees(student, "You have joined")

    lecturer.get_by_role("link", name="Explorer").click()
    editor(lecturer).fill(LECTURERS_TEXT)
    expect(student.get_by_role("region", name="The lecturer’s text")).to_contain_text("furlong")
    button(lecturer, "Present").click()
    button(lecturer, "Ask the class").wait_for()
    lecturer.reload()
    button(lecturer, "Ask the class").wait_for()
    expect(steps(lecturer)).to_contain_text("furlong")
    button(lecturer, "Next step").click()
    expect(steps(student)).to_contain_text("Step 2 of")

    button(student, "Try it myself").click()
    expect(editor(student)).to_have_value(LECTURERS_TEXT)
    button(student, "Undo").click()
    expect(editor(student)).to_have_value(OWN_TEXT)
    student.reload()
    sees(student, f"In class {code}")

    button(lecturer, "Ask the class").click()
    send(student, "201")
    sees(lecturer, "1 of 1 answered")
    button(lecturer, "Show the answers").click()
    button(lecturer, "Back to presenting").click()
    button(lecturer, "Back to the question").click()
    button(lecturer, "Reveal the right answer").click()
    expect(tally(lecturer)).to_contain_text("1 of 1 right")
    button(lecturer, "Back to presenting").click()
    sees(student, "Following the lecturer")
    sees(student, "That’s right.")


def test_a_definition_is_written_in_the_editor_and_tallied_by_its_value(lecturer, new_page, url):
    student = new_page(f"{url}/class?code={start(lecturer)}", 390, 800)
    lecturer.get_by_role("radio", name="Lesson").click()
    lecturer.get_by_role("combobox", name="Lesson").wait_for()
    lecturer.get_by_role("combobox", name="Question").click()
    lecturer.get_by_role("option", name="Change a definition").click()
    sees(lecturer, "a marathon")
    button(lecturer, "Ask the class").click()
    written = '<units name="rude"><unit units="metre" prefix="kilo" multiplier="40"/></units>'
    send(student, written.replace("40", "7"))
    sees(student, "Sent.")
    box = student.get_by_role("textbox", name="Your answer")
    box.fill(written)
    box.blur()
    student.reload()
    expect(box).to_have_value(written)
    button(student, "Send").click()
    sees(student, "40000 m")
    button(lecturer, "Show the answers").click()
    expect(tally(lecturer)).to_contain_text("40000 m")
    assert "rude" not in lecturer.content()


def test_a_dropped_connection_or_a_closed_tab_loses_no_one(lecturer, new_page, url):
    code = start(lecturer)
    student, sockets = new_page("about:blank"), []

    def relay(socket):
        sockets.append(socket)
        socket.connect_to_server()

    for page, address in ((lecturer, f"{url}/class"), (student, f"{url}/class?code={code}")):
        page.route_web_socket(re.compile("stream"), relay)
        page.goto(address)
    button(lecturer, "Ask the class").click()
    send(student, "1")
    sees(lecturer, "1 of 1 answered")
    for socket in sockets[:]:
        socket.close()
    while len(sockets) < 4:
        student.wait_for_timeout(100)
    send(student, "2")
    sees(student, "read as 2")
    button(lecturer, "Show the answers").click()
    expect(tally(lecturer)).to_have_text("1 answer2 1")

    new_tab = lecturer.context.new_page()
    lecturer.close()
    new_tab.goto(f"{url}/class")
    expect(tally(new_tab)).to_be_visible()
    sees(new_tab, "1 joined")


def test_a_phone_that_misses_the_question_gets_it_afresh(lecturer, new_page, url):
    student, missed = new_page("about:blank"), []

    def relay(socket):
        def deliver(message):
            if not missed and b"What is that number?" in message:
                missed.append("the question")
            if missed != ["the question"]:
                socket.send(message)

        def request(message):
            if missed == ["the question"]:
                missed.append("and the rest of its run")
            server.send(message)

        server = socket.connect_to_server()
        server.on_message(deliver)
        socket.on_message(request)

    student.route_web_socket(re.compile("stream"), relay)
    student.goto(f"{url}/class?code={start(lecturer)}")
    sees(student, "You have joined")
    button(lecturer, "Ask the class").click()
    expect(button(student, "Send")).to_be_visible(timeout=60_000)
    assert missed


def test_after_a_restart_everyone_is_told_and_the_lecturer_begins_again(new_page):
    port = free_port()
    with serving(EXPLORER, port=port) as server:
        lecturer = new_page(f"{server.url}/class")
        student = new_page(f"{server.url}/class?code={start(lecturer)}")
        button(lecturer, "Ask the class").click()
        send(student, "1")
        # A widget's script must have arrived before the server goes.
        button(student, "Leave class").wait_for()
        sees(lecturer, "1 of 1 answered")
    with serving(EXPLORER, port=port):
        expect(lecturer.get_by_text("server restarted")).to_be_visible(timeout=90_000)
        expect(student.get_by_text("server has restarted")).to_be_visible(timeout=90_000)
        student.get_by_role("textbox", name="Code").fill(start(lecturer))
        button(student, "Join").click()
        sees(lecturer, "1 student has joined")
