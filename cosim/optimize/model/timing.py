"""What an option costs by when its trucks get somewhere: deadlines, and the tariff."""

from collections.abc import Iterator

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach, legs_of
from cosim.simulation.plan import Option

_TRIP_SPREAD_SHARE = 0.1  # A trip may take this much more or less than expected.
_DEPARTURES = (np.arange(8) + 0.5) / 8  # Shares of a slot, at which the tariff is read.


class Timing:
    """`first` is where each option's movements begin in `reached_s`.

    That holds the time from the departure to the end of each movement's wait.
    """

    def __init__(self, options: OptionSet, reach: Reach, first: Ints) -> None:
        problem = self._problem = options.problem
        scenario, own = problem.scenario, options.options
        self._gates = [scenario.gate_of(option.pair) for option in own]
        self._begin_s, self._end_s = np.array([option[2:4] for option in own], dtype=float).T
        self._road_end = first + np.array([len(x.path) + len(x.stops) for x in own], dtype=int)
        due_s = np.array([scenario.pairs[option.pair].arrive_by_s for option in own], dtype=float)
        self._due = np.flatnonzero(~np.isnan(due_s))
        # The link model drives whole links.
        undriven_s = [problem.on_undriven(own[x], problem.movements.free_time_s) for x in self._due]
        self._due_s = due_s[self._due] + undriven_s
        charges = [
            (number, first[number] + place, kwh, time_s)
            for number, option in enumerate(own if scenario.tariff else ())
            for place, kwh, time_s in _purchases(reach, option)
        ]
        self._charges = np.array(charges).reshape(-1, 4).T

    def costs_usd(self, reached_s: Floats) -> Floats:
        costs_usd, trip_s = np.zeros(self._begin_s.size), reached_s[self._road_end[self._due]]
        spread_s = _TRIP_SPREAD_SHARE * trip_s + 1
        first_s = self._begin_s[self._due] + trip_s - spread_s - self._due_s
        last_s = self._end_s[self._due] + trip_s + spread_s - self._due_s
        overdue_s = (last_s.clip(min=0) ** 2 - first_s.clip(min=0) ** 2) / (2 * (last_s - first_s))
        costs_usd[self._due] = self._problem.overdue_usd_per_s * overdue_s
        if tariff := self._problem.scenario.tariff:
            (option, place), (kwh, time_s) = self._charges[:2].astype(int), self._charges[2:]
            left_s = self._begin_s + np.outer(_DEPARTURES, self._end_s - self._begin_s)
            usd_per_kwh = tariff.surcharge_usd_per_kwh(left_s[:, option] + reached_s[place], time_s)
            costs_usd += np.bincount(option, kwh * usd_per_kwh.mean(axis=0), costs_usd.size)
        return costs_usd

    def timely(self, reached_s: Floats) -> Bools:
        """Whether an option's trucks meet their deadline, find the gate open, and get through."""
        trip_s, timely = reached_s[self._road_end], np.ones(self._begin_s.size, dtype=bool)
        timely[self._due] = (self._end_s + trip_s)[self._due] <= self._due_s
        for number, gate in enumerate(self._gates):
            if gate:
                arrive_s = (self._begin_s[number] + self._end_s[number]) / 2 + trip_s[number]
                served_s = self._end_s[number] + reached_s[self._road_end[number] + 1]
                is_open = gate.lane_seconds(arrive_s, arrive_s + 1) > 0
                timely[number] &= is_open and served_s < gate.closes_s
        return timely


def _purchases(reach: Reach, option: Option) -> Iterator[tuple[int, float, float]]:
    """Of each charge on duty: its place among the movements, the kWh bought, and its length."""
    problem, truck = reach.problem, reach.problem.loaded(option).truck
    if not truck.pays_tariff:
        return
    if problem.settings.charging.policy == "per-segment":
        place = 1
        for leg in legs_of(problem, option):
            place, kwh = place + len(leg[0]) - 1, max(reach.battery(option).need_kwh(leg)[1], 0.0)
            yield place, kwh / truck.charger_efficiency, kwh * truck.seconds_per_kwh
    for number, (stop, charge) in enumerate(zip(option.stops, reach.charges(option), strict=True)):
        yield 2 + stop.place + number, charge.kwh / truck.charger_efficiency, charge.time_s
