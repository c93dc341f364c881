"""The trips that background traffic may make: fast paths that do not double back."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from sumolib.net import Net
from sumolib.net.edge import Edge

from cosim.arrays import Ints
from cosim.background.sampling import thin

SIGNAL_DELAY_S = 20.0
LONGEST_DETOUR = 1.7  # against the straight line
SHORTEST_TRIP_M = 800.0
TRIP_TIME_SCALE_S = 900.0
DETOUR_TIME_SCALE_S = 60.0
LONGEST_DELAY_SHARE = 0.25  # of the fastest path's time, for a trip by way of a count

MOST_TRIP_ENDS = 400
MOST_FASTEST_PATHS = 6000
PATHS_BY_EACH_COUNT = 8


@dataclass(frozen=True)
class Candidate:
    edges: tuple[str, ...]
    appeal: float  # the relative flow that a gravity model expects


def candidate_routes(
    net: Net, vehicle_class: str, counted: Collection[str], local_edges: Collection[str]
) -> list[Candidate]:
    """Trips begin and end at the network's rim and on `local_edges`, never amid a freeway."""
    edges = [edge for edge in net.getEdges(withInternal=False) if edge.allows(vehicle_class)]
    if not edges:
        return []
    trips = _Trips(edges, vehicle_class, set(local_edges))
    appeal_of = dict(trips.fastest())
    links = set(counted)
    for index, edge in enumerate(edges):
        if edge.getID() in links:
            for path, appeal in trips.by_way_of(index):
                appeal_of.setdefault(path, appeal)
    ids = [edge.getID() for edge in edges]
    return [
        Candidate(tuple(ids[index] for index in path), appeal)
        for path, appeal in sorted(appeal_of.items())
    ]


class _Trips:
    """Matrices are origin by destination. A path is a tuple of indices of edges."""

    def __init__(self, edges: list[Edge], vehicle_class: str, local_edges: set[str]) -> None:
        self._turn_times_s = _turn_times_s(edges, vehicle_class)
        is_local = np.array([edge.getID() in local_edges for edge in edges])
        # A freeway lane sends and draws many times the traffic of a street's.
        size = np.array([edge.getLaneNumber() * edge.getSpeed() ** 3 for edge in edges])
        is_entry = np.array([_is_rim(edge.getAllowedIncoming(vehicle_class)) for edge in edges])
        is_exit = np.array([_is_rim(edge.getAllowedOutgoing(vehicle_class)) for edge in edges])
        self._origins, sends = thin(size * (is_entry | is_local), MOST_TRIP_ENDS)
        self._ends, draws = thin(size * (is_exit | is_local), MOST_TRIP_ENDS)
        self._time_s, self._previous = dijkstra(
            self._turn_times_s, indices=self._origins, return_predecessors=True
        )
        self._fastest_s = self._time_s[:, self._ends]
        self._appeal = np.outer(size[self._origins] * sends, size[self._ends] * draws)
        self._appeal *= np.exp(-self._fastest_s / TRIP_TIME_SCALE_S)
        self._is_plausible = self._plausible(edges)

    def fastest(self) -> Iterator[tuple[tuple[int, ...], float]]:
        appeal = (self._appeal * self._is_plausible).ravel()
        # The square root spares enough minor trips for the minor roads.
        for pair, stands_for in zip(*thin(np.sqrt(appeal), MOST_FASTEST_PATHS), strict=True):
            row, column = divmod(pair, len(self._ends))
            yield _path(self._previous[row], self._ends[column]), appeal[pair] * stands_for

    def by_way_of(self, link: int) -> Iterator[tuple[tuple[int, ...], float]]:
        """Trips that lose little time by passing a link, which no fastest path may do."""
        onward_s, previous = dijkstra(self._turn_times_s, indices=link, return_predecessors=True)
        rows = np.flatnonzero(np.isfinite(self._time_s[:, link]))
        columns = np.flatnonzero(np.isfinite(onward_s[self._ends]))
        pairs = np.ix_(rows, columns)
        delay_s = np.add.outer(self._time_s[rows, link], onward_s[self._ends[columns]])
        delay_s -= self._fastest_s[pairs]
        appeal = self._appeal[pairs] * np.exp(-np.minimum(delay_s / DETOUR_TIME_SCALE_S, 20))
        is_sensible = delay_s <= LONGEST_DELAY_SHARE * self._fastest_s[pairs]
        is_sensible &= self._is_plausible[pairs]
        if is_sensible.any():  # Else the count shows that somebody drives there all the same.
            appeal *= is_sensible
        for pair in thin(appeal.ravel(), PATHS_BY_EACH_COUNT)[0]:
            row, column = divmod(pair, len(columns))
            path = _path(self._previous[rows[row]], link)
            path += _path(previous, self._ends[columns[column]])[1:]
            if len(set(path)) == len(path):
                yield path, appeal[row, column]

    def _plausible(self, edges: list[Edge]) -> np.ndarray:
        start = np.array([complex(*edge.getShape()[0]) for edge in edges])
        end = np.array([complex(*edge.getShape()[-1]) for edge in edges])
        rows, at = np.meshgrid(np.arange(len(self._origins)), self._ends, indexing="ij")
        length_m = np.abs(end - start)[at]
        while ((before := self._previous[rows, at]) >= 0).any():
            before = np.where(before >= 0, before, at)
            length_m += np.abs(start[at] - start[before])
            at = before
        straight_m = np.abs(np.subtract.outer(start[self._origins], end[self._ends]))
        return (length_m >= SHORTEST_TRIP_M) & (length_m <= LONGEST_DETOUR * straight_m)


def _is_rim(neighbours: dict[Edge, list]) -> bool:
    """Whether only a U-turn joins an edge to the rest on this side."""
    return all(turns[0].getDirection().lower() == "t" for turns in neighbours.values())


def _path(previous: Ints, end: int) -> tuple[int, ...]:
    backwards = [int(end)]
    while previous[backwards[-1]] >= 0:
        backwards.append(int(previous[backwards[-1]]))
    return tuple(reversed(backwards))


def _turn_times_s(edges: list[Edge], vehicle_class: str) -> csr_array:
    index = {edge: i for i, edge in enumerate(edges)}
    sources, targets, times_s = [], [], []
    for edge in edges:
        for target, turns in edge.getAllowedOutgoing(vehicle_class).items():
            if target in index:
                is_slow = turns[0].getTLSID() or turns[0].getDirection().lower() == "t"
                sources.append(index[edge])
                targets.append(index[target])
                times_s.append(free_time_s(target) + (SIGNAL_DELAY_S if is_slow else 0.0))
    ends = np.array([sources, targets], dtype=np.int32)
    return csr_array((times_s, (ends[0], ends[1])), shape=(len(edges), len(edges)))


def free_time_s(edge: Edge) -> float:
    return float(edge.getLength() / max(edge.getSpeed(), 0.1))
