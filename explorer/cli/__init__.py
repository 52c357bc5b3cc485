"""The `units-explorer` command."""

from explorer.cli.main import main

__all__ = ["main"]
