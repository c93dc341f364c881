"""Lower the link model's cost of a set of tours, by choosing a share of them anew at a time."""

import math
from dataclasses import dataclass, replace

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.model.descent import descent_tolerance
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.follow import follow, refilled, spaced, starts_s
from cosim.optimize.tours.master import Known, Master
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.traffic import Settled, Traffic

# These bound the time spent outside SUMO.
_ROUNDS, _MOST_IDLE_ROUNDS = 10, 3
_PRICING_ROUNDS, _PRICING_ROUNDS_OF_A_PART = 40, 5
_ODDS_OF_BROKEN = 30
_FEWEST_FREED = 8  # Tours. Fewer seldom have a better way to share their containers.


@dataclass(frozen=True, eq=False)
class Bound:
    """`gap` is the share by which tours cost more than the LP's optimum, at their own prices."""

    gap: float
    regret_usd: Floats  # Each tour's part of that.


class TourPlanner:
    """It keeps the best columns from one model to the next."""

    def __init__(self, traffic: Traffic) -> None:
        self.traffic, self._known = traffic, Known(Tours.none())
        self._interval_s = traffic.problem.intervals.length_s
        self._tried_s = starts_s(traffic.rules, self._interval_s)
        self._random = np.random.default_rng(0)

    def cheapest(self, prices: LegPrices, known: Tours) -> tuple[Tours, Ints]:
        """At prices that the tours do not change. Also the containers that do not move."""
        rules = self.traffic.rules
        return self._choose(prices, known, rules.containers, rules.crews.trucks, _PRICING_ROUNDS)

    def settle(self, tours: Tours) -> Settled:
        traffic = self.traffic
        prices = traffic.prices(traffic.empty, marginal=False, only=np.unique(tours.route))
        first = traffic.settle(refilled(prices, tours), traffic.empty)
        return traffic.settle(first.tours, first.response)

    def bound(self, held: Settled) -> Bound:
        rules = self.traffic.rules
        prices = replace(self.traffic.prices(held.response), is_strict=False)
        known = self._known.with_tours(held.tours)
        master = Master(prices, known, rules.containers, rules.crews.trucks, self._tried_s)
        relaxed = master.relax(_PRICING_ROUNDS)
        self._known, usd = master.known(relaxed), follow(prices, held.tours).end.usd
        worth_usd = held.tours.containers(prices) @ relaxed.prize_usd
        gap = max(usd.sum() - relaxed.usd, 0.0) / usd.sum() if usd.sum() else 0.0
        return Bound(float(gap), (usd - worth_usd + relaxed.truck_usd[held.tours.crew]).clip(min=0))

    def descend(self, held: Settled, regret_usd: Floats, radius: float = 1.0) -> Settled:
        """The trust region: only the share `radius` of the tours may change, the worst first."""
        tolerance = descent_tolerance(self.traffic.problem)
        movable = np.zeros(len(held.tours), dtype=bool)
        movable[np.argsort(-regret_usd, kind="stable")[: math.ceil(radius * movable.size)]] = True
        share, idle = 0.5, 0
        for _ in range(_ROUNDS):
            count = min(max(round(share * movable.sum()), _FEWEST_FREED), movable.sum())
            is_all = count == movable.sum()
            freed = self._drawn(held, movable, count)
            tried = self._with_others(held, freed)
            gain_usd = held.usd - tried.usd if tried else 0.0
            if tried and gain_usd > 0:
                new = np.ones(len(tried.tours) - (~freed).sum(), dtype=bool)
                held, movable = tried, np.append(movable[~freed], new)
            if gain_usd > tolerance * held.usd:
                idle = 0
            elif is_all or (idle := idle + 1) == _MOST_IDLE_ROUNDS:
                break
            else:
                share /= 2
        return held

    def _drawn(self, held: Settled, movable: Bools, count: int) -> Bools:
        """Tours that break a limit are the likeliest."""
        weights = movable * np.where(held.followed.end.broken, _ODDS_OF_BROKEN, 1)
        freed = np.zeros_like(movable)
        freed[
            self._random.choice(movable.size, count, replace=False, p=weights / weights.sum())
        ] = True
        return freed

    def _with_others(self, held: Settled, freed: Bools) -> Settled | None:
        """A step's cost is best told by the prices halfway along it."""
        traffic, kept = self.traffic, held.tours[~freed]
        prices = traffic.prices(traffic.response_to(held, 1 - freed / 2))
        left = held.tours[freed].moved(prices)
        trucks = traffic.rules.crews.trucks
        trucks = trucks - np.bincount(kept.crew, minlength=trucks.size)
        tours, left = self._choose(
            prices, held.tours[freed], left, trucks, _PRICING_ROUNDS_OF_A_PART
        )
        return None if left.any() else traffic.settle(Tours.joined([kept, tours]), held.response)

    def _choose(
        self, prices: LegPrices, known: Tours, left: Ints, trucks: Ints, rounds: int
    ) -> tuple[Tours, Ints]:
        master = Master(prices, self._known.with_tours(known), left, trucks, self._tried_s)
        tours, found, left = master.choose(rounds)
        self._known = found if rounds == _PRICING_ROUNDS else self._known
        return (spaced(prices, tours, self._interval_s) if len(tours) else tours), left
