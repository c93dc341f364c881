"""Speed signs that slow a freeway where and when detectors saw a jam.

Traffic fitted to a jam's counts would run freely, since SUMO's lanes carry far more. So bottlenecks
along the jam break down every few minutes, and queues form behind them. Whatever delay those do
not make is imposed, as a lower speed limit.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
from sumolib.net import Net
from sumolib.net.edge import Edge

from cosim.arrays import Floats, Ints
from cosim.background.bottlenecks import (
    CRAWL_MPS,
    CYCLE_S,
    QUEUED_CAR_M,
    Road,
    bottleneck_places,
    breakdowns,
    stop_begins_s,
)
from cosim.background.link_flows import LinkFlows
from cosim.background.main_lines import main_lines, speeds_along
from cosim.background.route_file import RouteFlow

SLOW_ZONES_FILE = "slow_zones.add.xml"

SLOW_SHARE = 0.75  # of the speed limit
SLOWEST_MPS = 2.5  # A lower mean speed is more likely a fault than a jam.
DRIVEN_SHARE = 0.93  # of a limit: in dense traffic, the slower drivers set the pace
FULLEST_SHARE = 0.9  # of what a lane passes at a lower limit: any more, and it could jam for good

DISCHARGE_VPH = 2200.0  # cars that leave a freeway's queue in SUMO, on each lane
_TIME_GAP_S = 1.15  # that they keep in micro
_CARS = {"car": 1.0, "truck": 1.5}
_RESTORED = "-1"

Loads = defaultdict[tuple[str, ...], Floats]


@dataclass(frozen=True, eq=False)
class SlowZone:
    """One edge, by interval."""

    held_mps: Floats  # NaN while it keeps its own limit
    stop_s: Ints  # the length of each breakdown; 0 if it has none
    begin_s: int  # of a breakdown, within the cycle
    cycle_s: int
    queued_vehicle_h: Floats  # the delay that queues are expected to make on it
    held_vehicle_h: Floats  # and the delay that is imposed


def slow_zones(net: Net, flows: LinkFlows, traffic: Iterable[RouteFlow]) -> dict[str, SlowZone]:
    """`traffic` is what was fitted to `flows`."""
    loads, zones = _loads_per_s(traffic, flows), dict[str, SlowZone]()
    for line in main_lines(net):
        zones |= _zones_along(line, flows, loads)
    return dict(sorted(zones.items()))


def _zones_along(line: list[Edge], flows: LinkFlows, loads: Loads) -> dict[str, SlowZone]:
    names = [edge.getID() for edge in line]
    length_m, limit_mps = np.array([(x.getLength(), x.getSpeed()) for x in line]).T
    speed_mps = speeds_along(line, flows).T.clip(min=SLOWEST_MPS)  # interval by edge, as all below
    is_slow = speed_mps < SLOW_SHARE * limit_mps
    if not is_slow.any():
        return {}
    free_s = length_m / limit_mps
    delay_s = np.where(is_slow, length_m / speed_mps - free_s, 0)
    flow_per_s = np.transpose([loads[name,] for name in names])
    joining_per_s = flow_per_s - np.transpose([loads[turn] for turn in pairwise(["", *names])])
    lanes = np.array([_lanes_that_go_on(edge) for edge in line], dtype=float)
    cycle_s = flows.interval_s // max(round(flows.interval_s / CYCLE_S), 1)
    drops_lane = lanes < [edge.getLaneNumber() for edge in line]
    places = bottleneck_places(length_m, is_slow.any(axis=0), drops_lane)
    stop_s, queued_s = np.zeros(delay_s.shape, dtype=int), np.zeros(delay_s.shape)
    for k in np.flatnonzero(is_slow.any(axis=1)):
        traffic = lanes * DISCHARGE_VPH / 3600, flow_per_s[k], joining_per_s[k]
        road = Road(length_m, lanes, free_s, delay_s[k], *traffic)
        stop_s[k], queued_s[k] = breakdowns(road, places, cycle_s)

    driven_s = free_s + (delay_s - queued_s).clip(min=0)
    headway_s = FULLEST_SHARE * lanes / np.maximum(flow_per_s, 1e-9)
    slowest_mps = QUEUED_CAR_M / np.maximum(headway_s - _TIME_GAP_S, 1e-9)
    held_mps = np.maximum(length_m / driven_s / DRIVEN_SHARE, slowest_mps)
    held_mps[held_mps >= limit_mps] = np.nan
    held_s = np.nan_to_num(length_m / held_mps / DRIVEN_SHARE - free_s)
    queued_h, held_h = (x * flow_per_s * flows.interval_s / 3600 for x in (queued_s, held_s))
    begins_s = stop_begins_s(length_m, cycle_s)
    return {
        names[x]: SlowZone(
            held_mps[:, x], stop_s[:, x], begins_s[x], cycle_s, queued_h[:, x], held_h[:, x]
        )
        for x in np.flatnonzero((is_slow | (stop_s > 0)).any(axis=0))
    }


def slow_zone_file(net: Net, zones: dict[str, SlowZone], bounds_s: list[int]) -> bytes:
    """A SUMO additional file of variable speed signs."""
    root = ElementTree.Element("additional")
    for edge, zone in zones.items():
        lanes = " ".join(lane.getID() for lane in net.getEdge(edge).getLanes())
        sign = ElementTree.Element("variableSpeedSign", id=f"bg-{edge}", lanes=lanes)
        shown = _RESTORED
        for time_s, speed_mps in _steps(zone, bounds_s):
            speed = _RESTORED if np.isnan(speed_mps) else f"{speed_mps:.1f}"
            if speed != shown:
                ElementTree.SubElement(sign, "step", time=str(time_s), speed=speed)
            shown = speed
        if len(sign):
            root.append(sign)
    ElementTree.indent(root, space="")
    return ElementTree.tostring(root, encoding="utf-8") + b"\n"


def _steps(zone: SlowZone, bounds_s: list[int]) -> Iterator[tuple[int, float]]:
    """A breakdown that runs over its interval's end comes round to its beginning."""
    for (from_s, to_s), stop_s, held_mps in zip(
        pairwise(bounds_s), zone.stop_s, zone.held_mps, strict=True
    ):
        is_stopped = (np.arange(to_s - from_s) - zone.begin_s) % zone.cycle_s < stop_s
        for second in [0, *np.flatnonzero(np.diff(is_stopped)) + 1]:
            yield from_s + second, CRAWL_MPS if is_stopped[second] else held_mps
    yield bounds_s[-1], np.nan


def _lanes_that_go_on(edge: Edge) -> int:
    return sum(bool(lane.getOutgoing()) for lane in edge.getLanes()) or edge.getLaneNumber()


def _loads_per_s(traffic: Iterable[RouteFlow], flows: LinkFlows) -> Loads:
    """Cars by interval, on each edge and each pair of edges."""
    by_route: Loads = defaultdict(lambda: np.zeros(flows.flow_vph.shape[1]))
    for flow in traffic:
        k = (flow.begin_s - flows.begin_s) // flows.interval_s
        by_route[flow.edges][k] += _CARS[flow.vehicle_type] * flow.flow_vph / 3600
    loads: Loads = defaultdict(by_route.default_factory)
    for edges, load in by_route.items():
        for part in (*zip(edges, strict=True), *pairwise(edges)):
            loads[part] += load
    return loads
