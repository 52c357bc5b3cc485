"""`units-explorer fix`: the text with every certain fix applied."""

import argparse
import sys

from explorer.analysis import examine
from explorer.cellml.folders import Disk
from explorer.cellml.prolog import declare_utf_8
from explorer.cli.files import complain, examine_file
from explorer.cli.options import NewCommand, add_version
from explorer.fixing import fix_all


def add_to(new_command: NewCommand) -> None:
    command = new_command("fix", "print the text with every certain fix applied")
    command.add_argument("file", metavar="FILE", help="- is standard input; the file is left alone")
    add_version(command)
    command.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    analysis = examine_file(options.file, options.cellml)
    if analysis is None:
        return 2
    if not analysis.source.text and analysis.findings:
        complain(analysis.findings[0].message)
        return 1
    fixed = declare_utf_8(fix_all(analysis))
    sys.stdout.buffer.write(fixed.encode(errors="replace"))
    if fixed != analysis.source.text:
        analysis = examine(fixed, options.cellml, analysis.model.path, Disk())
    if analysis.error_count > 0:
        complain("some errors have no certain fix; `units-explorer check` shows them")
    return int(analysis.error_count > 0)
