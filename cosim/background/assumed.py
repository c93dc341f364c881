"""Background traffic for a network that has no counts: SUMO's random trips, at a moderate load."""

import gzip
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path

import sumolib
from sumolib.net.edge import Edge

from cosim.background.main_lines import FREEWAY_SPEED_MPS
from cosim.background.route_file import RouteFlow, route_file
from cosim.background.turn_limits import is_ramp
from cosim.scenario.clock import DAY_S
from cosim.sumo_tools import run_tool

_FEWEST_TRIPS, _MOST_TRIPS, _EDGES_A_TRIP = 50, 2000, 4
# About half of what a lane carries on a freeway, and a third of what it does at a signal.
_FREEWAY_LANE_VPH, _STREET_LANE_VPH, _SIDE_STREET_LANE_VPH = 1000, 250, 60
_SIDE_STREET_MPS = 9
_MOST_ROUTE_VPH = 120
_END_S = 2 * DAY_S  # So that the scenario's hours can be changed, past midnight too.
_RANDOM_TRIPS = (
    *("--seed=1", "--threads=1", "--no-validate", "--vclass=passenger", "--remove-loops"),
    # Trips favour large roads, and those that cross the edge of the map.
    *("--lanes", "--length", "--speed-exponent=2", "--fringe-factor=10"),
    "--random-routing-factor=1.5",  # Else parallel streets would stay empty.
)


def assumed_traffic(net_file: Path) -> bytes | None:
    """A gzipped route file that is marked as assumed. None if cars can make no trip."""
    net = sumolib.net.readNet(str(net_file), withFoes=False, lxml=False)
    edges = [edge for edge in net.getEdges(withInternal=False) if edge.allows("passenger")]
    if not any(edge.getAllowedOutgoing("passenger") for edge in edges):
        return None
    trips = min(max(len(edges) // _EDGES_A_TRIP, _FEWEST_TRIPS), _MOST_TRIPS)
    if not (routes := _random_routes(net_file, trips)):
        return None
    # Each route gets an even share of its tightest edge, so that no edge is overloaded.
    users = Counter(edge for route in routes for edge in route)
    share_vph = {name: _load_vph(net.getEdge(name)) / count for name, count in users.items()}
    flows = [
        RouteFlow(route, "car", 0, _END_S, min(_MOST_ROUTE_VPH, *map(share_vph.__getitem__, route)))
        for route in routes
    ]
    return gzip.compress(route_file(flows, poisson=True, assumed=True), mtime=0)


def _random_routes(net_file: Path, trips: int) -> list[tuple[str, ...]]:
    with tempfile.TemporaryDirectory(prefix="cosim-") as folder:
        # A bare name keeps SUMO from splitting the path at a comma.
        Path(folder, net_file.name).write_bytes(net_file.read_bytes())
        files = ("--net-file", net_file.name, "-o", "trips.xml", "--route-file", "routes.xml")
        run_tool("randomTrips.py", *files, f"--end={trips}", *_RANDOM_TRIPS, cwd=Path(folder))
        found = ET.parse(Path(folder, "routes.xml")).iter("route")
    return sorted({tuple(route.attrib["edges"].split()) for route in found})


def _load_vph(edge: Edge) -> float:
    lanes = sum(lane.allows("passenger") for lane in edge.getLanes())
    is_free = edge.getSpeed() >= FREEWAY_SPEED_MPS or is_ramp(edge)
    # Where it crosses another road at grade, a fast road carries no more than a street.
    junction = edge.getToNode()
    crosses = len(junction.getIncoming()) > 1 and len(junction.getOutgoing()) > 1
    if is_free and not crosses and not edge.getTLS():
        return lanes * _FREEWAY_LANE_VPH / (1 + is_ramp(edge))
    is_minor = edge.getSpeed() < _SIDE_STREET_MPS
    return lanes * (_SIDE_STREET_LANE_VPH if is_minor else _STREET_LANE_VPH)
