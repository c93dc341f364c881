"""Hold freeways to their measured speed where and when detectors saw a queue.

A queue passes few vehicles, so traffic fitted to its counts would run freely: the demand that
made the queue, and often its cause, are not in the data. Speed signs put the delay back.
"""

from collections import defaultdict
from xml.etree import ElementTree

import numpy as np
from sumolib.net import Net
from sumolib.net.edge import Edge

from cosim.arrays import Floats
from cosim.background.link_flows import LinkFlows
from cosim.units import MPS_PER_MPH

SLOW_ZONES_FILE = "slow_zones.add.xml"

FREEWAY_SPEED_MPS = 49 * MPS_PER_MPH  # On slower roads, signals make the measured delay already.
SLOW_SHARE = 0.75  # of the speed limit
SLOWEST_MPS = 15 * MPS_PER_MPH  # Any slower, and a lane could not pass the counted flow.
REACH_M = 400.0  # beyond a station's own edge: half the usual spacing of stations
_RESTORED = "-1"


def slow_zones(net: Net, flows: LinkFlows) -> dict[str, Floats]:
    """The speed to hold on each slow edge, by interval; NaN while it runs freely."""
    rows_of = defaultdict(list)
    for row, link in enumerate(flows.links):
        is_freeway = net.getEdge(link).getSpeed() >= FREEWAY_SPEED_MPS
        if is_freeway and np.isfinite(flows.speed_mps[row]).any():
            rows_of[link].append(row)
    nearest: dict[str, tuple[float, str]] = {}
    for link in rows_of:
        for edge, gap_m in _within_reach(net.getEdge(link)).items():
            nearest[edge] = min(nearest.get(edge, (gap_m, link)), (gap_m, link))
    zones = {}
    for edge, (_, link) in sorted(nearest.items()):
        speed_mps = np.ma.masked_invalid(flows.speed_mps[rows_of[link]]).mean(0).filled(np.nan)
        is_slow = speed_mps < SLOW_SHARE * net.getEdge(edge).getSpeed()
        if is_slow.any():
            zones[edge] = np.where(is_slow, np.maximum(speed_mps, SLOWEST_MPS), np.nan)
    return zones


def slow_zone_file(net: Net, zones: dict[str, Floats], bounds_s: list[int]) -> bytes:
    """A SUMO additional file of variable speed signs."""
    root = ElementTree.Element("additional")
    for edge, speeds_mps in zones.items():
        lanes = " ".join(lane.getID() for lane in net.getEdge(edge).getLanes())
        sign = ElementTree.SubElement(root, "variableSpeedSign", id=f"bg-{edge}", lanes=lanes)
        shown = _RESTORED
        for time_s, speed_mps in zip(bounds_s, [*speeds_mps, np.nan], strict=True):
            speed = _RESTORED if np.isnan(speed_mps) else f"{speed_mps:.1f}"
            if speed != shown:
                ElementTree.SubElement(sign, "step", time=str(time_s), speed=speed)
            shown = speed
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="utf-8") + b"\n"


def _within_reach(own: Edge) -> dict[str, float]:
    """The main line's edges whose middle is near an edge, with the distance between."""
    gaps_m = {own.getID(): 0.0}
    for neighbours in (Edge.getIncoming, Edge.getOutgoing):
        edge, passed_m = own, 0.0
        while neighbours(edge):
            edge = max(neighbours(edge), key=lambda on: (on.getSpeed(), on.getLaneNumber()))
            gap_m = passed_m + edge.getLength() / 2
            if gap_m > REACH_M or edge.getSpeed() < FREEWAY_SPEED_MPS:
                break
            gaps_m.setdefault(edge.getID(), gap_m)
            passed_m += edge.getLength()
    return gaps_m
