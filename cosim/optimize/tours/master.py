"""Column generation: the cheapest tours at fixed prices, first in fractions and then whole."""

from dataclasses import replace

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import follow, refilled, trimmed, without_waits
from cosim.optimize.tours.labels import Broken, ranks_within
from cosim.optimize.tours.orders import every_tour, polished
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.pricing import cheapest_columns
from cosim.optimize.tours.programs import Relaxed, TourProgram

_MOST_KEPT, _MOST_IN_MIP = 1_500, 120  # Tours, by their reduced cost.
_TRIES_OF_MIP = 2
_TOURS_FOR_MIP = 6  # Until so few are left to choose, tours are fixed by rounding.
_ROUNDS_AFTER_ROUNDING = 2
_SETTLED_SHARE, _MOST_IDLE_ROUNDS = 1e-4, 3  # Of the LP's cost, for a round of new columns.
_UNMOVED = 30  # A container that stays costs as much as so many broken limits.


class Master:
    """For the containers that are `left` and the `trucks` at hand, starting from a `pool`."""

    def __init__(
        self, prices: LegPrices, pool: Tours, left: Ints, trucks: Ints, tried_s: Floats
    ) -> None:
        self._prices, self._tried_s = prices, tried_s
        self._left, self._trucks = left.copy(), trucks.copy()
        self.pool, self._usd = Tours.none(), np.zeros(0)
        self._add(refilled(prices, follow(prices, pool[self._fit(pool)], reroute=True).tours))
        listed = every_tour(prices, left, trucks, tried_s)
        self.is_exact = listed is not None
        self._add(listed or Tours.none())

    def relax(self, rounds: int) -> Relaxed:
        """Add the cheapest tours until they no longer lower the LP's cost."""
        relaxed, idle = self._program().relaxed(), 0
        for _ in range(0 if self.is_exact else rounds):
            is_desperate = relaxed.prize_usd.max() > self._prices.rules.broken_usd / 2
            duals = relaxed.prize_usd, relaxed.truck_usd
            found = cheapest_columns(
                self._prices, self._left, *duals, self._tried_s, desperate=is_desperate
            )
            if not len(found):
                break
            self._keep(self._best(relaxed, _MOST_KEPT))
            self._add(without_waits(self._prices, trimmed(self._prices, found, most_charges=1)))
            relaxed, before_usd = self._program().relaxed(), relaxed.usd
            idle = idle + 1 if relaxed.usd > (1 - _SETTLED_SHARE) * before_usd else 0
            if idle == _MOST_IDLE_ROUNDS:
                break
        return relaxed

    def choose(self, rounds: int) -> tuple[Tours, Tours, Ints]:
        """Whole tours, the pool as the first LP left it, and the containers that do not move."""
        relaxed, chosen = self.relax(rounds), [Tours.none()]
        pool = self.pool[self._best(relaxed, _MOST_KEPT)]
        tries_left = _TRIES_OF_MIP
        while self._left.any() and relaxed.flows.sum() > 1e-6:
            is_last = self.is_exact or (tries_left > 0 and relaxed.flows.sum() <= _TOURS_FOR_MIP)
            counts, tries_left = self._whole(relaxed) if is_last else None, tries_left - is_last
            chosen.append(self._fix(self._rounded(relaxed.flows) if counts is None else counts))
            if self.is_exact or not self._left.any():
                break
            relaxed = self.relax(_ROUNDS_AFTER_ROUNDING)
        return self._polished(Tours.joined(chosen)), pool, self._left

    def _whole(self, relaxed: Relaxed) -> Ints | None:
        """None if the tours at hand cannot move all, so that more should be sought."""
        own = np.arange(len(self.pool)) if self.is_exact else self._best(relaxed, _MOST_IN_MIP)
        whole, counts = self._program(), np.zeros(len(self.pool), dtype=int)
        part = replace(
            whole, usd=whole.usd[own], containers=whole.containers[own], crew=whole.crew[own]
        )
        counts[own] = part.whole(exact=self.is_exact)
        return (
            counts if self.is_exact or (whole.containers.T @ counts == self._left).all() else None
        )

    def _rounded(self, flows: Floats) -> Ints:
        """Each flow's whole part. If those are few, also the largest fractions that fit."""
        counts, containers = np.floor(flows + 1e-6).astype(int), self.pool.containers(self._prices)
        left = self._left - containers.T @ counts
        trucks = self._trucks - np.bincount(self.pool.crew, counts, self._trucks.size)
        wanted = max(round(flows.sum() / 4), 1)
        for tour in np.argsort(counts - flows, kind="stable")[:wanted]:
            own, crew = containers[tour].toarray()[0], self.pool.crew[tour]
            is_due = counts.sum() < wanted and (
                flows[tour] - counts[tour] > 0.5 or not counts.any()
            )
            if is_due and trucks[crew] and (own <= left).all():
                counts[tour], left, trucks[crew] = counts[tour] + 1, left - own, trucks[crew] - 1
        return counts

    def _fix(self, counts: Ints) -> Tours:
        tours = self.pool[np.repeat(np.arange(counts.size), counts)]
        self._left -= np.asarray(tours.containers(self._prices).sum(axis=0)).ravel()
        self._trucks -= np.bincount(tours.crew, minlength=self._trucks.size)
        self._keep(self._fit(self.pool))
        return tours

    def _polished(self, tours: Tours) -> Tours:
        if self.is_exact or not len(tours):
            return tours
        distinct, which = tours.distinct()
        versions, owner = polished(self._prices, distinct, self._tried_s)
        best = np.flatnonzero(ranks_within(owner, follow(self._prices, versions).end.usd) == 0)
        return versions[best[np.argsort(owner[best])][which]]

    def _program(self) -> TourProgram:
        containers, unmoved_usd = self.pool.containers(self._prices), self._prices.rules.broken_usd
        at_hand = self._left, self._trucks
        return TourProgram(self._usd, containers, self.pool.crew, *at_hand, _UNMOVED * unmoved_usd)

    def _best(self, relaxed: Relaxed, count: int) -> Ints:
        reduced_usd = np.where(relaxed.flows > 0, -np.inf, self._program().reduced_usd(relaxed))
        return np.argsort(reduced_usd, kind="stable")[: max(count, 2 * (relaxed.flows > 0).sum())]

    def _fit(self, tours: Tours) -> Ints:
        moved = tours.containers(self._prices).tocoo()
        too_many = np.bincount(moved.row, moved.data > self._left[moved.col], len(tours))
        return np.flatnonzero((too_many == 0) & (self._trucks[tours.crew] > 0))

    def _keep(self, chosen: Ints) -> None:
        self.pool, self._usd = self.pool[chosen], self._usd[chosen]

    def _add(self, tours: Tours) -> None:
        tours = tours.distinct()[0]
        end = follow(self._prices, tours).end
        is_sound = (end.usd < np.inf) & (end.broken & Broken.RANGE == 0)
        self.pool = Tours.joined([self.pool, tours[is_sound]])
        self._usd = np.append(self._usd, end.usd[is_sound])
