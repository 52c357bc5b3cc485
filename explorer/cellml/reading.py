"""One file's content, in any notation, to a `Model`."""

from explorer.cellml.files.decoding import decode
from explorer.cellml.model import Model
from explorer.cellml.notations.notation import CELLML_TEXT, CELLML_XML, SBML
from explorer.cellml.notations.recognising import notation_of
from explorer.cellml.notations.sbml.definitions import read_sbml
from explorer.cellml.notations.text.translation import read_text
from explorer.cellml.reader.model import ModelReader
from explorer.cellml.source import Source
from explorer.cellml.xml.locator import Locator
from explorer.cellml.xml.parsing import parse
from explorer.findings import RefusalError
from explorer.mistakes import formats


def read(content: str | bytes, version: str, path: str = "") -> Model:
    """`version` applies to CellML XML where no namespace states one."""
    source, notation = Source(""), CELLML_XML
    try:
        source = Source(decode(content))
        notation = notation_of(source.text)
        if notation is CELLML_TEXT:
            return read_text(source, path)
        if notation is SBML:
            return read_sbml(source, path)
        formats.refuse_other_formats(source.text)
        return ModelReader(parse(source, version), version).read(path)
    except RefusalError as refusal:
        return Model(path, Locator(source, "", [], notation), version, findings=(refusal.finding,))
