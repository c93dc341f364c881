"""Where trucks leave a node and reach it."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Bools, Floats
from cosim.network.geometry import Nearest, nearest_points
from cosim.network.graph import RoadGraph

Access = dict[int, float]
"""Links, each with the share of its length that lies before the node."""

_AT_JUNCTION_M = 20  # From where a road's lanes end: about a truck's length.
_ACROSS_ROAD_M = 45  # Four lanes each way and a wide median.
_OPPOSITE_COSINE = -0.85
_SAME_ROAD_SPEED_RATIO = 1.4  # A frontage road is not the other side of a freeway.
_MARGIN_M = 1  # SUMO needs a position inside the edge.


@dataclass(frozen=True, eq=False)
class Place:
    """`link` is the node's own road. The rest is known only of a node given by its position."""

    link: int
    leaving: Access
    arriving: Access
    distance_m: float | None = None
    nearer_closed: tuple[str, float] | None = None
    nearer_unconnected: tuple[str, float] | None = None


def on_edges(arrive_on: int | None, leave_on: int | None) -> Place:
    """Trucks drive the whole of a named edge."""
    arriving = {} if arrive_on is None else {arrive_on: 1.0}
    leaving = {} if leave_on is None else {leave_on: 0.0}
    return Place(next(iter(arriving | leaving)), leaving, arriving)


def beside_road(graph: RoadGraph, point_xy: Floats, link: int, near: Nearest) -> Place:
    """A position beside a link: both sides of that road, and every road of a junction there."""
    sides = [link, *_other_sides(graph, link, near)]
    leaving = {side: float(near.share[side]) for side in sides}
    arriving = dict(leaving)
    for side in sides:
        before_m, after_m = graph.length_m[side] * np.array([leaving[side], 1 - leaving[side]])
        if min(before_m, after_m) <= _AT_JUNCTION_M:
            junction = graph.junctions[side, int(after_m < before_m)]
            leaving = dict.fromkeys(_links(graph.junctions[:, 0] == junction), 0.0) | leaving
            arriving = dict.fromkeys(_links(graph.junctions[:, 1] == junction), 1.0) | arriving
    distance_m = float(near.distance_m[link])
    closed = nearest_points(tuple(graph.closed_shapes_xy.values()), point_xy)
    return Place(
        link,
        _inside(graph, leaving),
        _inside(graph, arriving),
        distance_m,
        _nearer(tuple(graph.closed_shapes_xy), closed.distance_m, distance_m),
        _nearer(graph.edge_ids, near.distance_m, distance_m),
    )


def _other_sides(graph: RoadGraph, link: int, near: Nearest) -> list[int]:
    speed_ratio = graph.speed_limit_mps / graph.speed_limit_mps[link]
    is_reverse = (graph.junctions == graph.junctions[link, ::-1]).all(axis=1)
    apart_m = np.hypot(*(near.point_xy - near.point_xy[link]).T)
    opposite = (apart_m <= _ACROSS_ROAD_M) & (near.heading @ near.heading[link] < _OPPOSITE_COSINE)
    alike = np.maximum(speed_ratio, 1 / speed_ratio) <= _SAME_ROAD_SPEED_RATIO
    found = _links(opposite & is_reverse) or _links(opposite & alike)
    return sorted(found, key=lambda other: apart_m[other])[:1]


def _links(chosen: Bools) -> list[int]:
    return np.flatnonzero(chosen).tolist()


def _inside(graph: RoadGraph, access: Access) -> Access:
    margins = {link: min(_MARGIN_M / float(graph.length_m[link]), 0.5) for link in access}
    return {link: min(max(x, margins[link]), 1 - margins[link]) for link, x in access.items()}


def _nearer(edges: tuple[str, ...], distances_m: Floats, than_m: float) -> tuple[str, float] | None:
    """The nearest edge, unless it is just a footway or a lane of the same road."""
    if not edges or distances_m.min() > than_m - _ACROSS_ROAD_M:
        return None
    return edges[int(distances_m.argmin())], float(distances_m.min())
