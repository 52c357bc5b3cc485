"""The XML editor. Its text travels through `bridge`; only the marks come this way."""

from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.render.findings import most_important, summary
from explorer.render.markup import sentence_html
from explorer.ui.components import mount
from explorer.ui.session import workspace

_MOST_MARKS = 300
_SHORT_TEXT = 60


def show_editor(analysis: Analysis, selected: Units | None) -> None:
    source, model, view = analysis.source, analysis.model, workspace().view
    marks = [
        {
            "line": source.line(finding.span.start),
            "column": source.column(finding.span.start),
            "length": min(finding.span.end, source.line_end(finding.span.start))
            - finding.span.start,
            "severity": finding.severity,
            "html": sentence_html(finding.message),
        }
        for _, finding in most_important(analysis.findings, _MOST_MARKS)
    ]
    lines = None
    if selected and selected.definition and selected.model is model:
        lines = [source.line(offset) for offset in model.locator.element(selected.definition.at)]
    version = "says that it is" if model.states_version else "names no version, so it is read as"
    data = {
        "marks": marks,
        "summary": summary(analysis.findings)
        or f"No mistakes found. The text {version} CellML {model.version}.",
        "selectedLines": lines,
        "moves": view.moves,
        # A short text opens at its top, where a sample says what it is about.
        "jumps": view.selected is not None or source.line(len(source.text)) > _SHORT_TEXT,
    }
    mount("editor", "editor", data)
