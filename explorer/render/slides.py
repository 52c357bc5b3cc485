"""Steps as the stepper shows them, whichever kind of working they come from."""

from typing import NamedTuple

from explorer.algebra.built_in import BASE_SYMBOLS
from explorer.algebra.expression import Name, in_order
from explorer.algebra.product import Product
from explorer.analysis import Analysis
from explorer.cellml.reduction import Units
from explorer.cellml.steps import LedgerRow, Step, work_out
from explorer.render.markup import sentence_html, table, text_html
from explorer.render.typesetting import typeset, typeset_equation
from explorer.simplify.engine import Simplification
from explorer.simplify.own_rules import RULE_NAME
from explorer.wording.expressions import is_exact
from explorer.wording.numbers import exponent_text, number_text
from explorer.wording.sentences import (
    say,
    shorten,
)


class Slide(NamedTuple):
    # These three are HTML.
    title: str
    sentence: str
    maths: str
    # The classes of the XML lines, edges and nodes to light up.
    lit: tuple[str, ...] = ()
    # The label of a units whose own working can be opened from here.
    inside: str | None = None


class Deck(NamedTuple):
    slides: list[Slide]
    ledger: str = ""


def reduction_deck(analysis: Analysis, units: Units) -> Deck:
    """`units` must have a value."""
    original = analysis.original(units)
    working = work_out(original, analysis.units)
    slides = [_slide(analysis, original, step) for step in working.steps]
    if original is not units and original.model:
        sentence = say(
            "`{}` is imported: it is `{}` in `{}`, and is worked out there.",
            units.name,
            original.name,
            original.model.file_name,
        )
        maths = typeset_equation(
            Name(units.name), Name(f"{original.name} in {original.model.file_name}")
        )
        lit = (f"line-{analysis.line(units)}", f"at-u{original.key}")
        slides.insert(0, Slide("Follow the import", sentence_html(sentence), maths, lit))
    return Deck(slides, _ledger(working.ledger, len(slides) - len(working.steps)))


def _slide(analysis: Analysis, units: Units, step: Step) -> Slide:
    terms = units.definition.terms if units.definition else ()
    title = text_html(step.title)
    lit = [f"at-u{units.key}" if step.term is None else f"at-e{units.key}-{step.term}"]
    if step.term is not None and len(terms) > 1:
        title += f' <span class="ux-muted">· unit {step.term + 1} of {len(terms)}</span>'
    if units.definition and units.model is analysis.model:
        at = units.definition.at if step.term is None else terms[step.term].at
        first, last = map(analysis.source.line, analysis.model.locator.tag(at))
        lit += [f"line-{line}" for line in range(first, min(last, first + 10) + 1)]
    inside = None if step.inside is None else analysis.labels[step.inside]
    sentence = sentence_html(step.sentence, coloured=True)
    return Slide(title, sentence, typeset_equation(step.before, step.after), tuple(lit), inside)


def _ledger(rows: list[LedgerRow], first_step: int) -> str:
    if not rows:
        return ""
    present = Product(dict.fromkeys((base for row in rows for base in row.value.bases), 1))
    bases = [base for base, _ in in_order(present)]

    def cell(text: str, step: int) -> str:
        return f'<span data-from="{step + first_step}">{text_html(text)}</span>'

    body = [
        [
            ("= " if row is rows[-1] else "") + text_html(shorten(row.label, 30)),
            cell(number_text(row.value.scale, 6), row.scale_step),
            *(
                cell(exponent_text(row.value.bases[base]), row.bases_step)
                if row.value.bases[base] or row is rows[-1]
                else ""
                for base in bases
            ),
        ]
        for row in rows
    ]
    # Symbols keep a wide ledger within its panel.
    titles = [BASE_SYMBOLS.get(base, base) if len(bases) > 2 else base for base in bases]
    headings = ["Ledger", "scale", *(text_html(shorten(title, 30)) for title in titles)]
    return table(
        "Ledger: exponents add down each column, and scales multiply", headings, body, "ux-ledger"
    )


def simplification_deck(done: Simplification) -> Deck:
    sentence = "This is how the expression was read. Check that it is what you meant."
    slides = [Slide("Read the expression", sentence, typeset(done.read))]
    for step in done.steps:
        # A rule of the user's may change the value, so it gets an arrow.
        sign = "→" if step.rule == RULE_NAME else ""
        maths = typeset_equation(step.before, step.after, sign)
        slides.append(Slide(text_html(step.rule), sentence_html(step.sentence), maths))
    rounding = "" if is_exact(done.result) else " It is rounded for display."
    slides.append(Slide("The result", f"No rule applies any more.{rounding}", typeset(done.result)))
    return Deck(slides)
