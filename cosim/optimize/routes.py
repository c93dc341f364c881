"""The paper's step 4: the route of least cost for each pair, truck type and slot."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from cosim.network.paths import StepCosts
from cosim.optimize.charging_routes import ChargingRoutes
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach
from cosim.simulation.plan import Option


def cheapest_options(prices: Prices, reach: Reach) -> list[Option]:
    """Only routes that are open and in range, so a slot or a truck with a battery may have none.

    Trucks that may meet a closure however they go get their cheapest routes all the same, and the
    simulation shows whether they got through.
    """
    problem, routes = reach.problem, _Routes(prices, reach)
    wanted = [
        (pair, truck_type)
        for pair, truck_type in itertools.product(
            range(len(problem.slots)), problem.scenario.truck_types
        )
        if problem.trucks_at_hand(pair, truck_type)
    ]
    found = list(routes.cheapest(wanted, heed_closures=True))
    if problem.shut_steps:
        served = {option[:2] for option in found}
        found += routes.cheapest((x for x in wanted if x not in served), heed_closures=False)
    return found


class _Routes:
    def __init__(self, prices: Prices, reach: Reach) -> None:
        self._prices, self._reach, self._problem = prices, reach, reach.problem
        self._by_chargers = functools.cache(functools.partial(ChargingRoutes, prices, reach))
        self._hurried = functools.cache(self._with_lateness)

    def cheapest(
        self, wanted: Iterable[tuple[int, str]], *, heed_closures: bool
    ) -> Iterator[Option]:
        problem, together = self._problem, defaultdict(list)
        for pair, truck_type in wanted:
            profile = problem.profiles.of(pair, truck_type).nearest
            for slot in problem.slots[pair]:
                trip = Option(pair, truck_type, *slot, ())
                together[problem.scenario.pairs[pair].origin, profile, slot].append(trip)
        for (_, _, slot), trips in together.items():
            shut = self._reach.openings.shut_during(slot) if heed_closures else frozenset()
            shut |= problem.off_limits
            for option in self._routed(trips, shut):
                yield from self._kept_open(option, shut) if heed_closures else [option]

    def _kept_open(self, option: Option, barred: frozenset[int]) -> Iterator[Option]:
        """Bar, one by one, the steps that close while the trucks are on their way."""
        while closed := self._reach.first_closed(option):
            barred |= {closed[0]}
            if not (detours := self._routed([option], barred)):
                return
            [option] = detours
        yield option

    def _routed(self, trips: list[Option], barred: frozenset[int]) -> list[Option]:
        """For trips of one origin, profile and slot."""
        first, ends = trips[0], [self._problem.ends(trip.pair) for trip in trips]
        profile = self._problem.loaded(first).nearest
        paths = self._prices.roads[profile].cheapest_trips(
            ends[0][0], [arriving for _, arriving in ends], first.middle_s, barred
        )
        direct = (x._replace(path=path, stops=()) for x, path in zip(trips, paths, strict=True))
        direct = (self._in_time(option, profile, barred) for option in direct if option.path)
        options = (
            x if self._reach.in_range(x) else self._by_chargers(profile).instead_of(x, barred)
            for x in direct
        )
        return [option for option in options if option]

    def _in_time(self, option: Option, profile: int, barred: frozenset[int]) -> Option:
        """A route that would be late gives way to the cheapest at the price of being late."""
        due_s = self._problem.scenario.pairs[option.pair].arrive_by_s
        costs = self._prices.roads[profile]
        if due_s is None or option.middle_s + costs.along(option.path, option.middle_s)[1] <= due_s:
            return option
        leaving, arriving = self._problem.ends(option.pair)
        [path] = self._hurried(profile).cheapest_trips(leaving, [arriving], option.middle_s, barred)
        return option._replace(path=path)

    def _with_lateness(self, profile: int) -> StepCosts:
        costs = self._prices.roads[profile]
        return replace(costs, cost=costs.cost + self._problem.overdue_usd_per_s * costs.time_s)
