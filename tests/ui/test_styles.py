from explorer.locations import PACKAGE


def test_no_colour_needs_a_function_that_old_ipads_lack():
    sheets = list((PACKAGE / "ui" / "assets").rglob("*.css"))
    assert sheets
    assert [sheet.name for sheet in sheets if "light-dark(" in sheet.read_text("utf-8")] == []
