"""Build the road graph of one vehicle class from a SUMO network file."""

import functools
import xml.sax
import zlib
from pathlib import Path
from typing import Any

import numpy as np
import sumolib

from cosim.errors import InputError
from cosim.network.graph import RoadGraph, Turn
from cosim.scenario.limits import check_sumo_file_size

_REMEDY = "Name a network that netconvert wrote (.net.xml or .net.xml.gz)."


def read_road_graph(path: Path, vehicle_class: str) -> RoadGraph:
    status = path.stat()
    return _read(path, vehicle_class, (status.st_mtime_ns, status.st_size))


@functools.lru_cache(maxsize=4)
def _read(path: Path, vehicle_class: str, _version: tuple[int, int]) -> RoadGraph:
    check_sumo_file_size(path)
    net = _parse(path)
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
    turns = [
        turn
        for edge, link in link_of.items()
        for after, connections in edge.getAllowedOutgoing(vehicle_class).items()
        if after in link_of
        and (turn := _turn(net, link, link_of[after], connections, vehicle_class))
    ]
    shapes_xyz = [np.array(own[len(own) // 2].getShape3D()) for own in lanes.values()]
    length_m = np.array([edge.getLength() for edge in lanes])
    return RoadGraph(
        edge_ids=tuple(edge.getID() for edge in lanes),
        closed_edge_ids=frozenset(edge.getID() for edge in roads if edge not in lanes),
        length_m=length_m,
        speed_limit_mps=np.array(
            [max(0.1, *(x.getSpeed() for x in own)) for own in lanes.values()]
        ),
        lanes=np.array([len(own) for own in lanes.values()]),
        grade=np.array([shape[-1, 2] - shape[0, 2] for shape in shapes_xyz]) / length_m,
        shapes_xy=tuple(shape[:, :2] for shape in shapes_xyz),
        turns=tuple(turns),
        has_slopes=bool(np.ptp(np.concatenate(shapes_xyz)[:, 2]) > 0),
        projection=net._location["projParameter"] if net.hasGeoProj() else None,
        offset_xy=tuple(net.getLocationOffset()[:2]),
    )


def _parse(path: Path) -> Any:
    try:
        return sumolib.net.readNet(
            str(path), withInternal=True, withLatestPrograms=True, withFoes=False, lxml=False
        )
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
    net: Any, source: int, target: int, connections: list[Any], vehicle_class: str
) -> Turn | None:
    ways = {c: way for c in connections if (way := _crossing(net, c, vehicle_class))}
    if not ways:
        return None
    green_share, cycle_s = np.mean([_signal(net, connection) for connection in ways], axis=0)
    states = {connection.getState() for connection in ways}
    has_priority = cycle_s > 0 or "M" in states
    return Turn(
        source,
        target,
        *min(ways.values()),
        source_lanes=frozenset(connection.getFromLane().getIndex() for connection in ways),
        target_lanes=frozenset(connection.getToLane().getIndex() for connection in ways),
        green_share=float(green_share),
        cycle_s=float(cycle_s),
        right_of_way="zipper" if "Z" in states else "major" if has_priority else "minor",
    )


def _signal(net: Any, connection: Any) -> tuple[float, float]:
    """A connection's share of green, and its signal's cycle."""
    index = connection.getTLLinkIndex()
    programs = net.getTLS(connection.getTLSID()).getPrograms() if connection.getTLSID() else {}
    phases = [phase for program in programs.values() for phase in program.getPhases()]
    cycle_s = sum(phase.duration for phase in phases)
    if index < 0 or not cycle_s:
        return 1.0, 0.0
    green_s = sum(phase.duration for phase in phases if phase.state[index] not in "ruy")
    # A program that never turns green is replaced by one in an additional file, or is a closure.
    return max(green_s / cycle_s, 0.05), cycle_s
