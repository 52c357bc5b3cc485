"""Findings as HTML, each with its explanation and a preview of its fix."""

from collections import Counter
from html import escape

from explorer.analysis import Analysis
from explorer.cellml.source import Source, apply_edits, in_order
from explorer.findings import Edit, Finding, Fix, Severity
from explorer.render.markup import (
    action,
    line_link,
    muted,
    notice,
    paragraph,
    sentence_html,
    text_html,
)
from explorer.wording.sentences import (
    counted,
    listed,
    say,
    shorten,
)

MOST_SHOWN = 30
_SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
_CONTEXT = 60
SCOPE = "The explorer checks units, not the rest of CellML."


def summary(findings: list[Finding]) -> str:
    counts = Counter(finding.severity for finding in findings)
    return str(listed([counted(counts[kind], kind) for kind in _SEVERITIES if counts[kind]]))


def most_important(findings: list[Finding], count: int) -> list[tuple[int, Finding]]:
    return sorted(enumerate(findings), key=lambda pair: _SEVERITIES.index(pair[1].severity))[:count]


def findings_list(analysis: Analysis, stamp: int) -> str:
    """`stamp` ties each fix button to the text that it was made for."""
    findings = analysis.findings
    if not findings:
        return notice("right", f'No mistakes found. <span class="ux-muted">{SCOPE}</span>')
    items = "".join(_item(analysis, *pair, stamp) for pair in most_important(findings, MOST_SHOWN))
    hidden = len(findings[MOST_SHOWN:])
    more = f"{hidden:,} more appear as you mend these. " if hidden else ""
    return (
        f'<section class="ux-findings" aria-label="Findings"><h2>{summary(findings)}</h2>'
        f'<ol>{items}</ol><p class="ux-muted">{more}{SCOPE}</p></section>'
    )


def _item(analysis: Analysis, index: int, finding: Finding, stamp: int) -> str:
    source, start, fix = analysis.source, finding.span.start, finding.fix
    rule = finding.mistake.rule_for(analysis.model.version)
    button = preview = ""
    if fix:
        kind = "Fix" if fix.certain else "Guess"
        html = f"{kind}: {sentence_html(fix.title.uncapitalised())}"
        button = action(html, "ux-button", do="fix", index=index, stamp=stamp)
        preview = _preview(source, fix)
    place = line_link(source.line(start), source.column(start))
    heading = f"<strong>{finding.severity.capitalize()}</strong> · {place}"
    why = paragraph(f"{sentence_html(say(finding.mistake.why))} {muted(text_html(rule) + '.')}")
    return (
        f'<li class="ux-notice ux-{finding.severity}"><div>'
        f"<p>{heading} · {sentence_html(finding.message)}</p>{button}"
        f"<details><summary>{'Why, and a preview' if fix else 'Why'}</summary>{why}{preview}"
        "</details></div></li>"
    )


def _preview(source: Source, fix: Fix) -> str:
    edits = in_order(fix.edits)
    start = max(source.line_start(edits[0].start), edits[0].start - _CONTEXT)
    end = max(min(source.line_end(edits[-1].end), edits[-1].end + _CONTEXT), edits[-1].end)
    before = source.text[start:end]
    after = apply_edits(before, [Edit(e.start - start, e.end - start, e.text) for e in edits])

    def side(tag: str, sign: str, text: str) -> str:
        lines = text.split("\n", 8)[:8]
        return "".join(f"<{tag}>{sign} {escape(shorten(line, 240))}</{tag}>" for line in lines)

    return f'<div class="ux-preview">{side("del", "−", before)}{side("ins", "+", after)}</div>'
