"""The editor's help in CellML Text and in SBML."""

import re

from playwright.sync_api import expect

from tests.browser.acts import answer, button, editor
from tests.browser.writing import labels, point_at, press, put_caret

MV = "def unit mV as\n  unit volt {pref: milli};\nenddef;\n"


def test_cellml_text_by_completion_and_by_hand(page):
    editor(page).fill("")
    page.keyboard.type("de")
    press(page, "Tab")
    page.keyboard.type("mV")
    press(page, "Tab")
    page.keyboard.type("vo")
    press(page, "Tab", "Space", "Control+Space")
    expect(labels(page)).to_have_text(["pref", "expo", "mult", "off"])
    press(page, "Enter")
    page.keyboard.type("mil")
    press(page, "Tab", "Control+End", "Enter")
    expect(editor(page)).to_have_value(MV)
    expect(answer(page)).to_contain_text("1 mV")
    page.keyboard.type("def comp c as\nvar Vm: mV {init: 0};\nVm = 3{m")
    expect(labels(page)).to_have_text(["mV", "meter", "metre", "mole"])
    press(page, "Tab")
    page.keyboard.type("*sq")
    expect(labels(page)).to_have_text(["sqr", "sqrt"])
    page.keyboard.type("r(pi);\nx = sel\ncase y:\ne;\notherwise:\npi;\nendsel;\nenddef;")
    start = "def comp c as\n  var Vm: mV {init: 0};\n  Vm = 3{mV}*sqr(pi);\n  x = sel\n"
    cases = "    case y:\n      e;\n    otherwise:\n      pi;\n"
    expect(editor(page)).to_have_value(f"{MV}{start}{cases}  endsel;\nenddef;")
    reserved = "".join(f"def unit {name} as base unit;\n" for name in ("min", "milli", "mine"))
    editor(page).fill(f"{reserved}var t: mine;\n")
    page.keyboard.type("t = 3{mi")
    expect(labels(page)).to_have_text(["mine"])


def test_each_notation_is_explained_and_renamed_in_its_own_words(page):
    text = MV + "// in UNITS\nvar mV: UNITS; var x: UNITS {init: 1};\nx = mV + 2.5e-1 {UNITS};"
    text = text.replace("in UNITS", "unit mV")
    editor(page).fill(text.replace("UNITS", "mV"))
    expect(answer(page)).to_contain_text("1 mV")
    point_at(page, ".ux-reference")
    expect(page.get_by_role("tooltip")).to_contain_text("1 mV = 10⁻³ kg m² s⁻³ A⁻¹")
    put_caret(page, "def unit mV")
    page.keyboard.type("olt")
    expect(editor(page)).to_have_value(text.replace("UNITS", "mVolt").replace("mV as", "mVolt as"))
    button(page, "Add units").click()
    page.keyboard.type("ms\n")
    expect(answer(page)).to_contain_text("1 ms")
    expect(editor(page)).to_have_value(re.compile(r"def unit ms as\n  unit second \{pref: milli"))

    text = (
        '<sbml level="3"><model timeUnits="NAME"><listOfUnitDefinitions><unitDefinition id="NAME">'
        '<listOfUnits><unit kind="second" scale="-3" exponent="1" /></listOfUnits>'
        "</unitDefinition></listOfUnitDefinitions></model></sbml>"
    )
    editor(page).fill(text.replace("NAME", "ms"))
    expect(answer(page)).to_contain_text("1 ms")
    put_caret(page, 'exponent="1" ')
    press(page, "Control+Space")
    expect(labels(page)).to_have_text(["multiplier"])
    put_caret(page, 'id="ms')
    page.keyboard.type("ec")
    expect(editor(page)).to_have_value(text.replace("NAME", "msec"))
