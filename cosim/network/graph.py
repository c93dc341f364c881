"""The roads and turns that are open to trucks."""

import functools
import itertools
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyproj
from scipy import sparse

from cosim.arrays import Floats, Ints
from cosim.network.signals import RightOfWay, Way

RoadPath = tuple[int, ...]


class Turn(NamedTuple):
    """The way across a junction from one link to the next."""

    source: int
    target: int
    length_m: float
    speed_limit_mps: float
    ways: tuple[Way, ...]
    green_share: float
    cycle_s: float  # 0 where there is no signal.
    right_of_way: RightOfWay

    @property
    def source_lanes(self) -> set[int]:
        return {way.source_lane for way in self.ways}

    @property
    def target_lanes(self) -> set[int]:
        return {way.target_lane for way in self.ways}

    @property
    def lanes(self) -> int:
        return min(len(self.source_lanes), len(self.target_lanes))


@dataclass(frozen=True, eq=False)
class RoadGraph:
    """A link is a SUMO edge. Time on the junction after it counts as part of it."""

    edge_ids: tuple[str, ...]
    junctions: Ints  # A number for the junction at each link's start, and at its end.
    length_m: Floats
    speed_limit_mps: Floats
    open_lanes: tuple[tuple[int, ...], ...]
    grade: Floats
    shapes_xy: tuple[Floats, ...]
    closed_shapes_xy: dict[str, Floats]  # The edges that are closed to trucks.
    turns: tuple[Turn, ...]
    has_slopes: bool
    projection: str | None
    offset_xy: tuple[float, float]

    @property
    def size(self) -> int:
        return len(self.edge_ids)

    @property
    def closed_edge_ids(self) -> Collection[str]:
        return self.closed_shapes_xy.keys()

    @functools.cached_property
    def lanes(self) -> Ints:
        return np.array([len(own) for own in self.open_lanes])

    @functools.cached_property
    def link_of(self) -> dict[str, int]:
        return {edge: link for link, edge in enumerate(self.edge_ids)}

    @functools.cached_property
    def turns_from(self) -> list[dict[int, int]]:
        """For each link, the index in `turns` by next link."""
        found: list[dict[int, int]] = [{} for _ in self.edge_ids]
        for index, turn in enumerate(self.turns):
            found[turn.source][turn.target] = index
        return found

    @functools.cached_property
    def turn_length_m(self) -> Floats:
        return np.array([turn.length_m for turn in self.turns], dtype=float)

    @functools.cached_property
    def green_share(self) -> Floats:
        """The mean over each link's turns, by their lanes."""
        sources = np.array([turn.source for turn in self.turns], dtype=int)
        lanes = np.array([len(turn.source_lanes) for turn in self.turns], dtype=float)
        greens = np.array([turn.green_share for turn in self.turns], dtype=float)
        total, green = (np.bincount(sources, x, self.size) for x in (lanes, lanes * greens))
        return np.divide(green, total, out=np.ones(self.size), where=total > 0)

    @functools.cached_property
    def adjacency(self) -> sparse.csr_matrix:
        """Free-flow seconds on the next link, for each turn."""
        sources = np.array([turn.source for turn in self.turns], dtype=int)
        targets = np.array([turn.target for turn in self.turns], dtype=int)
        time_s = (self.length_m / self.speed_limit_mps)[targets]
        return sparse.csr_matrix((time_s, (sources, targets)), shape=(self.size, self.size))

    def turns_along(self, path: RoadPath) -> list[int]:
        return [self.turns_from[link][after] for link, after in itertools.pairwise(path)]

    def steps_along(self, path: RoadPath) -> list[int]:
        """A step drives a link and takes a turn, or ends the trip there.

        Steps are numbered by turn, and then by last link.
        """
        return [*self.turns_along(path), len(self.turns) + path[-1]]

    @functools.cached_property
    def step_link(self) -> Ints:
        return np.array([*(turn.source for turn in self.turns), *range(self.size)])

    def path_length_m(self, path: RoadPath) -> float:
        on_junctions_m = self.turn_length_m[self.turns_along(path)].sum()
        return float(self.length_m[list(path)].sum() + on_junctions_m)

    def to_xy(self, lon: float, lat: float) -> Floats:
        return np.add(pyproj.Proj(self.projection)(lon, lat), self.offset_xy)
