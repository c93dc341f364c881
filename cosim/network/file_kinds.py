"""What a file of roads is, by its content and not by its name."""

import re
from enum import Enum
from pathlib import Path

from cosim.tables.text import encoding_of, open_unpacked

_HEAD_BYTES = 1 << 18  # Past the comment in which SUMO's programs list their options.
_ROOT = re.compile(r"\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)\s*)*+<([\w:]+)", re.S | re.I)


class Kind(Enum):
    OSM = "an OpenStreetMap file"
    NET = "a SUMO network"
    SUMOCFG = "a SUMO configuration"
    ROUTES = "a SUMO route file"
    JSON = "a JSON or GeoJSON file"
    WEB_PAGE = "a web page"
    ZIP = "a zip archive or a workbook"
    EMPTY = "an empty file"
    UNKNOWN = "a file of an unknown kind"


_BY_ROOT = {"osm": Kind.OSM, "net": Kind.NET, "routes": Kind.ROUTES, "html": Kind.WEB_PAGE}
_BY_ROOT |= dict.fromkeys(("configuration", "sumoconfiguration"), Kind.SUMOCFG)


def kind_of(path: Path) -> Kind:
    head = _head(path)
    if packed_osm_format(path):
        return Kind.OSM
    if head.startswith(b"PK\x03\x04"):
        return Kind.ZIP
    text = head.decode(encoding_of(head), errors="replace").lstrip("\ufeff").strip()
    if root := _ROOT.match(text):
        return _BY_ROOT.get(root[1].lower(), Kind.UNKNOWN)
    return Kind.EMPTY if not text else Kind.JSON if text.startswith("{") else Kind.UNKNOWN


def packed_osm_format(path: Path) -> str | None:
    """Osmium's name for the two forms in which only OpenStreetMap data comes here."""
    with path.open("rb") as file:
        head = file.read(16)
    return "pbf" if b"OSMHeader" in head else "osm.bz2" if head.startswith(b"BZh") else None


def _head(path: Path) -> bytes:
    with open_unpacked(path) as stream:
        return stream.read(_HEAD_BYTES)
