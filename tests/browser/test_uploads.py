import sys

from playwright.sync_api import expect

from tests.browser.acts import answer, editor, open_sample, step_to_the_end, steps, upload
from tests.browser.server import serving
from tests.browser.texts import BOTTLE
from tests.cellml.test_archives import zipped
from tests.helpers import MV, importing, model


def test_upload_a_model_with_its_import_and_step_through_it(page):
    main = model(importing("lib/shared.cellml", "potential", "mV"), "1.1")
    upload(page, {"shared.cellml": model(MV, "1.1").encode("utf-16"), "main.cellml": main.encode()})
    expect(editor(page)).to_have_value(main)
    expect(page.locator("g.cluster", has_text="shared.cellml")).to_be_visible()
    expect(answer(page)).to_contain_text("1 potential")
    step_to_the_end(page)
    expect(steps(page)).to_contain_text("it is 10⁻³ volt")
    open_sample(page, "A 330 mL bottle")
    expect(answer(page)).to_contain_text("1 bottle")
    for keys, shown in (("Control+z", "1 potential = 10⁻³ V"), ("Control+y", "1 bottle")):
        editor(page).press(keys)
        expect(answer(page)).to_contain_text(shown)
    expect(page.get_by_text("Main file")).to_have_count(0)


def test_a_bad_upload_leaves_the_text_alone(page):
    upload(page, {"paper.pdf": b"%PDF-1.7"})
    expect(page.get_by_text("This is a PDF")).to_be_visible()
    expect(editor(page)).to_have_value(BOTTLE)


def test_a_file_that_an_archive_lacks_is_asked_for_and_can_be_added(page):
    main = model(importing("lib/u.cellml", "potential", "mV"))
    upload(page, {"a.zip": zipped({"main.cellml": main, "u.cellml": model("")})})
    expect(page.get_by_text("but that is another path").first).to_be_visible()
    upload(page, {"u.cellml": model(MV).encode()})
    expect(answer(page)).to_contain_text("1 potential")
    expect(editor(page)).to_have_value(main)


# The app, with all its memory taken by another analysis for as long as a file exists.
CROWDED = """
import pathlib, sys, threading, time
from explorer import limits
from explorer.cli import main
from explorer.memory import MEMORY
from explorer.workspace import Workspace

busy, port = sys.argv[1:]

def analyse():
    with MEMORY.room(Workspace(""), limits.MEMORY_BYTES, print):
        while pathlib.Path(busy).exists():
            time.sleep(0.1)

threading.Thread(target=analyse).start()
main(["--no-browser", "--port", port])
"""


def test_a_large_model_waits_for_memory_with_a_message(new_page, tmp_path):
    (busy := tmp_path / "busy").touch()
    with serving([sys.executable, "-c", CROWDED, str(busy)]) as server:
        page = new_page(server.url)
        expect(answer(page)).to_contain_text("1 bottle")
        upload(page, {"large.cellml": model(f"{MV}<!--{'x' * 300_000}-->").encode()})
        expect(page.get_by_text("Another large model is being analysed").first).to_be_visible()
        busy.unlink()
        expect(answer(page)).to_contain_text("1 mV")
