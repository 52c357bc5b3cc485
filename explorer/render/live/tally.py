"""A class's answers as bars, and as CSV."""

import csv
import io
from collections.abc import Sequence

from explorer.render.course.feedback import misconception_html
from explorer.render.explorer.downloads import inert
from explorer.render.live.room import length_bar
from explorer.render.markup import paragraph, sentence_html, text_html
from explorer.teaching.live.tally import Bar, Tally, empty_right_bar
from explorer.teaching.live.views import Asked
from explorer.wording.sentences import counted

# As many as a projector has room for. The rest fold away.
_MOST_BARS = 6
# The misconceptions of shorter bars are only named.
_MOST_EXPLAINED = 2


def tally_html(asked: Asked, is_revealed: bool) -> str:
    """Until it is revealed, nothing in the HTML tells a right bar from a wrong one."""
    tallies = asked.tallies[-2:]
    bars = _bars(tallies)
    if is_revealed and not any(bar.is_right for bar in bars):
        bars.append(empty_right_bar(asked.question))
    explained = [bar for bar in bars if bar.misconception][:_MOST_EXPLAINED]
    rows: dict[bool, str] = {True: "", False: ""}
    folded = 0
    for place, bar in enumerate(bars):
        is_folded = place >= _MOST_BARS and not (is_revealed and bar.is_right)
        rows[is_folded] += _row(bar, tallies, is_revealed, bar in explained)
        folded += is_folded
    html = _heading(tallies, is_revealed) + (f"<ol>{rows[False]}</ol>" if bars else "")
    if folded:
        more = counted(folded, "rarer answer")
        html += f"<details><summary>{more}</summary><ol>{rows[True]}</ol></details>"
    return f'<section class="ux-card ux-class-tally" aria-label="Answers">{html}</section>'


def _bars(tallies: Sequence[Tally]) -> list[Bar]:
    """Those of the last asking, then any that everyone has since given up."""
    before, after = tallies[0], tallies[-1]
    return [*after.bars, *(bar for bar in before.bars if not after.students_at(bar))]


def _heading(tallies: Sequence[Tally], is_revealed: bool) -> str:
    def total(tally: Tally) -> str:
        if is_revealed and tally.students:
            return f"{tally.right} of {tally.students} right"
        return counted(tally.students, "answer") if tally.students else "Nobody answered"

    if len(tallies) == 1:
        return paragraph(total(tallies[0]), "class-totals")
    before, after = (total(tally).lower() for tally in tallies)
    keys = (
        f'<span class="ux-class-key ux-class-before">Before: {before}</span> '
        f'<span class="ux-class-key">After: {after}</span>'
    )
    return paragraph(keys, "class-totals")


def _row(bar: Bar, tallies: Sequence[Tally], is_revealed: bool, is_explained: bool) -> str:
    styles = ("ux-class-before", "")[-len(tallies) :]
    lengths = "".join(
        length_bar(tally.students_at(bar), tally.students, style)
        for tally, style in zip(tallies, styles, strict=True)
    )
    numbers = " → ".join(str(tally.students_at(bar)) for tally in tallies)
    style = why = ""
    if is_revealed:
        style = "ux-class-right" if bar.is_right else "ux-class-wrong"
        if bar.is_right:
            why = paragraph("<strong>The right answer</strong>", "class-why")
        elif slip := bar.misconception:
            name = f"<strong>{text_html(slip.name)}</strong>"
            why = paragraph(misconception_html(slip) if is_explained else name, "class-why")
    return (
        f'<li class="{style}"><span class="ux-class-meaning">{sentence_html(bar.meaning)}</span> '
        f'<div>{lengths}</div> <span class="ux-class-number">{numbers}</span> {why}</li>'
    )


def counts_csv(history: Sequence[Asked]) -> str:
    """A row for each bar of each asking."""
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(("number", "question", "asking", "answer", "count", "right", "misconception"))
    for number, asked in enumerate(history, 1):
        prompt = inert(str(asked.question.prompt))
        for asking, tally in enumerate(asked.tallies, 1):
            for bar in tally.bars:
                right = "yes" if bar.is_right else "no"
                slip = bar.misconception.name if bar.misconception else ""
                meaning = inert(str(bar.meaning))
                writer.writerow((number, prompt, asking, meaning, bar.students, right, slip))
    return output.getvalue()
