"""The CellML Units Explorer. What `__all__` names is public; every submodule is internal."""

from explorer.report import Report, analyse

__all__ = ["Report", "analyse"]
