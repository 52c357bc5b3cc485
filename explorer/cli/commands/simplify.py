"""`units-explorer simplify`: a quantity, simplified rule by rule."""

import argparse
import json
import sys

from explorer.cli.options import NewCommand, add_format
from explorer.render.terminal.simplify import terminal_refusal, terminal_simplification
from explorer.simplify.engine import simplify
from explorer.simplify.errors import SimplifyError
from explorer.simplify.outputs import as_json, refusal_as_json


def add_to(new_command: NewCommand) -> None:
    command = new_command("simplify", "simplify a quantity, showing each rule")
    command.add_argument("expression", metavar="EXPRESSION", help="such as '350 mg to g'")
    command.add_argument("--autorange", action="store_true", help="choose a readable prefix")
    command.add_argument(
        "--rule", action="append", default=[], metavar="'A := B'", help="a rewrite rule of your own"
    )
    add_format(command)
    command.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    try:
        done = simplify(options.expression, rules=options.rule, ranging=options.autorange)
    except SimplifyError as error:
        print(terminal_refusal(error), file=sys.stderr)
        if options.format == "json":
            print(json.dumps(refusal_as_json(error), indent=1))
        return 1
    as_text = options.format == "text"
    print(terminal_simplification(done) if as_text else json.dumps(as_json(done), indent=1))
    return int(done.stopped)
