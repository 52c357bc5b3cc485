"""Verdicts are made in `marking/verdict.py`."""

from explorer.teaching.marking.verdict import again

__all__ = ["again"]
