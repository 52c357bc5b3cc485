"""The former home of this mistake."""

from explorer.mistakes.attributes import MISSING_ATTRIBUTE

__all__ = ["MISSING_ATTRIBUTE"]
