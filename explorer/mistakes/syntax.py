"""What the kinds of slip in XML share. Each is declared where `cellml.repair` finds it."""

from explorer.findings import Mistake

WELL_FORMED = '<units name="mV">\n  <unit units="volt" prefix="milli"/>\n</units>'


def kind_of_slip(
    title: str, why: str, section: str, wrong: str = "", right: str = WELL_FORMED
) -> Mistake:
    return Mistake("xml-syntax", title, why, f"XML 1.0, section {section}", wrong, right)
