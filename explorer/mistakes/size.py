"""Input past a stated limit."""

from explorer.findings import Mistake

PAST_LIMIT = Mistake(
    code="limit",
    title="Past a limit",
    why="The explorer sets limits far above any real model, so that it always answers quickly.",
    rule="A limit of the explorer, not a rule of CellML",
    wrong='<units name="vast">\n  <unit units="metre" exponent="1e999999999"/>\n</units>',
    right='<units name="vast">\n  <unit units="metre" prefix="10000"/>\n</units>',
)
