"""Build a SUMO network for trucks from an OpenStreetMap file, with netconvert."""

import gzip
import re
import tempfile
from pathlib import Path

from cosim.errors import InputError, SimulationError
from cosim.network.osm_file import OsmRoads, copy_roads
from cosim.network.osm_rules import type_file
from cosim.sumo_tools import run_program

_OPTIONS = (
    *("--geometry.remove", "--ramps.guess", "--junctions.join"),
    *("--tls.guess-signals", "--tls.discard-simple", "--tls.join"),
    "--no-turnarounds.except-deadend",  # A truck turns in a yard, and not in the street.
    "--keep-edges.components=1",  # A node could otherwise be put on an island.
    *("--osm.turn-lanes", "--output.street-names", "--no-warnings", "--xml-validation=never"),
)
_WITHOUT_SIGNALS = ("--tls.guess", "--tls.guess.joining")
_CREDIT = b"<!-- Built by `cosim init`. Map data (c) OpenStreetMap contributors, ODbL. -->"


def net_from_osm(path: Path, *, residential: bool, left_hand: bool) -> tuple[bytes, list[str]]:
    """The network, gzipped, and what the user should know of it."""
    with tempfile.TemporaryDirectory(prefix="cosim-") as name:
        folder = Path(name)
        roads = copy_roads(path, folder / "roads.osm", residential=residential)
        (folder / "roads.typ.xml").write_bytes(type_file())
        options = ["--osm-files=roads.osm", "--type-files=roads.typ.xml", "-o", "roads.net.xml"]
        options += [*_OPTIONS, *_WITHOUT_SIGNALS * (not roads.signals), f"--lefthand={left_hand}"]
        try:
            run_program("netconvert", *options, cwd=folder)
        except SimulationError as error:
            if not str(error).startswith("netconvert failed"):  # The machine is at fault.
                raise
            remedy = "\nDownload the area again, or build a network yourself and give it as --net."
            raise InputError(str(error), file=path, remedy=remedy) from None
        net = (folder / "roads.net.xml").read_bytes()
    # netconvert's own comment has the time, so the same map would give another file each time.
    net = re.sub(rb"(?s)<!--.*?-->", _CREDIT, net, count=1)
    net = re.sub(rb"&amp;(?=(amp|apos|quot|lt|gt);)", b"&", net)  # It escapes street names twice.
    return gzip.compress(net, compresslevel=6, mtime=0), _notes(roads)


def _notes(roads: OsmRoads) -> list[str]:
    notes = [
        f"The map has {roads.roads:,} roads, {roads.closed_to_trucks:,} closed to trucks. SUMO "
        "cuts and joins them into one-way edges."
    ]
    if roads.without_lanes or roads.without_speed:
        notes.append(
            f"Lanes are assumed for {roads.without_lanes:,} of them, and speed limits for "
            f"{roads.without_speed:,}."
        )
    if not roads.signals:
        return [*notes, "It marks no traffic signals, so they are assumed at the larger junctions."]
    return [*notes, "The timings of its signals are assumed."]
