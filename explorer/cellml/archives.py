"""Unpacks uploads, zip and COMBINE archives included, in memory and under the size limit."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator

from explorer import limits
from explorer.cellml.decoding import decode, with_line_feeds
from explorer.cellml.folders import Uploaded
from explorer.findings import RefusalError
from explorer.wording.sentences import (
    UserError,
    say,
    shorten,
)

_HREF = re.compile(r"<(?:\w++:)?import\s[^<>]{0,400}?href\s*=\s*[\"']([^\"'<>]*+)")
_MASTER = re.compile(r"<content\s(?=[^<>]*master=.true)[^<>]*location=[\"']([^\"'<>]*+)")
_CELLML = re.compile(r"cellml\.org/cellml/|<units\s")


class UploadError(UserError):
    """The message is written for the user."""


def unpack(uploads: Iterable[tuple[str, bytes]]) -> tuple[dict[str, str], str]:
    """The text of each CellML file, and the name of the likely main one."""
    files: dict[str, str] = {}
    masters: list[str] = []
    room = limits.INPUT_BYTES
    for upload, data in uploads:
        packed = data.startswith(b"PK") and zipfile.is_zipfile(io.BytesIO(data))
        for name, content in _members(upload, data, room) if packed else [(upload, data)]:
            room -= len(content)
            if room < 0 or len(files) >= limits.FILES:
                raise _too_much()
            try:
                text = with_line_feeds(decode(content))
            except RefusalError as refusal:
                if packed:
                    continue
                raise UploadError(say("`{}`: {}", name, refusal.message)) from None
            if packed and name == "manifest.xml":
                masters += map(posixpath.normpath, _MASTER.findall(text[:100_000]))
            elif not packed or (_CELLML.search(text) and "<sedML" not in text):
                files[shorten(name, 300)] = text
    if not files:
        raise UploadError(
            say(
                "There is no CellML file in this archive. If it is a Word file, copy the XML out "
                "of it."
            )
        )
    return files, next((name for name in masters if name in files), None) or _likely_main(files)


def _too_much() -> UploadError:
    return UploadError(
        say(
            "Unpacked, this is more than {} MB or {} files. Upload just the model and the files "
            "that it imports.",
            limits.INPUT_BYTES >> 20,
            limits.FILES,
        )
    )


def _members(upload: str, data: bytes, room: int) -> Iterator[tuple[str, bytes]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.infolist():
                name = posixpath.normpath(member.filename.replace("\\", "/"))
                if name.startswith("__MACOSX") or not name.lower().endswith((".cellml", ".xml")):
                    continue
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise NotImplementedError  # Only these two can be read with a bound.
                with archive.open(member) as file:
                    yield name, file.read(room + 1)
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        OSError,
        RuntimeError,
        ValueError,
    ):
        raise UploadError(
            say(
                "`{}` is damaged, locked or packed in an unusual way. Unpack it and upload the "
                "files themselves.",
                upload,
            )
        ) from None


def _likely_main(files: dict[str, str]) -> str:
    """The largest file that no other imports."""
    folder = Uploaded(files)
    imported = {folder.locate(name, href) for name in files for href in _HREF.findall(files[name])}
    return max(files, key=lambda name: (name not in imported, len(files[name])))
