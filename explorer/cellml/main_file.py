"""Which of several files is the main model: the one that an archive names, or the likeliest."""

import posixpath
from collections.abc import Iterator, Mapping

from lxml import etree

from explorer.cellml.folders import hrefs_in, path_from, tidy_path
from explorer.cellml.namespaces import local_name
from explorer.cellml.notation import CELLML_XML
from explorer.cellml.prolog import without_declaration
from explorer.cellml.recognising import notation_of

MANIFEST = "manifest.xml"


def main_file(models: Mapping[str, str], guides: Mapping[str, str]) -> str:
    """`guides` are an archive's manifests and SED-ML files."""
    names = {tidy_path(name): name for name in models}
    named = (names[path] for path in _named_paths(guides) if path in names)
    return next(named, None) or _likeliest(models)


def _named_paths(guides: Mapping[str, str]) -> Iterator[str]:
    """A manifest's master, or the model that its master simulates; then any that is simulated."""
    outermost_first = sorted(guides, key=lambda path: path.count("/"))
    manifests = [path for path in outermost_first if posixpath.basename(path).lower() == MANIFEST]
    for manifest in manifests:
        for content in _elements(guides[manifest], "content"):
            if content.get("master", "").strip().lower() not in ("true", "1"):
                continue
            for master in _readings(manifest, content.get("location", "")):
                yield master
                for source in _sources(guides.get(master, "")):
                    yield from _readings(master, source) + _readings(manifest, source)
    for path in outermost_first:
        for source in _sources(guides[path]):
            yield from _readings(path, source)


def _readings(guide: str, location: str) -> list[str]:
    """Tools differ on whether a location is escaped like an address, and on a leading `/`."""
    location = location.lstrip("/")
    as_it_stands = tidy_path(posixpath.join(posixpath.dirname(guide), location))
    return [path_from(guide, location), as_it_stands]


def _sources(simulation: str) -> list[str]:
    return [model.get("source", "") for model in _elements(simulation, "model")]


def _elements(text: str, name: str) -> list[etree._Element]:
    parser = etree.XMLParser(recover=True, resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(without_declaration(text).encode(errors="replace"), parser)
    except etree.XMLSyntaxError:
        return []
    return [] if root is None else [each for each in root.iter("*") if local_name(each) == name]


def _likeliest(models: Mapping[str, str]) -> str:
    """The largest that no other imports. CellML XML wins, as other files are often its exports."""
    paths = {path_from(name, href) for name in models for href in hrefs_in(models[name])}
    file_names = set(map(posixpath.basename, paths))

    def rank(name: str) -> tuple[bool, bool, bool, int]:
        path, text = tidy_path(name), models[name]
        is_cellml_xml = notation_of(text) is CELLML_XML
        return (
            path not in paths,
            is_cellml_xml,
            posixpath.basename(path) not in file_names,
            len(text),
        )

    return max(models, key=rank)
