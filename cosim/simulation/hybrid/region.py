"""The part of the network that a hybrid simulation runs in micro."""

import functools
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cosim.arrays import Bools
from cosim.network.graph import RoadGraph
from cosim.simulation.observation import Observation

# A driver needs this long to settle into a lane and a gap before a junction, and less to clear it.
_LEAD_IN_S, _LEAD_OUT_S = 20.0, 6.0
_LEAST_LEAD_IN_M = 250.0  # Room for what queues at a red light.
_LEAST_RUN_M = 60.0  # A vehicle that appeared nearer to an edge's end could not stop there.
_QUEUED_SPEED_SHARE = 0.4
_QUEUED_DELAY_S = 90.0  # More than a red light, which slows a short edge as much as a queue does.


class Stretch(NamedTuple):
    """Part of a route, from `begin_m` along its edge number `first` to `end_m` along `last`."""

    first: int
    begin_m: float
    last: int
    end_m: float


@dataclass(frozen=True, eq=False)
class Region:
    """`roads` has the edges of every vehicle class. Traffic is kept on and near the `core` ones."""

    roads: RoadGraph
    core: frozenset[int]

    @functools.cached_property
    def _junctions(self) -> frozenset[int]:
        return frozenset(self.roads.junctions[list(self.core)].ravel().tolist())

    def stretches(self, route: Sequence[int]) -> list[Stretch]:
        """Each passage along the core or across one of its junctions, with its lead in and out."""
        links = np.array(route)
        length_m, speed_mps = self.roads.length_m[links], self.roads.speed_limit_mps[links]
        ends_m = np.cumsum(length_m)
        starts_m, spans = ends_m - length_m, list[list[float]]()
        for place, link in enumerate(route):
            start, end = (x in self._junctions for x in self.roads.junctions[link])
            points_m = [starts_m[place]] * start + [ends_m[place]] * end
            lead_in_m = max(_LEAD_IN_S * speed_mps[max(place - start, 0)], _LEAST_LEAD_IN_M)
            for first_m, last_m in (
                [points_m] if link in self.core else zip(points_m, points_m, strict=True)
            ):
                span = [first_m - lead_in_m, last_m + _LEAD_OUT_S * speed_mps[place]]
                if spans and span[0] <= spans[-1][1]:
                    spans[-1] = [min(spans[-1][0], span[0]), max(spans[-1][1], span[1])]
                else:
                    spans.append(span)
        found = []
        for first_m, last_m in np.clip(spans, 0, ends_m[-1]).tolist():
            first = int(np.searchsorted(starts_m, first_m, side="right")) - 1
            last = int(np.searchsorted(ends_m, last_m - 1e-6))
            begin_m = max(min(first_m - starts_m[first], length_m[first] - _LEAST_RUN_M), 0.0)
            found.append(Stretch(first, float(begin_m), last, float(last_m - starts_m[last])))
        return found


def region_around(
    edges: Collection[str], roads: RoadGraph, graph: RoadGraph, whole: Observation
) -> Region:
    """These edges, and the queues that reach them as the whole network shows on `graph`."""
    queued = {roads.link_of[graph.edge_ids[x]] for x in np.flatnonzero(queued_links(graph, whole))}
    core = {roads.link_of[edge] for edge in edges}
    while True:
        junctions = set(roads.junctions[list(core)].ravel().tolist())
        touching = {x for x in queued - core if not junctions.isdisjoint(roads.junctions[x])}
        if not touching:
            return Region(roads, frozenset(core))
        core |= touching


def queued_links(graph: RoadGraph, seen: Observation) -> Bools:
    free_mps, speed_mps = graph.speed_limit_mps[:, None], seen.link_speed_mps.clip(min=0.1)
    delay_s = graph.length_m[:, None] * (1 / speed_mps - 1 / free_mps)
    is_crawling = speed_mps < _QUEUED_SPEED_SHARE**2 * free_mps  # However short the edge is.
    is_slow = (speed_mps < _QUEUED_SPEED_SHARE * free_mps) & (delay_s > _QUEUED_DELAY_S)
    return ((is_slow | is_crawling) & (seen.link_vehicles > 1)).any(axis=1)
