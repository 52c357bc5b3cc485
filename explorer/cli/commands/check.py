"""`units-explorer check`: reductions and findings."""

import argparse
import json
from dataclasses import asdict

from explorer.cli.files import examine_file
from explorer.cli.options import NewCommand, add_format, add_version
from explorer.render.terminal import terminal_report
from explorer.report import report_of


def add_to(new_command: NewCommand) -> None:
    command = new_command("check", "show reductions and findings")
    command.add_argument("files", nargs="+", metavar="FILE", help="- is standard input")
    add_version(command)
    add_format(command)
    command.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    status, reports = 0, []
    for path in options.files:
        analysis = examine_file(path, options.cellml)
        status = max(status, 2 if analysis is None else analysis.error_count > 0)
        if analysis and options.format == "json":
            reports.append({"path": path, **asdict(report_of(analysis))})
        elif analysis:
            print(terminal_report(path, analysis), end="\n\n" if options.files[1:] else "\n")
    if options.format == "json":
        print(json.dumps(reports, indent=1))
    return int(status)
