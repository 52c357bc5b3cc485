import codecs

import pytest

from explorer import analyse
from explorer.teaching.samples import samples
from tests.helpers import codes, results

SAVINGS = {
    "utf-8-sig": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be with a mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-le with no mark": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("name", samples())
def test_samples_read_the_same_however_they_are_saved(name, saving):
    text = samples()[name].text.replace("−", "–")
    if text.startswith("<"):
        text = '<?xml version="1.0" encoding="Shift_JIS"?><!-- µ -->' + text
    saved, typed = analyse(SAVINGS[saving](text)), analyse(text)
    assert (saved.units, saved.findings) == (typed.units, typed.findings)
    # A cause's edits keep the file's own line breaks.
    assert [cause.message for cause in saved.causes] == [cause.message for cause in typed.causes]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("", "empty"),
        (" \n", "empty"),
        ('<sbml xmlns="urn:x"><notes/></sbml>', "SBML"),
        ("<!DOCTYPE html><html><body><p>units<br></body></html>", "HTML"),
        ('{"units": []}', "JSON"),
        (b"PK\x03\x04\x14\x00\x00\x00", "zip"),
        (b"%PDF-1.7", "PDF"),
        ("just some words", "nothing about units"),
        ("<recipe><egg/></recipe>", "nothing about units"),
        ('<model xmlns="urn:other"><units name="a"/></model>', "nothing about units"),
        ("&lt;units name='a'/&gt;", "escaped"),
    ],
)
def test_other_formats_are_named(content, says):
    (finding,) = analyse(content).findings
    assert finding.code == "not-cellml"
    assert says in finding.message


def test_entities_are_neither_expanded_nor_fetched(tmp_path):
    secret = tmp_path / "secret"
    secret.write_text("hunter2")
    text = (
        f'<!DOCTYPE model [<!ENTITY a "metre"><!ENTITY b SYSTEM "{secret.as_uri()}">]>\n'
        '<units name="x"><unit units="&a;"/></units><units name="y">&b;</units>'
    )
    assert results(text)[0] == ("x", None, None)
    assert "entity-not-expanded" in codes(text)
    assert "hunter2" not in repr(analyse(text))
