"""One file's content, in any notation, to a `Model`."""

from explorer.cellml.decoding import decode
from explorer.cellml.locator import Locator
from explorer.cellml.model import Model
from explorer.cellml.model_reader import ModelReader
from explorer.cellml.notation import CELLML_TEXT, CELLML_XML, SBML
from explorer.cellml.parsing import parse
from explorer.cellml.recognising import notation_of
from explorer.cellml.sbml.definitions import read_sbml
from explorer.cellml.source import Source
from explorer.cellml.text.translation import read_text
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
