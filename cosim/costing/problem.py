"""A scenario placed on its roads, with the prices that turn time and energy into dollars."""

import functools
import itertools
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.costing.bpr import BprCurves
from cosim.costing.movements import Movements
from cosim.costing.slots import Slot, cut_at_closures, cut_at_deadline, cut_at_gate_hours
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph
from cosim.network.paths import StepCosts
from cosim.network.places import Access
from cosim.network.service import ServiceNetwork
from cosim.network.timetable import Closure
from cosim.scenario.clock import Intervals
from cosim.scenario.profiles import LoadedTruck, Profiles
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.truck_types import TruckType
from cosim.simulation.plan import Option


class Undriven(NamedTuple):
    """A share of the link at `place` in a path. `step` drives that link and no junction."""

    place: int
    step: int
    share: float


@dataclass(frozen=True, eq=False)
class Problem:
    """`own_bpr` replaces the curves that the settings and the lanes would give.

    With `only_links`, routes keep to those.
    """

    scenario: Scenario
    service: ServiceNetwork
    own_bpr: BprCurves | None = None
    only_links: frozenset[int] | None = None

    @property
    def settings(self) -> Settings:
        return self.scenario.settings

    @property
    def graph(self) -> RoadGraph:
        return self.service.graph

    @property
    def profiles(self) -> Profiles:
        return self.scenario.profiles

    def loaded(self, option: Option) -> LoadedTruck:
        return self.profiles.of(option.pair, option.truck_type)

    @functools.cached_property
    def intervals(self) -> Intervals:
        return self.settings.time.intervals

    @functools.cached_property
    def bins(self) -> Intervals:
        return self.intervals.bins

    @functools.cached_property
    def slots(self) -> list[list[Slot]]:
        """For each pair, the spans in which its trucks may leave."""
        slots_s = functools.cache(self.intervals.slots_s)
        slots = [slots_s(x.earliest_s, x.latest_s) for x in self.scenario.pairs]
        if self.scenario.crews:  # A tour's legs leave at any moment of their windows.
            return slots
        for pair, trip_s in self.quickest_s.items():
            if (due_s := self.scenario.pairs[pair].arrive_by_s) is not None:
                slots[pair] = cut_at_deadline(slots[pair], trip_s, due_s)
            if gate := self.scenario.gate_of(pair):
                slots[pair] = cut_at_gate_hours(slots[pair], trip_s, gate.shut_spans_s())
        if not self.shut_steps:
            return slots
        free_flow = self.free_flow_costs()[self.slowest]
        return [
            cut_at_closures(own, self.ends(pair), free_flow, self.shut_steps)
            for pair, own in enumerate(slots)
        ]

    @functools.cached_property
    def quickest_s(self) -> dict[int, float]:
        """The least time on empty roads, for each pair that has a deadline or a gate."""
        by_origin, found = defaultdict(list), {}
        for number, pair in enumerate(self.scenario.demand):
            if pair.arrive_by_s is not None or self.scenario.gate_of(number):
                by_origin[pair.origin].append(number)
        time_s, start_s = self.movements.free_time_s, self.intervals.start_s
        costs = self.step_costs(1.0, time_s[:, None], time_s[:, None])
        for pairs in by_origin.values():
            leaving, arriving = zip(*map(self.ends, pairs), strict=True)
            paths = costs.cheapest_trips(leaving[0], arriving, start_s)
            for number, path in zip(pairs, paths, strict=True):
                undriven_s = self.on_undriven(Option(number, "", 0, 0, path), time_s)
                found[number] = float(costs.along(path, start_s)[1] - undriven_s)
        return found

    @functools.cached_property
    def shut_steps(self) -> dict[int, list[Closure]]:
        return self.service.timetable.shut_steps(self.graph)

    @functools.cached_property
    def off_limits(self) -> frozenset[int]:
        """The steps that lie outside `only_links`."""
        if self.only_links is None:
            return frozenset()
        allowed = np.isin(self.graph.step_link, list(self.only_links))
        return frozenset(np.flatnonzero(~allowed).tolist())

    @functools.cached_property
    def movements(self) -> Movements:
        """For the fastest trucks of the fleet. `slower_s` holds what the others take longer."""
        top_mps = max(self.profiles.trucks[row].max_speed_mps for row in self._rows_in_use)
        return self._movements(top_mps)

    def _movements(self, top_mps: float) -> Movements:
        gates = map(self.scenario.gate_of, range(len(self.scenario.pairs)))
        return Movements(self.service, top_mps, tuple(x.node if x else None for x in gates))

    @functools.cached_property
    def slowest(self) -> int:
        """The profile of the slowest trucks of the fleet."""
        return min(self._rows_in_use, key=lambda row: self.profiles.trucks[row].max_speed_mps)

    @property
    def _rows_in_use(self) -> list[int]:
        names = {name for (_, name), trucks in self.scenario.fleet.items() if trucks}
        return [row for row, truck in enumerate(self.profiles.trucks) if truck.name in names]

    @functools.cached_property
    def movements_at(self) -> dict[float, Movements]:
        """By each top speed that a type has."""
        speeds_mps = {truck.max_speed_mps for truck in self.profiles.trucks}
        each = {top_mps: self._movements(top_mps) for top_mps in speeds_mps}
        return each | {self.movements.max_speed_mps: self.movements}

    @functools.cached_property
    def own_time_s(self) -> Floats:
        """By profile and movement, at free flow."""
        trucks = self.profiles.trucks
        return np.array([self.movements_at[x.max_speed_mps].free_time_s for x in trucks])

    @functools.cached_property
    def slower_s(self) -> Floats:
        return self.own_time_s - self.movements.free_time_s

    @functools.cached_property
    def bulk(self) -> Floats:
        """By profile: its car equivalent, as a multiple of `optimizer.truck_pce`."""
        each_pce = np.array([truck.truck_pce for truck in self.profiles.trucks])
        return each_pce / self.settings.optimizer.truck_pce

    def ends(self, pair: int) -> tuple[Access, Access]:
        """Where the pair's trips may begin, and where they may end."""
        nodes, places = self.scenario.pairs[pair], self.service.places
        return places[nodes.origin].leaving, places[nodes.destination].arriving

    @functools.cached_property
    def pairs_between(self) -> dict[tuple[int, int], list[int]]:
        """The pairs, by their first and last link."""
        found: dict[tuple[int, int], list[int]] = {}
        for pair in range(len(self.scenario.pairs)):
            for links in itertools.product(*self.ends(pair)):
                found.setdefault(links, []).append(pair)
        return found

    def undriven(self, option: Option) -> list[Undriven]:
        """What lies before the origin and past the destination, where those are positions."""
        pair, path, first_end = self.scenario.pairs[option.pair], option.path, len(self.graph.turns)
        begin, end = self.service.span(pair.origin, pair.destination, path)
        parts = Undriven(0, first_end + path[0], begin), Undriven(-1, first_end + path[-1], 1 - end)
        return [part for part in parts if part.share]

    def on_undriven(self, option: Option, by_movement: Floats) -> float:
        """How much of a figure, such as length, belongs to those parts."""
        return sum(by_movement[part.step] * part.share for part in self.undriven(option))

    def trucks_at_hand(self, pair: int, truck_type: str) -> int:
        return self.scenario.fleet.get((self.scenario.pairs[pair].origin, truck_type), 0)

    @property
    def time_usd_per_s(self) -> float:
        return self.settings.costs.value_of_time_usd_per_h / 3600

    @property
    def overdue_usd_per_s(self) -> float:
        return self.settings.costs.overdue_usd_per_h / 3600

    def late_usd(self, pair: int, depart_s: float) -> float:
        late_s = max(depart_s - self.slots[pair][0][0], 0) * (pair < len(self.scenario.demand))
        return self.settings.costs.late_usd_per_h * late_s / 3600

    @functools.cached_property
    def energy_cost_usd(self) -> Floats:
        """By profile, what a litre or a kWh costs to use: its price, and any time billed for it."""
        is_billed = self.settings.charging.policy == "per-segment"
        trucks = self.profiles.trucks
        charging_s = np.array([x.seconds_per_kwh * (is_billed and x.has_battery) for x in trucks])
        return np.array([x.price_usd for x in trucks]) + self.time_usd_per_s * charging_s

    @functools.cached_property
    def free_speed_mps(self) -> Floats:
        return np.minimum(self.graph.speed_limit_mps, self.movements.max_speed_mps)

    @functools.cached_property
    def free_time_s(self) -> Floats:
        return self.graph.length_m / self.free_speed_mps

    def bpr(self, *, with_signals: bool) -> BprCurves:
        """With signals, a link's capacity is what passes in its share of green."""
        optimizer = self.settings.optimizer
        capacity_pce_per_s = optimizer.lane_capacity_pce_per_h / 3600 * self.graph.lanes
        return self.own_bpr or BprCurves(
            self.free_time_s,
            capacity_pce_per_s * (self.graph.green_share if with_signals else 1),
            np.full(self.graph.size, optimizer.bpr_alpha),
            np.full(self.graph.size, optimizer.bpr_beta),
        )

    @functools.cached_property
    def steady_energy(self) -> Floats:
        """By profile and movement: litres or kWh at free speed, with no stop."""
        return np.array([self.steady_energy_at(x, x.max_speed_mps) for x in self.profiles.trucks])

    def steady_energy_at(self, truck: TruckType, top_mps: float) -> Floats:
        moves = self.movements_at[top_mps]
        grade = self.graph.grade[moves.link]
        return energy_used(truck, moves.speed_mps, 0.0, grade, moves.free_time_s)

    def step_costs(self, period_s: float, time_s: Floats, cost: Floats) -> StepCosts:
        """From figures by movement and period."""
        steps = self.movements.steps
        return StepCosts(self.graph, self.intervals.start_s, period_s, time_s[:steps], cost[:steps])

    @functools.cached_property
    def free_flow_usd(self) -> Floats:
        """By profile and movement."""
        time_usd = self.time_usd_per_s * self.own_time_s
        return time_usd + self.energy_cost_usd[:, None] * self.steady_energy

    def free_flow_costs(self) -> list[StepCosts]:
        """The paper's step 1: by profile, costs from lengths and speed limits alone."""
        return [
            self.step_costs(self.intervals.length_s, time_s[:, None], cost_usd[:, None])
            for time_s, cost_usd in zip(self.own_time_s, self.free_flow_usd, strict=True)
        ]
