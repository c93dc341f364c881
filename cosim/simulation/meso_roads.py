"""Meso's copy of the roads, in which signals and merges pass what they pass in micro.

In meso, a vehicle is followed after `tauff` times its type's `tau`, plus the time that its length
takes to pass. If it had to wait, `taujf` stands for `tauff`. An edge's type can set both.
"""

import gzip
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator, Mapping

from cosim.energy.by_speed import FREEWAY_MPS
from cosim.simulation.meso import stops_at_red
from cosim.simulation.sumo_xml import number_in, unpacked, xml_bytes

# The user's copied files have no "+" in their names, so this cannot clash with them.
_EDGE_TYPES = "+meso.add.xml"

_CAR_WITH_GAP_M = 7.5  # SUMO's default car.
_FREE_GAP_S = 1.13  # SUMO's default `tauff`.
_SATURATION_HEADWAY_S = 1.9  # Micro's cars leave a queue at about 1,900 an hour of green.
_START_UP_S = 1.0  # With this, short and long greens both pass as many cars as in micro.
# Micro's queues zip at 2.2 s a car and 6 s a truck. No gap gives both: this one gives 2.4 and 5.
_ZIPPER_GAP_S = 6.0
# Meso runs any other kind on fixed times, which jam where micro clears. It gets a mean delay.
_SIGNALS_IN_MESO = ("static", "actuated")
# A segment takes vehicles until it is full, however slow it is. With short ones, the queue for a
# speed sign that shows a crawl stands before its edge, as in micro.
_CRAWL_MPS, _CRAWL_SEGMENT_M = 2.0, 25.0

Settings = dict[str, float]


class MesoRoads:
    """`options` names the files to run, and `contents` holds those that are new."""

    def __init__(self, files: Mapping[str, bytes], options: Mapping[str, str]) -> None:
        self._stops_at_red = stops_at_red(options)
        self.contents: dict[str, bytes] = {}
        additionals = list(filter(None, options.get("additional-files", "").split(",")))
        trees = {x: ET.parse(unpacked(files[x])).getroot() for x in additionals}
        net = ET.parse(unpacked(files[options["net-file"]])).getroot()
        roots = [net, *trees.values()]
        programs = (x for root in roots for x in root.iter("tlLogic") if "type" in x.attrib)
        kinds = {x.get("id", ""): x.attrib["type"] for x in programs}  # The last one runs.
        by_edge = {
            edge: {name: value for name, value in own.items() if f"meso-{name}" not in options}
            for edge, own in self._settings(net, kinds)
        }
        crawling = _edges_signed_to_crawl(roots)
        for edge in (x for x in net.iter("edge") if x.get("id") in crawling):
            by_edge.setdefault(edge, {})["edgeLength"] = _CRAWL_SEGMENT_M
        their_types = [x for root in roots for x in root.iter("type")]
        self.contents[_EDGE_TYPES] = xml_bytes(_retype(by_edge, their_types))
        self._stop_at_yellow(net)
        names = [
            self._copy(x, root) if self._stop_at_yellow(root) else x for x, root in trees.items()
        ]
        self.options = {
            "net-file": self._copy(options["net-file"], net),
            "additional-files": ",".join([*names, _EDGE_TYPES]),
        }

    def _copy(self, name: str, root: ET.Element) -> str:
        copy = f"{name}+meso.xml.gz"
        self.contents[copy] = gzip.compress(ET.tostring(root), compresslevel=1, mtime=0)
        return copy

    def _stop_at_yellow(self, root: ET.Element) -> bool:
        """Meso drives on through all of a yellow, and micro stops. True if there was one."""
        phases = [x for x in root.iter("phase") if self._stops_at_red and "y" in x.get("state", "")]
        for phase in phases:
            phase.set("state", phase.attrib["state"].replace("y", "r"))
        return bool(phases)

    def _settings(
        self, net: ET.Element, kinds: Mapping[str, str]
    ) -> Iterator[tuple[ET.Element, Settings]]:
        """For the edges that lead to a signal, for freeways, and for the ways across a merge."""
        edges = {edge.attrib["id"]: edge for edge in net.iter("edge")}
        ways_from, ways_into = defaultdict(list), defaultdict(list)
        for way in net.iter("connection"):
            if "function" in (source := edges[way.attrib["from"]]).attrib:
                continue  # It lies inside a junction.
            ways_from[way.attrib["from"]].append(way)
            ways_into[way.attrib["to"]].append(way)
            kind = kinds.get(way.get("tl", "")) if self._stops_at_red else None
            if kind and kind not in _SIGNALS_IN_MESO:
                yield source, {"tlsPenalty": 1.0}
            elif kind:
                gap_s = _SATURATION_HEADWAY_S - _CAR_WITH_GAP_M / max(_limit_mps(source), 1)
                gap_s = max(gap_s, _FREE_GAP_S)
                yield source, {"tauff": gap_s, "taujf": gap_s + _START_UP_S}
        for name, ways in ways_from.items():
            if _runs_on_freely(edges[name], ways):
                for edge in (edges[name], *(edges[_inside(x)] for x in ways if "via" in x.attrib)):
                    yield edge, {"taujf": _FREE_GAP_S}
        for ways in ways_into.values():
            # Where a lane runs past the merge, drivers move over to it, and nobody has to stop.
            if all(way.get("state") == "Z" and "via" in way.attrib for way in ways):
                for way in ways:
                    yield edges[_inside(way)], {"taujf": _ZIPPER_GAP_S}


def _edges_signed_to_crawl(roots: list[ET.Element]) -> set[str]:
    return {
        lane.rpartition("_")[0]
        for root in roots
        for sign in root.iter("variableSpeedSign")
        if any(0 < (number_in(x.get("speed")) or 0) <= _CRAWL_MPS for x in sign.iter("step"))
        for lane in sign.get("lanes", "").split()
    }


def _limit_mps(edge: ET.Element) -> float:
    return max(float(lane.attrib["speed"]) for lane in edge.iter("lane"))


def _inside(way: ET.Element) -> str:
    """The edge on which a connection crosses its junction."""
    return way.attrib["via"].rpartition("_")[0]


def _runs_on_freely(edge: ET.Element, ways: list[ET.Element]) -> bool:
    """A freeway whose lanes all go on. Meso's moments of waiting there are not stops."""
    with_priority = {x.get("fromLane") for x in ways if x.get("state") == "M"}
    return _limit_mps(edge) >= FREEWAY_MPS and 1 < len(edge.findall("lane")) == len(with_priority)


def _retype(by_edge: Mapping[ET.Element, Settings], their_types: list[ET.Element]) -> ET.Element:
    """Give each edge a type with its settings, and return the new types.

    A new type keeps the old one's speed limits by class. One with meso settings is not replaced.
    """
    types: dict[str, ET.Element] = {}
    for edge, own in by_edge.items():
        old = edge.get("type", "")
        inherited = [child for x in their_types if x.get("id") == old for child in x]
        if not own or any(child.tag == "meso" for child in inherited):
            continue
        settings = {name: f"{value:.2f}" for name, value in own.items()}
        edge.set("type", new := "+".join([old, "meso", *settings.values()]))
        types[new] = ET.Element("type", id=new)
        types[new].extend(child for child in inherited if child.tag == "restriction")
        ET.SubElement(types[new], "meso", settings)
    root = ET.Element("additional")
    root.extend(types.values())
    return root
