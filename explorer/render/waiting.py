"""What the page keeps quiet about until the typing is finished."""

from typing import NamedTuple


class Waiting(NamedTuple):
    # Indices into the analysis's findings.
    findings: frozenset[int] = frozenset()
    # The keys of the definitions that have no value yet.
    units: frozenset[int] = frozenset()
    # Those whose value is only what has been typed so far, and is not to be judged yet.
    growing: frozenset[int] = frozenset()


NOTHING_WAITING = Waiting()
