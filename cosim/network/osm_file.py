"""Copy the roads out of an OpenStreetMap file, in any of the forms in which it is downloaded."""

import re
from dataclasses import dataclass
from pathlib import Path

import osmium

from cosim.errors import InputError
from cosim.network.file_kinds import packed_osm_format
from cosim.network.osm_rules import bans_trucks, for_netconvert
from cosim.tables.text import GZIP_START, open_unpacked

MOST_XML_BYTES = 500_000_000
MOST_PACKED_BYTES = 50_000_000
MOST_ROADS = 100_000

_CHUNK_BYTES = 1 << 22
_SMALLER = "Cut out a smaller area, as with `osmium extract --bbox`, or download one."
_AGAIN = "Download it again."

_Ways = dict[int, tuple[list[int], dict[str, str]]]  # Each one's points and tags.
_Points = dict[int, tuple[float, float] | None]  # Overpass's `out geom` puts positions on the ways.


@dataclass(frozen=True)
class OsmRoads:
    """How much the map said, in numbers of its ways, and of its nodes for `signals`."""

    roads: int
    without_lanes: int
    without_speed: int
    closed_to_trucks: int
    signals: int


def copy_roads(path: Path, copy: Path, *, residential: bool) -> OsmRoads:
    """Write the roads, their points and their turn restrictions as XML for netconvert."""
    source = osmium.io.File(path, _checked_format(path))
    try:
        ways, on_ways = _read_ways(path, source, residential)
        with osmium.SimpleWriter(copy) as writer:  # netconvert needs the nodes first.
            signals = _copy_points(path, source, on_ways, writer)
            for name, (points, tags) in ways.items():
                writer.add_way(osmium.osm.mutable.Way(id=name, nodes=points, tags=tags))
            _copy_restrictions(source, ways, writer)
    except InputError:
        raise
    except (RuntimeError, osmium.InvalidLocationError, ValueError) as error:
        problem = f"The OpenStreetMap file is truncated or damaged ({error})."
        raise InputError(problem, file=path, remedy=_AGAIN) from None

    def lacking(start: str) -> int:
        return sum(not any(key.startswith(start) for key in tags) for _, tags in ways.values())

    closed = sum(bans_trucks(tags) for _, tags in ways.values())
    return OsmRoads(len(ways), lacking("lanes"), lacking("maxspeed"), closed, signals)


def _read_ways(path: Path, source: osmium.io.File, residential: bool) -> tuple[_Ways, _Points]:
    ways: _Ways = {}
    points: _Points = {}
    highways = osmium.filter.KeyFilter("highway")
    for way in osmium.FileProcessor(source, osmium.osm.WAY).with_filter(highways):
        assert isinstance(way, osmium.osm.Way)
        tags = for_netconvert(dict(way.tags), residential=residential)
        if tags is None or len(way.nodes) < 2 or not way.visible:
            continue
        ways[way.id] = [point.ref for point in way.nodes], tags
        points |= {x.ref: (x.lon, x.lat) if x.location.valid() else None for x in way.nodes}
        if len(ways) > MOST_ROADS:
            problem = f"It has more than the limit of {MOST_ROADS:,} roads."
            remedy = _SMALLER + " Or give --no-residential." * residential
            raise InputError(problem, file=path, remedy=remedy)
    if not ways:
        remedy = "Download an area with its ways that are tagged `highway`."
        raise InputError("It holds no roads for cars or trucks.", file=path, remedy=remedy)
    return ways, points


def _copy_points(
    path: Path, source: osmium.io.File, points: _Points, writer: osmium.SimpleWriter
) -> int:
    """Returns how many of them are traffic signals."""
    missing, signals = dict(points), 0
    for node in osmium.FileProcessor(source, osmium.osm.NODE):
        if node.id in missing and isinstance(node, osmium.osm.Node) and node.location.valid():
            del missing[node.id]
            signals += node.tags.get("highway") == "traffic_signals"
            writer.add_node(node)
    if len(missing) == len(points) and not any(missing.values()):
        remedy = "Download the ways with their nodes. In Overpass, end with `(._;>;); out;`."
        raise InputError("Its roads have no positions.", file=path, remedy=remedy)
    for name, lon_lat in missing.items():
        if lon_lat:
            writer.add_node(osmium.osm.mutable.Node(id=name, location=lon_lat))
    return signals


def _copy_restrictions(source: osmium.io.File, ways: _Ways, writer: osmium.SimpleWriter) -> None:
    turns = osmium.filter.TagFilter(("type", "restriction"))
    for turn in osmium.FileProcessor(source, osmium.osm.RELATION).with_filter(turns):
        assert isinstance(turn, osmium.osm.Relation)
        if all(member.ref in ways for member in turn.members if member.type == "w"):
            writer.add_relation(turn)


def _checked_format(path: Path) -> str:
    """Size and truncation are found here, without the time that parsing takes."""
    size = path.stat().st_size
    if packed := packed_osm_format(path):
        _refuse_over(MOST_PACKED_BYTES, size, f"as {packed}", path)
        return packed
    _refuse_over(MOST_XML_BYTES, size, "unpacked", path)
    unpacked, tail = 0, b""
    with open_unpacked(path) as stream:
        while chunk := stream.read(_CHUNK_BYTES):
            unpacked, tail = unpacked + len(chunk), (tail + chunk)[-4096:]
            _refuse_over(MOST_XML_BYTES, unpacked, "unpacked", path)
    tail = tail.replace(b"\0", b"")  # UTF-16
    if not re.search(rb"</osm\s*>|<osm\b[^>]*/>", tail):
        problem = "The file is truncated: it ends before its closing </osm>."
        raise InputError(problem, file=path, remedy=_AGAIN)
    # Overpass closes the file properly when it gives up half-way.
    if remark := re.search(rb"<remark>\s*(runtime error[^<]*?)\s*</remark>", tail):
        problem = f"The download is incomplete. It says: {remark[1].decode(errors='replace')}"
        raise InputError(problem, file=path, remedy="Download a smaller area.")
    with path.open("rb") as file:
        return "osm.gz" if file.read(2) == GZIP_START else "osm"


def _refuse_over(most: int, size: int, form: str, path: Path) -> None:
    if size > most:
        problem = f"The map holds more than the limit of {most // 10**6} MB, {form}."
        raise InputError(problem, file=path, remedy=_SMALLER)
