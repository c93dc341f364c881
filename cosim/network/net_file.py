"""Build the road graph of one vehicle class from a SUMO network file."""

import functools
import xml.sax
import zlib
from pathlib import Path
from typing import Any

import numpy as np
import sumolib

from cosim.errors import InputError
from cosim.network.file_kinds import Kind, kind_of
from cosim.network.graph import RoadGraph, Turn
from cosim.network.signals import Program, Way, control_of
from cosim.scenario.limits import check_sumo_file_size
from cosim.tables.text import open_unpacked

_REMEDY = "Name a network that netconvert wrote (.net.xml or .net.xml.gz)."


def read_road_graph(path: Path, vehicle_class: str) -> RoadGraph:
    status = path.stat()
    return _read(path, vehicle_class, (status.st_mtime_ns, status.st_size))


@functools.lru_cache(maxsize=4)
def _read(path: Path, vehicle_class: str, _version: tuple[int, int]) -> RoadGraph:
    if kind_of(path) is Kind.OSM:
        remedy = "`cosim init DIR --osm FILE` builds a network from it."
        raise InputError(
            f"This is {Kind.OSM.value}, and no SUMO network.", file=path, remedy=remedy
        )
    check_sumo_file_size(path)
    net, class_limits_mps = _parse(path, vehicle_class)
    roads = [edge for edge in net.getEdges() if not edge.isSpecial()]
    if not roads:
        raise InputError("It holds no roads.", file=path, remedy=_REMEDY)
    lanes = {
        edge: open_lanes
        for edge in roads
        if (open_lanes := [lane for lane in edge.getLanes() if lane.allows(vehicle_class)])
    }
    if not lanes:
        raise InputError(
            f"None of its roads is open to the vehicle class '{vehicle_class}'.",
            file=path,
            remedy="Open some in netedit, or set fleet.vehicle_class.",
        )
    link_of = {edge: link for link, edge in enumerate(lanes)}
    programs = _programs(net)
    junction_of = {node: number for number, node in enumerate(net.getNodes())}
    turns = [
        turn
        for edge, link in link_of.items()
        for after, connections in edge.getAllowedOutgoing(vehicle_class).items()
        if after in link_of
        and (turn := _turn(net, (link, link_of[after]), connections, vehicle_class, programs))
    ]
    shapes_xyz = [np.array(own[len(own) // 2].getShape3D()) for own in lanes.values()]
    length_m = np.array([edge.getLength() for edge in lanes])
    return RoadGraph(
        edge_ids=tuple(edge.getID() for edge in lanes),
        junctions=np.array(
            [(junction_of[edge.getFromNode()], junction_of[edge.getToNode()]) for edge in lanes]
        ),
        length_m=length_m,
        speed_limit_mps=np.array(
            [
                class_limits_mps.get(edge.getType(), max(lane.getSpeed() for lane in own))
                for edge, own in lanes.items()
            ]
        ).clip(min=0.1),
        open_lanes=tuple(tuple(lane.getIndex() for lane in own) for own in lanes.values()),
        grade=np.array([shape[-1, 2] - shape[0, 2] for shape in shapes_xyz]) / length_m,
        shapes_xy=tuple(shape[:, :2] for shape in shapes_xyz),
        closed_shapes_xy={
            edge.getID(): np.array(edge.getLanes()[0].getShape())
            for edge in roads
            if edge not in lanes
        },
        turns=tuple(turns),
        has_slopes=bool(np.ptp(np.concatenate(shapes_xyz)[:, 2]) > 0),
        projection=net._location["projParameter"] if net.hasGeoProj() else None,
        offset_xy=tuple(net.getLocationOffset()[:2]),
    )


class _Reader(sumolib.net.NetReader):
    """sumolib's reader, which also keeps the speed that each edge type allows one class."""

    def __init__(self, vehicle_class: str) -> None:
        super().__init__(withInternal=True, withLatestPrograms=True, withFoes=False)
        self._vehicle_class, self._edge_type = vehicle_class, ""
        self.class_limits_mps: dict[str, float] = {}

    def startElement(self, name: str, attrs: Any) -> None:
        if name == "type":
            self._edge_type = attrs["id"]
        elif name == "restriction" and attrs["vClass"] == self._vehicle_class:
            self.class_limits_mps[self._edge_type] = float(attrs["speed"])
        super().startElement(name, attrs)


def _parse(path: Path, vehicle_class: str) -> tuple[Any, dict[str, float]]:
    reader = _Reader(vehicle_class)
    try:
        with open_unpacked(path) as file:
            xml.sax.parse(file, reader)
        return reader.getNet(), reader.class_limits_mps
    except InputError:
        raise
    except xml.sax.SAXParseException as error:
        raise InputError(
            f"This is not valid XML: {error.getMessage()}.",
            file=path,
            line=error.getLineNumber(),
            remedy=_REMEDY,
        ) from None
    except (
        KeyError,
        IndexError,
        ValueError,
        AttributeError,
        EOFError,
        OSError,
        zlib.error,
    ) as error:
        raise InputError(
            f"It cannot be read as a SUMO network ({error!r}).", file=path, remedy=_REMEDY
        ) from None


def _crossing(net: Any, connection: Any, vehicle_class: str) -> tuple[float, float] | None:
    """Length and speed limit of a connection's internal lanes, unless one is closed."""
    length_m, speed_mps = 0.0, connection.getToLane().getSpeed()
    via = connection.getViaLaneID()
    while via:
        lane = net.getLane(via)
        if not lane.allows(vehicle_class):
            return None
        length_m, speed_mps = length_m + lane.getLength(), min(speed_mps, lane.getSpeed())
        via = lane.getOutgoing()[0].getViaLaneID()
    return length_m, max(speed_mps, 0.1)


def _turn(
    net: Any,
    links: tuple[int, int],
    connections: list[Any],
    vehicle_class: str,
    programs: dict[str, Program],
) -> Turn | None:
    crossings = {x: found for x in connections if (found := _crossing(net, x, vehicle_class))}
    if not crossings:
        return None
    ways = tuple(
        Way(
            x.getFromLane().getIndex(),
            x.getToLane().getIndex(),
            x.getState(),
            x.getTLSID(),
            x.getTLLinkIndex(),
        )
        for x in crossings
    )
    length_m, speed_mps = min(crossings.values())
    return Turn(*links, length_m, speed_mps, ways, **control_of(ways, programs)._asdict())


def _programs(net: Any) -> dict[str, Program]:
    """Each signal's last program, which is the one that SUMO runs."""
    return {
        signal.getID(): tuple((phase.duration, phase.state) for phase in program.getPhases())
        for signal in net.getTrafficLights()
        for program in signal.getPrograms().values()
    }
