"""Opens the files that a command names."""

import os
import sys

from explorer import limits
from explorer.analysis import Analysis, examine
from explorer.cellml.folders import Disk
from explorer.wording.sentences import Sentence, printable


def complain(message: Sentence | str) -> None:
    print(f"units-explorer: {printable(str(message))}", file=sys.stderr)


def examine_file(path: str, version: str) -> Analysis | None:
    try:
        if path == "-":
            content = sys.stdin.buffer.read(limits.INPUT_BYTES + 1)
            return examine(content, version, folder=Disk())
        return examine(Disk().content(path), version, os.path.realpath(path), Disk())
    except OSError as error:
        complain(f"cannot open {error.filename or path}: {error.strerror}")
        return None
