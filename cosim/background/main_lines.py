"""A freeway's carriageways, and the measured speeds along them."""

from collections import defaultdict
from collections.abc import Callable, Iterable

import numpy as np
from sumolib.net import Net
from sumolib.net.edge import Edge

from cosim.arrays import Floats
from cosim.background.link_flows import LinkFlows
from cosim.background.turn_limits import is_ramp
from cosim.units import MPS_PER_MPH

FREEWAY_SPEED_MPS = 49 * MPS_PER_MPH  # On slower roads, signals make the measured delay already.
REACH_BETWEEN_M = 3000.0  # from the nearer of two stations: about the length of a short jam
REACH_BEYOND_M = 1000.0  # past the first or last station, where nothing says how a jam goes on


def main_lines(net: Net) -> list[list[Edge]]:
    """Every freeway edge once, in driving order. A line keeps to the main branch of each fork."""
    edges = [x for x in net.getEdges(withInternal=False) if x.getSpeed() >= FREEWAY_SPEED_MPS]
    left = dict.fromkeys(edges)
    after = {edge: on for edge in edges if (on := _next_edge(edge)) in left}
    fed = set(after.values())
    lines = []
    # What is left after the lines that have a beginning is a ring road.
    for first in sorted(edges, key=fed.__contains__):
        line, edge = [], first
        while edge in left:
            del left[edge]
            line.append(edge)
            edge = after.get(edge)
        lines.append(line)
    return [line for line in lines if line]


def speeds_along(line: list[Edge], flows: LinkFlows) -> Floats:
    """Edge by interval, interpolated between stations. NaN where none is near."""
    length_m = np.array([edge.getLength() for edge in line])
    middle_m = np.cumsum(length_m) - length_m / 2
    place_of = {edge.getID(): place for place, edge in enumerate(line)}
    rows_at = defaultdict(list)
    for row, link in enumerate(flows.links):
        if link in place_of:
            rows_at[place_of[link]].append(row)
    speed_mps = np.full((len(line), flows.speed_mps.shape[1]), np.nan)
    for place, rows in rows_at.items():
        speed_mps[place] = np.ma.masked_invalid(flows.speed_mps[rows]).mean(0).filled(np.nan)
    for column in speed_mps.T:
        if (known := np.isfinite(column)).any():
            at_m = middle_m[known]
            gap_m = np.abs(np.subtract.outer(middle_m, at_m)).min(axis=1)
            is_between = (at_m[0] < middle_m) & (middle_m < at_m[-1])
            is_near = gap_m <= np.where(is_between, REACH_BETWEEN_M, REACH_BEYOND_M)
            column[is_near] = np.interp(middle_m[is_near], at_m, column[known])
    return speed_mps


def _next_edge(edge: Edge) -> Edge | None:
    on = _main_branch(edge, Edge.getOutgoing)
    return on if on and _main_branch(on, Edge.getIncoming) is edge else None


def _main_branch(edge: Edge, neighbours: Callable[[Edge], Iterable[Edge]]) -> Edge | None:
    ends = edge.getToNode(), edge.getFromNode()
    return max(
        (x for x in neighbours(edge) if (x.getFromNode(), x.getToNode()) != ends),  # no U-turn
        key=lambda x: (not is_ramp(x), x.getSpeed(), x.getLaneNumber()),
        default=None,
    )
