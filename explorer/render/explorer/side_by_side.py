"""A text in CellML Text or SBML beside the CellML XML that it stands for."""

from textwrap import dedent

from explorer.cellml.model import Model
from explorer.cellml.notations.notation import CELLML_XML, SBML
from explorer.cellml.notations.to_xml import Conversion
from explorer.render.markup import listing, notice, paragraph, sentence_html, text_html
from explorer.wording.sentences import joined, say

_MOST_LINES = 1_000
_MOST_CHARACTERS = 100_000
_MOST_NOTES = 4


def side_by_side(model: Model, conversion: Conversion) -> str:
    original, first_line = _worth_showing(model)
    panes = _pane(model.notation.name, original, first_line)
    panes += _pane(f"{CELLML_XML.name} ({model.version})", conversion.xml, 1)
    notes = conversion.notes[:_MOST_NOTES]
    if left_out := len(conversion.notes) - len(notes):
        notes.append(say("There are {:,} more such changes.", left_out))
    html = notice("note", sentence_html(joined(notes))) if notes else ""
    return f'{html}<div class="ux-side-by-side">{panes}</div>'


def _worth_showing(model: Model) -> tuple[str, int]:
    """Of a whole SBML file, only the lines that hold definitions. With the first one's number."""
    source = model.locator.source
    if model.notation is not SBML or not model.definitions:
        return source.text, 1
    start = source.line_start(model.locator.offset(model.definitions[0].at))
    end = model.locator.element(model.definitions[-1].at).end
    return dedent(source.text[start:end]), source.line(start)


def _pane(title: str, text: str, first_line: int) -> str:
    shown = "\n".join(text[:_MOST_CHARACTERS].split("\n")[:_MOST_LINES])
    rest = paragraph("Only the start is shown.", "muted") if len(shown) < len(text) else ""
    return (
        f"<section><h3>{text_html(title)}</h3>{listing(shown, title, first_line)}{rest}</section>"
    )
