"""`units-explorer fix`: the text with every certain fix applied."""

import argparse
import sys

from explorer.analysis import examine
from explorer.cellml.files.decoding import is_guessed
from explorer.cellml.xml.prolog import declare_utf_8
from explorer.cli.files import complain, examine_content, member_read, read_file
from explorer.cli.options import NewCommand, add_version
from explorer.fixing import fix_all


def add_to(new_command: NewCommand) -> None:
    command = new_command("fix", "print the text with every certain fix applied")
    command.add_argument("file", metavar="FILE", help="- is standard input; the file is left alone")
    add_version(command)
    command.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    content = read_file(options.file)
    if content is None:
        return 2
    analysis = examine_content(content, options.file, options.cellml)
    if analysis is None:
        return 2
    if not analysis.source.text and analysis.findings:
        complain(analysis.findings[0].message)
        return 1
    if member := member_read(analysis):
        complain(f"this is {member}, the main model of the archive")
    elif is_guessed(content):
        complain(
            "the file is neither UTF-8 nor in an encoding that it declares, so it was read as "
            "Windows-1252; check any accented letters before you replace it"
        )
    fixed = declare_utf_8(fix_all(analysis))
    sys.stdout.buffer.write(fixed.encode(errors="replace"))
    if fixed != analysis.source.text:
        analysis = examine(fixed, options.cellml, analysis.model.path, analysis.folder)
    if analysis.error_count:
        complain("some errors have no certain fix; `units-explorer check` shows them")
        return 1
    return 0
