"""One file's content to a `Model`."""

from explorer.cellml.decoding import decode
from explorer.cellml.locator import Locator
from explorer.cellml.model import Model
from explorer.cellml.model_reader import ModelReader
from explorer.cellml.parsing import parse
from explorer.cellml.source import Source
from explorer.findings import RefusalError
from explorer.mistakes import formats


def read(content: str | bytes, version: str, path: str = "") -> Model:
    """`version` applies where no namespace states one."""
    source = Source("")
    try:
        source = Source(decode(content))
        formats.refuse_other_formats(source.text)
        return ModelReader(parse(source, version), version).read(path)
    except RefusalError as refusal:
        return Model(path, Locator(source, "", []), version, findings=(refusal.finding,))
