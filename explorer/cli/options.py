"""The options that several commands take."""

from argparse import ArgumentParser
from collections.abc import Callable

from explorer.cellml.xml.namespaces import VERSIONS

# Takes a command's name and its line of help.
NewCommand = Callable[[str, str], ArgumentParser]


def add_version(command: ArgumentParser) -> None:
    command.add_argument(
        "--cellml", choices=VERSIONS, default="2.0", help="the version of text with no namespace"
    )


def add_format(command: ArgumentParser) -> None:
    command.add_argument("--format", choices=("text", "json"), default="text")
