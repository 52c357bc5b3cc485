"""The `units-explorer` command."""

import argparse
import io
import json
import os
import re
import sys
from dataclasses import asdict

from explorer import limits
from explorer.analysis import Analysis, examine
from explorer.cellml.folders import Disk
from explorer.cellml.namespaces import VERSIONS
from explorer.cellml.prolog import declare_utf_8
from explorer.fixing import fix_all
from explorer.render.terminal import terminal_refusal, terminal_report, terminal_simplification
from explorer.report import report_of
from explorer.serving import serve
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.outputs import as_json
from explorer.wording.sentences import (
    Sentence,
    printable,
)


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
    if arguments[:1] != ["simplify"]:
        return arguments
    return [f"{word} " if re.match(r"-(?!-|h$).", word) else word for word in arguments]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="units-explorer",
        description="Understand CellML units. With no command, serves the app and opens it.",
    )
    parser.add_argument("--port", type=_port, help="default: 8501, or the next that is free")
    parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves a classroom's network")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(
        run=lambda options: serve(options.host, options.port, not options.no_browser)
    )
    commands = parser.add_subparsers(title="commands")

    check = commands.add_parser("check", help="show reductions and findings")
    check.add_argument("files", nargs="+", metavar="FILE", help="- is standard input")
    check.set_defaults(run=_check)

    fix = commands.add_parser("fix", help="print the text with every certain fix applied")
    fix.add_argument("file", metavar="FILE", help="- is standard input; the file is left alone")
    fix.set_defaults(run=_fix)

    quantity = commands.add_parser("simplify", help="simplify a quantity, showing each rule")
    quantity.add_argument("expression", metavar="EXPRESSION", help="such as '3 s in N / kg cm'")
    quantity.add_argument("--autorange", action="store_true", help="choose a readable prefix")
    quantity.add_argument(
        "--rule", action="append", default=[], metavar="'A := B'", help="a rewrite rule of your own"
    )
    quantity.set_defaults(run=_simplify)

    for command in (check, fix):
        command.add_argument(
            "--cellml",
            choices=VERSIONS,
            default="2.0",
            help="the version of text with no namespace",
        )
    for command in (check, quantity):
        command.add_argument("--format", choices=("text", "json"), default="text")
    return parser


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)


def _complain(message: Sentence | str) -> None:
    print(f"units-explorer: {printable(str(message))}", file=sys.stderr)


def _examine_file(path: str, version: str) -> Analysis | None:
    try:
        if path == "-":
            content = sys.stdin.buffer.read(limits.INPUT_BYTES + 1)
            return examine(content, version, folder=Disk())
        return examine(Disk().content(path), version, os.path.realpath(path), Disk())
    except OSError as error:
        _complain(f"cannot open {error.filename or path}: {error.strerror}")
        return None


def _check(options: argparse.Namespace) -> int:
    status, reports = 0, []
    for path in options.files:
        analysis = _examine_file(path, options.cellml)
        status = max(status, 2 if analysis is None else analysis.error_count > 0)
        if analysis and options.format == "json":
            reports.append({"path": path, **asdict(report_of(analysis))})
        elif analysis:
            print(terminal_report(path, analysis), end="\n\n" if options.files[1:] else "\n")
    if options.format == "json":
        print(json.dumps(reports, indent=1))
    return int(status)


def _fix(options: argparse.Namespace) -> int:
    analysis = _examine_file(options.file, options.cellml)
    if analysis is None:
        return 2
    if not analysis.source.text and analysis.findings:
        _complain(analysis.findings[0].message)
        return 1
    fixed = declare_utf_8(fix_all(analysis))
    sys.stdout.buffer.write(fixed.encode(errors="replace"))
    if fixed != analysis.source.text:
        analysis = examine(fixed, options.cellml, analysis.model.path, Disk())
    if analysis.error_count > 0:
        _complain("some errors have no certain fix; `units-explorer check` shows them")
    return int(analysis.error_count > 0)


def _simplify(options: argparse.Namespace) -> int:
    try:
        done = simplify(options.expression, rules=options.rule, ranging=options.autorange)
    except SimplifyError as error:
        print(terminal_refusal(error), file=sys.stderr)
        if options.format == "json":
            problem = {"message": str(error.message), "column": error.column}
            nothing = dict.fromkeys(("result", "value", "units"))
            print(json.dumps({**nothing, "steps": [], "error": problem}, indent=1))
        return 1
    as_text = options.format == "text"
    print(terminal_simplification(done) if as_text else json.dumps(as_json(done), indent=1))
    return int(done.stopped)
