from playwright.sync_api import expect

from tests.browser.acts import editor, step_to_the_end, steps, upload
from tests.browser.texts import BOTTLE
from tests.helpers import MV, importing, model


def test_upload_a_model_with_its_import_and_step_through_it(page):
    main = model(importing("lib/shared.cellml", "potential", "mV"), "1.1")
    upload(page, {"shared.cellml": model(MV, "1.1").encode("utf-16"), "main.cellml": main.encode()})
    expect(editor(page)).to_have_value(main)
    expect(page.locator("g.cluster", has_text="shared.cellml")).to_be_visible()
    expect(steps(page)).to_contain_text("potential is imported")
    step_to_the_end(page)
    expect(steps(page)).to_contain_text("1 mV = 10⁻³ kg m² s⁻³ A⁻¹")


def test_a_bad_upload_leaves_the_text_alone(page):
    upload(page, {"paper.pdf": b"%PDF-1.7"})
    expect(page.get_by_text("This is a PDF")).to_be_visible()
    expect(editor(page)).to_have_value(BOTTLE)
