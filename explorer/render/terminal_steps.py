"""A simplification, or its refusal, for the terminal."""

from explorer.simplify.engine import Simplification
from explorer.simplify.errors import SimplifyError
from explorer.wording.expressions import expression_text, is_exact
from explorer.wording.sentences import printable


def terminal_simplification(done: Simplification) -> str:
    lines = [f"Read as: {expression_text(done.read)}"]
    for number, step in enumerate(done.steps, 1):
        lines += [
            f"{number}. {step.rule}. {step.sentence}",
            f"   {expression_text(step.before)}  →  {expression_text(step.after)}",
        ]
    rounding = "" if is_exact(done.result) else " (rounded)"
    return "\n".join(
        [*lines, *map(str, done.notes), f"Result{rounding}: {expression_text(done.result)}"]
    )


def terminal_refusal(error: SimplifyError) -> str:
    if error.column is None or error.text is None:
        return f"units-explorer: {error.message}"
    return (
        f"units-explorer: column {error.column}: {error.message}\n"
        f"  {printable(error.text)}\n  {'^':>{error.column}}"
    )
