"""The table as CSV, and the worked steps as a page that prints."""

import csv
import io

from explorer.algebra.numbers import write_real
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.locations import PACKAGE
from explorer.render.cards import answer_card
from explorer.render.markup import listing, text_html
from explorer.render.slides import reduction_deck
from explorer.wording.sentences import (
    printable,
)

_MOST_WORKED = 30


def _inert(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def table_csv(analysis: Analysis) -> str:
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(("name", "component", "line", "generation", "reduction", "scale"))
    for units in analysis.own:
        value = units.value
        powers = " ".join(f"{base}^{power}" for base, power in value.bases.items()) if value else ""
        writer.writerow(
            (
                _inert(units.name),
                _inert((units.definition and units.definition.component) or ""),
                analysis.line(units),
                units.generation,
                _inert(powers or "dimensionless" * bool(value)),
                write_real(value.scale) if value and value.scale.is_real else "",
            )
        )
    return output.getvalue()


def definition_listing(analysis: Analysis, units: Units) -> str:
    """The XML of one definition, from whichever file holds it."""
    if not (units.definition and units.model):
        return ""
    source, (start, end) = (
        units.model.locator.source,
        units.model.locator.element(units.definition.at),
    )
    xml = (source.indent(start) or "") + source.text[start : min(end, start + 5000)]
    return listing(xml, f"The XML of {units.name}", source.line(start))


def handout(analysis: Analysis, units: Units) -> str:
    """The working of a units, after that of each definition which it is built on."""
    ancestry = [each for each in analysis.ancestry(units) if each.definition or each is units]
    worked = [each for each in ancestry if each is units or analysis.original(each) is each]
    chosen = sorted(worked[:_MOST_WORKED], key=lambda each: (each is units, each.generation or 0))
    assets = PACKAGE / "ui" / "assets"
    styles = "".join((assets / name).read_text("utf-8") for name in ("content.css", "handout.css"))
    title = f"Reducing {text_html(analysis.labels[units.key])}"
    return (
        '<!doctype html><html lang="en-GB"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{title}</title><style>{styles}</style></head><body><main><h1>{title}</h1>"
        f"{''.join(_section(analysis, each) for each in chosen)}</main></body></html>"
    )


def _section(analysis: Analysis, units: Units) -> str:
    working = ""
    if units.value:
        slides, ledger = reduction_deck(analysis, units)
        steps = "".join(
            f"<li><strong>{s.title}.</strong> {s.sentence}{s.maths}</li>" for s in slides
        )
        working = f'<ol class="ux-steps">{steps}</ol>{ledger}'
    heading = f"<h2>{text_html(analysis.labels[units.key])}</h2>"
    return heading + definition_listing(analysis, units) + working + answer_card(analysis, units)
