"""Column generation: the cheapest tours at fixed prices, first in fractions and then whole."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.box_step import BoxStep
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
_SETTLED_SHARE = 2e-3  # Of the LP's cost, for a round of new columns.
_UNMOVED = 30  # A container that stays costs as much as so many broken limits.


class Known(NamedTuple):
    """What one LP hands on to the next: its best tours, and its prizes."""

    pool: Tours
    prize_usd: Floats | None = None

    def with_tours(self, tours: Tours) -> "Known":
        return self._replace(pool=Tours.joined([self.pool, tours]))


class Master:
    """For the containers that are `left`, and the `trucks` at hand."""

    def __init__(
        self, prices: LegPrices, known: Known, left: Ints, trucks: Ints, tried_s: Floats
    ) -> None:
        pool = known.pool
        self._prices, self._tried_s = prices, tried_s
        self._left, self._trucks = left.copy(), trucks.copy()
        self.pool, self._usd, self._fixed_usd = Tours.none(), np.zeros(0), 0.0
        self._add(refilled(prices, follow(prices, pool[self._fit(pool)], reroute=True).tours))
        listed = every_tour(prices, left, trucks, tried_s)
        self.is_exact = listed is not None
        self._add(listed or Tours.none())
        self._steps = BoxStep(prices, left, known.prize_usd)

    def relax(self, rounds: int) -> Relaxed:
        """Add the cheapest tours until they promise little, and then until all containers move."""
        if not self.is_exact:
            self._steadied(rounds)
        return self._with_all_moved(rounds)

    def _with_all_moved(self, rounds: int) -> Relaxed:
        """Only if no tours within the limits will do are those sought that break them."""
        relaxed = self._program().relaxed()
        for _ in range(0 if self.is_exact else rounds):
            if relaxed.prize_usd.max() < self._prices.rules.broken_usd / 2:
                break
            if not self._generate(relaxed, desperate=True):
                return self._program().relaxed()
            relaxed = self._program().relaxed()
        return relaxed

    def _steadied(self, rounds: int) -> Relaxed:
        """The LP within a box of prizes, which may miss a few containers."""
        self._steps.restart()
        relaxed = self._program().relaxed(self._steps.box)
        for _ in range(rounds):
            gain_usd = self._generate(relaxed, desperate=False)
            little_usd = _SETTLED_SHARE * (relaxed.usd + self._fixed_usd)
            is_done = gain_usd * relaxed.flows.sum() <= little_usd and relaxed.unmoved < 1e-6
            self._steps.step(relaxed, gain_usd * min(self._trucks.sum(), self._left.sum()))
            relaxed = self._program().relaxed(self._steps.box)
            if is_done:
                break
        return relaxed

    def _generate(self, relaxed: Relaxed, *, desperate: bool) -> float:
        """Returns the most that a truck could save by one of the new tours."""
        prices, duals = self._prices, (relaxed.prize_usd, relaxed.truck_usd)
        found = cheapest_columns(prices, self._left, *duals, self._tried_s, desperate=desperate)
        if not len(found):
            return 0.0
        self._keep(self._best(relaxed, _MOST_KEPT))
        self._add(without_waits(prices, trimmed(prices, found, most_charges=1)))
        return -self._program().reduced_usd(relaxed).min(initial=0)

    def known(self, relaxed: Relaxed) -> Known:
        return Known(self.pool[self._best(relaxed, _MOST_KEPT)], self._steps.centre_usd)

    def choose(self, rounds: int) -> tuple[Tours, Known, Ints]:
        """Whole tours, what the first LP found, and the containers that do not move."""
        relaxed, chosen = self.relax(rounds), [Tours.none()]
        known, tries_left = self.known(relaxed), _TRIES_OF_MIP
        while self._left.any() and relaxed.flows.sum() > 1e-6:
            is_last = self.is_exact or (tries_left > 0 and relaxed.flows.sum() <= _TOURS_FOR_MIP)
            counts, tries_left = self._whole(relaxed) if is_last else None, tries_left - is_last
            chosen.append(self._fix(self._rounded(relaxed.flows) if counts is None else counts))
            if self.is_exact or not self._left.any():
                break
            relaxed = self._steadied(_ROUNDS_AFTER_ROUNDING)
            if relaxed.flows.sum() <= _TOURS_FOR_MIP:
                relaxed = self._with_all_moved(_ROUNDS_AFTER_ROUNDING)
        return self._polished(Tours.joined(chosen)), known, self._left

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
        counts, containers = np.zeros(flows.size, dtype=int), self.pool.containers(self._prices)
        left, trucks = self._left.copy(), self._trucks.copy()

        def take(tour: int, most: int) -> None:
            own, crew = containers[tour], self.pool.crew[tour]
            count = min(most, trucks[crew], *left[own.indices] // own.data)
            counts[tour] += count
            trucks[crew] -= count
            left[own.indices] -= count * own.data

        wholes, wanted = np.floor(flows + 1e-6).astype(int), max(round(flows.sum() / 4), 1)
        for tour in np.flatnonzero(wholes).tolist():
            take(tour, wholes[tour])
        for tour in np.argsort(wholes - flows, kind="stable")[:wanted].tolist():
            if counts.sum() < wanted and (flows[tour] - wholes[tour] > 0.5 or not counts.any()):
                take(tour, 1)
        return counts

    def _fix(self, counts: Ints) -> Tours:
        tours = self.pool[np.repeat(np.arange(counts.size), counts)]
        self._left -= tours.moved(self._prices)
        self._fixed_usd += float(self._usd @ counts)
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
