"""Where imported files come from: what was uploaded, or the disk. Never the network."""

import os
import posixpath
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Protocol
from urllib.parse import unquote

from explorer import limits

_NOT_RELATIVE = re.compile(r"[A-Za-z][\w+.-]*:|/")


class Folder(Protocol):
    def locate(self, importer: str, href: str) -> str | None:
        """The one path by which the file that `importer` refers to is known, if it is here."""

    def content(self, path: str) -> str | bytes: ...


def _as_path(href: str) -> str:
    return unquote(href.strip().partition("#")[0]).replace("\\", "/")


def is_relative(href: str) -> bool:
    return not _NOT_RELATIVE.match(_as_path(href))


class Uploaded:
    def __init__(self, files: Mapping[str, str | bytes]) -> None:
        self._files = files

    def locate(self, importer: str, href: str) -> str | None:
        path = posixpath.normpath(posixpath.join(posixpath.dirname(importer), _as_path(href)))
        if path in self._files or path == importer:
            return path
        # A browser drops the folders of the files that it uploads.
        name = posixpath.basename(path)
        return name if name in self._files and name != importer else None

    def content(self, path: str) -> str | bytes:
        return self._files[path]


class Disk:
    def locate(self, importer: str, href: str) -> str | None:
        if not is_relative(href) or "\0" in _as_path(href):
            return None
        path = os.path.realpath(Path(importer).parent / _as_path(href))
        return path if os.path.isfile(path) and os.access(path, os.R_OK) else None

    def content(self, path: str) -> bytes:
        with open(path, "rb") as file:
            return file.read(limits.INPUT_BYTES + 1)
