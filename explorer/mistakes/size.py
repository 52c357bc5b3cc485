"""Input past a stated limit."""

from explorer import limits
from explorer.findings import Mistake, RefusalError
from explorer.mistakes.intent import Diagnosis
from explorer.wording.sentences import say

PAST_LIMIT = Mistake(
    code="limit",
    title="Past a limit",
    why="The explorer sets limits far above any real model, so that it always answers quickly.",
    rule="A limit of the explorer, not a rule of CellML",
    wrong='<units name="vast">\n  <unit units="metre" exponent="1e999999999"/>\n</units>',
    right='<units name="vast">\n  <unit units="metre" prefix="10000"/>\n</units>',
)


def too_many(limit: int, things: str, at: int = 0) -> RefusalError:
    """`things` may quote code with backticks."""
    message = say("There are more than {:,} {}, the most that can be read.", limit, say(things))
    return RefusalError(PAST_LIMIT, message, at)


def too_long() -> RefusalError:
    message = say(
        "This is larger than {} MB, the most that can be read. Copy out just the `units` elements.",
        limits.INPUT_BYTES >> 20,
    )
    return RefusalError(PAST_LIMIT, message)


def too_deep(at: int = 0) -> RefusalError:
    message = say("Elements are nested more than {:,} deep.", limits.XML_DEPTH)
    return RefusalError(PAST_LIMIT, message, at)


def diagnose_limit(error: limits.LimitError) -> Diagnosis:
    return Diagnosis(PAST_LIMIT, say(str(error)))
