"""How far a truck with a battery gets, and how much it must charge on the way."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.costing.problem import Problem
from cosim.energy.charge_curve import charge_time_s
from cosim.network.paths import StepCosts
from cosim.network.timetable import Closure
from cosim.optimize.battery_range import BatteryRange, Leg, WorstLegs
from cosim.optimize.openings import Openings
from cosim.scenario.profiles import LoadedTruck
from cosim.simulation.plan import Option, Plan, Stop

_NOT_ALLOWED_USD = 1e5


class Charge(NamedTuple):
    kwh: float
    time_s: float


@dataclass(frozen=True, eq=False)
class Reach:
    """`kwh` is by profile and movement, and is litres for a profile with no battery."""

    problem: Problem
    kwh: Floats
    openings: Openings
    worst_kwh: WorstLegs = field(default_factory=dict)
    _ranges: dict[LoadedTruck, BatteryRange] = field(default_factory=dict)
    _energy_costs: dict[int, StepCosts] = field(default_factory=dict)

    def battery(self, option: Option) -> BatteryRange:
        if (loaded := self.problem.loaded(option)) not in self._ranges:
            self._ranges[loaded] = BatteryRange(self.problem, loaded, self.kwh, self.worst_kwh)
        return self._ranges[loaded]

    def energy_costs(self, profile: int) -> StepCosts:
        """For the paths that take least energy."""
        if profile not in self._energy_costs:
            time_s, kwh = self.problem.own_time_s[profile], self.kwh[profile]
            self._energy_costs[profile] = self.problem.step_costs(
                1.0, time_s[:, None], kwh[:, None]
            )
        return self._energy_costs[profile]

    def in_range(self, option: Option) -> bool:
        if not self.problem.loaded(option).truck.has_battery:
            return True
        battery, legs = self.battery(option), legs_of(self.problem, option)
        return not any(battery.shortfall_kwh(leg, battery.leave_kwh(leg, 0.0)) for leg in legs)

    def short_legs(self, plan: Plan) -> Counter[tuple[int, str]]:
        """By pair and type: the legs that dip into the reserve, with the charges as planned."""
        short = Counter[tuple[int, str]]()
        for option, trucks in plan.items():
            if (truck := self.problem.loaded(option).truck).has_battery:
                battery, legs = self.battery(option), legs_of(self.problem, option)
                leave_kwh = [truck.initial_kwh] * (len(legs) - len(option.stops))
                leave_kwh += [min(stop.leave_kwh, truck.battery_kwh) for stop in option.stops]
                shortfalls = map(battery.shortfall_kwh, legs, leave_kwh)
                short[option[:2]] += trucks * sum(kwh > 0 for kwh in shortfalls)
        return short

    def first_closed(self, option: Option) -> tuple[int, Closure] | None:
        return self.openings.first_closed(option, sum(x.time_s for x in self.charges(option)))

    def allows(self, option: Option) -> bool:
        return self.in_range(option) and not self.first_closed(option)

    def with_charges(self, option: Option) -> Option:
        """The option with each stop charging for the leg after it, as now expected."""
        if not option.stops:
            return option
        onward = zip(option.stops, legs_of(self.problem, option)[1:], strict=True)
        battery = self.battery(option)
        stops = (Stop(stop.place, round(battery.leave_kwh(leg, 0.0), 2)) for stop, leg in onward)
        return option._replace(stops=tuple(stops))

    def updated(self, plan: Plan) -> Plan:
        updated: Plan = {}
        for option, trucks in plan.items():
            key = self.with_charges(option)
            updated[key] = updated.get(key, 0) + trucks
        return updated

    def charges(self, option: Option) -> list[Charge]:
        """What is expected at each stop, for a truck that has the site to itself."""
        if not option.stops:
            return []
        battery = self.battery(option)
        truck, charges = battery.loaded.truck, []
        held_kwh = truck.initial_kwh
        for stop, leg in zip(option.stops, legs_of(self.problem, option), strict=False):
            from_kwh = held_kwh - battery.need_kwh(leg)[1]
            held_kwh = max(stop.leave_kwh, from_kwh)
            site = self.problem.service.chargers[leg[0][-1]]
            time_s = charge_time_s(truck, site.power_kw, site.site_kw, from_kwh, held_kwh)
            charges.append(Charge(held_kwh - from_kwh, time_s))
        return charges

    def services_s(self, option: Option) -> list[float]:
        """At each charger, and then at the gate."""
        gate = self.problem.scenario.gate_of(option.pair)
        return [x.time_s for x in self.charges(option)] + ([gate.service_s] if gate else [])

    def fixed_costs_usd(self, options: Iterable[Option]) -> Floats:
        """Costs that traffic does not change: leaving late, being served, and not being allowed.

        The link model prices whole links, so what is not driven of them is taken off here.
        """
        problem = self.problem
        dwell_s = [problem.scenario.dwell_s[pair.destination] for pair in problem.scenario.pairs]
        return np.array(
            [
                problem.late_usd(option.pair, option.middle_s)
                + problem.time_usd_per_s * (sum(self.services_s(option)) + dwell_s[option.pair])
                + (0.0 if self.allows(option) else _NOT_ALLOWED_USD)
                - sum(
                    weight * problem.on_undriven(option, problem.free_flow_usd[row])
                    for row, weight in problem.loaded(option).parts
                )
                for option in options
            ]
        )


def _charge_places(problem: Problem, option: Option) -> list[int]:
    if problem.settings.charging.policy == "per-segment":
        return list(problem.service.nodes_passed(option.path))
    return [stop.place for stop in option.stops]


def legs_of(problem: Problem, option: Option) -> list[Leg]:
    cuts = pairwise([0, *_charge_places(problem, option), len(option.path) - 1])
    return [(option.path[a : b + 1], number > 0) for number, (a, b) in enumerate(cuts)]


def legs_run_flat(outcome: Outcome) -> WorstLegs:
    """The most energy that each leg of a stranded truck took."""
    worst_kwh: dict[tuple[LoadedTruck, Leg], float] = {}
    samples = outcome.samples
    for truck in np.flatnonzero(outcome.trips["min_soc"] < 0).tolist():
        trace = outcome.observation.trucks[truck]
        option = trace.driven
        used_kwh = samples.energy_of(truck)
        ends = np.searchsorted(trace.place, _charge_places(outcome.problem, option), side="right")
        for leg, kwh in zip(
            legs_of(outcome.problem, option), np.split(used_kwh, ends), strict=True
        ):
            key = samples.loaded[truck], leg
            worst_kwh[key] = max(worst_kwh.get(key, 0.0), kwh.cumsum().max(initial=0))
    return worst_kwh
