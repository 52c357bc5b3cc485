"""Reads the command line, and runs the command that it names."""

import argparse
import io
import os
import pkgutil
import re
import sys
from importlib import import_module

from explorer.cli import commands
from explorer.cli.serving import serve
from explorer.cli.version import VERSION


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = _parser().parse_args(_shielded(sys.argv[1:] if arguments is None else arguments))
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python must not flush again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status


def _shielded(arguments: list[str]) -> list[str]:
    """argparse takes `-3m` for an option, unless it holds a space."""
    if arguments[:1] not in (["simplify"], ["mark"]):
        return arguments
    return [f"{word} " if re.match(r"-(?!-|h$).", word) else word for word in arguments]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="units-explorer",
        description="Understand CellML units. With no command, serves the app and opens it.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    parser.add_argument("--port", type=_port, help="default: 8501, or the next that is free")
    parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves a classroom's network")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(
        run=lambda options: serve(options.host, options.port, not options.no_browser)
    )
    subparsers = parser.add_subparsers(title="commands")
    for module in pkgutil.iter_modules(commands.__path__, f"{commands.__name__}."):
        import_module(module.name).add_to(
            lambda name, summary: subparsers.add_parser(name, help=summary)
        )
    return parser


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)
