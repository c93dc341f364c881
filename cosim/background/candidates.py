"""The trips that background traffic may make: fastest paths that do not double back."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from sumolib.net import Net
from sumolib.net.edge import Edge

SIGNAL_DELAY_S = 20.0
LONGEST_DETOUR = 1.7  # against the straight line
SHORTEST_TRIP_M = 800.0
TRIP_TIME_SCALE_S = 900.0


@dataclass(frozen=True)
class Candidate:
    edges: tuple[str, ...]
    appeal: float  # the relative flow that a gravity model expects


def candidate_routes(net: Net, local_edges: Collection[str] = ()) -> list[Candidate]:
    """Trips begin and end at the network's rim and on `local_edges`, never amid a freeway."""
    edges = [edge for edge in net.getEdges(withInternal=False) if edge.allows("passenger")]
    origins = [i for i, e in enumerate(edges) if not e.getIncoming() or e.getID() in local_edges]
    ends = [i for i, e in enumerate(edges) if not e.getOutgoing() or e.getID() in local_edges]
    time_s, previous = dijkstra(_turn_times_s(edges), indices=origins, return_predecessors=True)
    candidates = []
    for row, origin in enumerate(origins):
        for end in ends:
            if np.isinf(time_s[row, end]):
                continue
            backwards = [end]
            while backwards[-1] != origin:
                backwards.append(previous[row, backwards[-1]])
            path = [edges[index] for index in reversed(backwards)]
            if _is_plausible(path):
                nearness = math.exp(-time_s[row, end] / TRIP_TIME_SCALE_S)
                appeal = _size(path[0]) * _size(path[-1]) * nearness
                candidates.append(Candidate(tuple(edge.getID() for edge in path), appeal))
    return candidates


def _turn_times_s(edges: list[Edge]) -> csr_array:
    index = {edge: i for i, edge in enumerate(edges)}
    sources, targets, times_s = [], [], []
    for edge in edges:
        for target, connections in edge.getAllowedOutgoing("passenger").items():
            delay_s = SIGNAL_DELAY_S if connections[0].getTLSID() else 0.0
            sources.append(index[edge])
            targets.append(index[target])
            times_s.append(delay_s + target.getLength() / target.getSpeed())
    ends = np.array([sources, targets], dtype=np.int32)
    return csr_array((times_s, (ends[0], ends[1])), shape=(len(edges), len(edges)))


def _is_plausible(path: list[Edge]) -> bool:
    corners = [edge.getShape()[0] for edge in path] + [path[-1].getShape()[-1]]
    length_m = sum(math.dist(*side) for side in pairwise(corners))
    return SHORTEST_TRIP_M <= length_m <= LONGEST_DETOUR * math.dist(corners[0], corners[-1])


def _size(edge: Edge) -> float:
    """How much traffic an edge sends or draws. A freeway lane outdoes a street's many times."""
    return float(edge.getLaneNumber() * edge.getSpeed() ** 3)
