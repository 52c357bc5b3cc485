"""The XML namespaces of CellML and its companions."""

from lxml import etree

VERSIONS = ("2.0", "1.1", "1.0")
CELLML = {version: f"http://www.cellml.org/cellml/{version}#" for version in VERSIONS}
VERSION_OF = {address: version for version, address in CELLML.items()}
MATHML = "http://www.w3.org/1998/Math/MathML"
XLINK = "http://www.w3.org/1999/xlink"


def usual_prefixes(version: str) -> dict[str, str]:
    return {
        "cellml": CELLML[version],
        "cmeta": "http://www.cellml.org/metadata/1.0#",
        "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        "xlink": XLINK,
    }


def split_name(name: str) -> tuple[str, str]:
    """The namespace and the local part of a name as lxml gives it."""
    namespace, _, local = name.rpartition("}")
    return namespace[1:], local


def full_name(namespace: str, local: str) -> str:
    return f"{{{namespace}}}{local}" if namespace else local


def local_name(element: etree._Element) -> str:
    return split_name(str(element.tag))[1]
