"""How far an electric truck gets, and how much it must charge on the way."""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.costing.problem import Problem
from cosim.energy.by_speed import cost_of_kinetic_energy
from cosim.network.graph import RoadPath
from cosim.network.paths import StepCosts
from cosim.network.timetable import Closure
from cosim.optimize.openings import Openings
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.plan import Option, Plan, Stop

_SPARE_SHARE = 0.03  # Taken on top of a leg's mean need, since no two trips use the same.
_NOT_ALLOWED_USD = 1e5

Leg = tuple[RoadPath, bool]
"""A path between charges, and whether it begins at the end of its first link, after a charge."""


@dataclass(frozen=True, eq=False)
class Reach:
    """`kwh` is by movement. `worst_kwh` holds the legs on which trucks have run flat."""

    problem: Problem
    kwh: Floats
    openings: Openings
    worst_kwh: Mapping[Leg, float] = field(default_factory=dict)
    _needs_kwh: dict[Leg, tuple[float, float]] = field(default_factory=dict)

    @functools.cached_property
    def levels_kwh(self) -> tuple[float, float, float]:
        """The reserve, the charge at departure, and a full battery."""
        charging = self.problem.settings.charging
        shares = (charging.reserve_soc, charging.initial_soc, 1.0)
        reserve_kwh, initial_kwh, full_kwh = (charging.battery_kwh * share for share in shares)
        return reserve_kwh, initial_kwh, full_kwh

    @functools.cached_property
    def energy_costs(self) -> StepCosts:
        """For the paths that take least energy."""
        time_s = self.problem.movements.free_time_s
        return self.problem.step_costs(1.0, time_s[:, None], self.kwh[:, None])

    def need_kwh(self, leg: Leg) -> tuple[float, float]:
        """The most that a leg draws from the battery, and what it has drawn at its end."""
        if leg not in self._needs_kwh:
            (path, after_charge), problem = leg, self.problem
            steps = problem.graph.steps_along(path)
            drawn_kwh = np.cumsum(self.kwh[steps]) - after_charge * self.kwh[self._end(path[0])]
            # The table leaves out the energy that is stored as speed.
            kinetic = problem.free_speed_mps[list(path)] ** 2 / 2
            from_rest = after_charge and problem.settings.charging.policy == "en-route"
            drawn_kwh += self._kwh_per_kinetic * (kinetic - (0 if from_rest else kinetic[0]))
            most_kwh = max(float(drawn_kwh.max()), self.worst_kwh.get(leg, 0.0))
            self._needs_kwh[leg] = most_kwh, float(drawn_kwh[-1])
        return self._needs_kwh[leg]

    def _end(self, link: int) -> int:
        return len(self.problem.graph.turns) + link

    @functools.cached_property
    def _kwh_per_kinetic(self) -> float:
        return cost_of_kinetic_energy("electric", self.problem.settings.fleet)

    def leave_kwh(self, leg: Leg, held_kwh: float) -> float:
        """The charge with which a truck that holds this much sets out on a leg."""
        reserve_kwh, initial_kwh, full_kwh = self.levels_kwh
        if not leg[1] or self.problem.settings.charging.policy == "per-segment":
            return initial_kwh
        return max(
            held_kwh, min(reserve_kwh + (1 + _SPARE_SHARE) * self.need_kwh(leg)[0], full_kwh)
        )

    def shortfall_kwh(self, leg: Leg, leave_kwh: float) -> float:
        return max(self.need_kwh(leg)[0] + self.levels_kwh[0] - leave_kwh, 0.0)

    def in_range(self, option: Option) -> bool:
        if option.truck_type != "electric":
            return True
        legs = legs_of(self.problem, option)
        return not any(self.shortfall_kwh(leg, self.leave_kwh(leg, 0.0)) for leg in legs)

    def first_closed(self, option: Option) -> tuple[int, Closure] | None:
        return self.openings.first_closed(option, sum(self.charges_s(option)))

    def allows(self, option: Option) -> bool:
        return self.in_range(option) and not self.first_closed(option)

    def with_charges(self, option: Option) -> Option:
        """The option with each stop charging for the leg after it, as now expected."""
        if not option.stops:
            return option
        onward = zip(option.stops, legs_of(self.problem, option)[1:], strict=True)
        stops = (Stop(stop.place, round(self.leave_kwh(leg, 0.0), 2)) for stop, leg in onward)
        return option._replace(stops=tuple(stops))

    def updated(self, plan: Plan) -> Plan:
        updated: Plan = {}
        for option, trucks in plan.items():
            key = self.with_charges(option)
            updated[key] = updated.get(key, 0) + trucks
        return updated

    def charges_s(self, option: Option) -> list[float]:
        """The time at a plug expected at each stop."""
        if not option.stops:
            return []
        held_kwh, times_s = self.levels_kwh[1], []
        for stop, leg in zip(option.stops, legs_of(self.problem, option), strict=False):
            held_kwh -= self.need_kwh(leg)[1]
            charged_kwh = max(stop.leave_kwh - held_kwh, 0.0)
            held_kwh += charged_kwh
            times_s.append(3600 * charged_kwh / self.problem.service.chargers[leg[0][-1]].power_kw)
        return times_s

    def fixed_costs_usd(self, options: Iterable[Option]) -> Floats:
        """Costs that traffic does not change: lateness, time at plugs, and not being allowed.

        The link model prices whole links, so what is not driven of them is taken off here.
        """
        problem = self.problem
        free_usd = dict(zip(TRUCK_TYPES, problem.free_flow_usd, strict=True))
        return np.array(
            [
                problem.late_usd(option.pair, option.middle_s)
                + problem.time_usd_per_s * sum(self.charges_s(option))
                + (0.0 if self.allows(option) else _NOT_ALLOWED_USD)
                - problem.on_undriven(option, free_usd[option.truck_type])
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


def legs_run_flat(outcome: Outcome) -> dict[Leg, float]:
    """The most energy that each leg of a stranded truck took."""
    worst_kwh: dict[Leg, float] = {}
    samples = outcome.samples
    for truck in np.flatnonzero(outcome.trips["min_soc"] < 0).tolist():
        trace = outcome.observation.trucks[truck]
        option = trace.driven
        used_kwh = samples.energy[1, samples.of(truck)]
        ends = np.searchsorted(trace.place, _charge_places(outcome.problem, option), side="right")
        for leg, kwh in zip(
            legs_of(outcome.problem, option), np.split(used_kwh, ends), strict=True
        ):
            worst_kwh[leg] = max(worst_kwh.get(leg, 0.0), kwh.cumsum().max(initial=0))
    return worst_kwh
