"""Whole tours, as rows of hops. A hop is a leg, or the part of one before or after a stop."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy import sparse

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.tours.labels import Batch, Labels
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.rules import TO_STOP


@dataclass(frozen=True, eq=False)
class Tours(Batch):
    """`pair` is -1 after a tour's last hop. Before a hop, the truck charges to `leave_kwh`."""

    crew: Ints
    start_s: Floats
    pair: Ints
    route: Ints
    leave_kwh: Floats

    @classmethod
    def none(cls) -> Self:
        no_hops = np.zeros((0, 0), int)
        return cls(np.zeros(0, int), np.zeros(0), no_hops, no_hops, np.zeros((0, 0)))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        width = max(part.pair.shape[1] for part in parts)

        def stacked(name: str, fill: int) -> np.ndarray:
            tables = [getattr(part, name) for part in parts]
            widths = (((0, 0), (0, width - x.shape[1])) for x in tables)
            return np.vstack(
                [np.pad(*x, constant_values=fill) for x in zip(tables, widths, strict=True)]
            )

        firsts = (np.concatenate([getattr(x, name) for x in parts]) for name in ("crew", "start_s"))
        crew, start_s = firsts
        return cls(crew, start_s, stacked("pair", -1), stacked("route", 0), stacked("leave_kwh", 0))

    def distinct(self) -> tuple[Self, Ints]:
        """Each different tour once, and which of those each tour is."""
        rows = np.column_stack(list(vars(self).values()))
        _, first, which = np.unique(rows, axis=0, return_index=True, return_inverse=True)
        return self[first], which.ravel()

    def delivers(self, prices: LegPrices) -> Bools:
        """By tour and hop."""
        rules = prices.rules
        is_loaded = (self.pair >= 0) & (self.pair < rules.containers.size)
        return is_loaded & (rules.way_part[prices.roads.way[self.route]] != TO_STOP)

    def jobs(self, prices: LegPrices) -> Ints:
        """The pairs of each tour's containers in their order, and then -1."""
        delivers = self.delivers(prices)
        order = np.argsort(~delivers, axis=1, kind="stable")
        jobs = np.take_along_axis(np.where(delivers, self.pair, -1), order, 1)
        return jobs[:, : delivers.sum(axis=1).max(initial=0)]

    def containers(self, prices: LegPrices) -> sparse.csr_matrix:
        """By tour and loaded pair."""
        tour, hop = np.nonzero(self.delivers(prices))
        shape = len(self), prices.rules.containers.size
        return sparse.csr_matrix((np.ones_like(tour), (tour, self.pair[tour, hop])), shape=shape)

    def moved(self, prices: LegPrices) -> Ints:
        """The containers of all the tours together, by loaded pair."""
        return np.asarray(self.containers(prices).sum(axis=0)).ravel()


class Trail:
    """The hops that labels have made, each with the one before it."""

    def __init__(self) -> None:
        self._parts = [(*np.zeros((3, 0), dtype=int), np.zeros(0))]
        self._size = 0

    def keep_last_hop(self, labels: Labels) -> Labels:
        self._parts.append((labels.trail, labels.pair, labels.route, labels.leave_kwh))
        numbers, self._size = self._size + np.arange(len(labels)), self._size + len(labels)
        return replace(labels, trail=np.where(labels.has_left, numbers, -1))

    def tours(self, finished: Labels) -> Tours:
        if not len(finished):
            return Tours.none()
        backward = [self.keep_last_hop(finished).trail]
        before, pair, route, leave_kwh = map(np.concatenate, zip(*self._parts, strict=True))
        while (earlier := np.where(backward[-1] < 0, -1, before[backward[-1]])).max() >= 0:
            backward.append(earlier)
        hops = np.column_stack(backward[::-1])
        hops = np.take_along_axis(hops, np.argsort(hops < 0, axis=1, kind="stable"), 1)
        pair, route = np.where(hops < 0, -1, pair[hops]), np.where(hops < 0, 0, route[hops])
        return Tours(finished.crew, finished.start_s, pair, route, leave_kwh[hops] * (hops >= 0))
