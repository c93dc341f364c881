"""A scenario placed on its roads, with the prices that turn time and energy into dollars."""

import functools
import itertools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.costing.bpr import BprCurves
from cosim.costing.movements import Movements
from cosim.costing.slots import Slot, cut_at_closures
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph
from cosim.network.paths import StepCosts
from cosim.network.places import Access
from cosim.network.service import ServiceNetwork
from cosim.network.timetable import Closure
from cosim.scenario.clock import Intervals
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.plan import Option


class Undriven(NamedTuple):
    """A share of the link at `place` in a path. `step` drives that link and no junction."""

    place: int
    step: int
    share: float


@dataclass(frozen=True, eq=False)
class Problem:
    """`own_bpr` replaces the curves that the settings and the lanes would give."""

    scenario: Scenario
    service: ServiceNetwork
    own_bpr: BprCurves | None = None

    @property
    def settings(self) -> Settings:
        return self.scenario.settings

    @property
    def graph(self) -> RoadGraph:
        return self.service.graph

    @functools.cached_property
    def intervals(self) -> Intervals:
        return self.settings.time.intervals

    @functools.cached_property
    def bins(self) -> Intervals:
        return self.intervals.bins

    @functools.cached_property
    def slots(self) -> list[list[Slot]]:
        """For each pair, the spans in which its trucks may leave."""
        slots = [self.intervals.slots_s(x.earliest_s, x.latest_s) for x in self.scenario.pairs]
        if not self.shut_steps:
            return slots
        free_flow = next(iter(self.free_flow_costs().values()))
        return [
            cut_at_closures(own, self.ends(pair), free_flow, self.shut_steps)
            for pair, own in enumerate(slots)
        ]

    @functools.cached_property
    def shut_steps(self) -> dict[int, list[Closure]]:
        return self.service.timetable.shut_steps(self.graph)

    @functools.cached_property
    def movements(self) -> Movements:
        return Movements(self.service, self.settings.fleet.max_speed_mps)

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
        return self.scenario.fleet[self.scenario.pairs[pair].origin, truck_type]

    @property
    def time_usd_per_s(self) -> float:
        return self.settings.costs.value_of_time_usd_per_h / 3600

    def late_usd(self, pair: int, depart_s: float) -> float:
        late_s = max(depart_s - self.slots[pair][0][0], 0)
        return self.settings.costs.late_usd_per_h * late_s / 3600

    def energy_price_usd(self, truck_type: str) -> float:
        """What it costs to buy a litre, or to put a kWh into the battery."""
        costs, efficiency = self.settings.costs, self.settings.charging.charger_efficiency
        if truck_type == "diesel":
            return costs.diesel_usd_per_l
        return costs.electricity_usd_per_kwh / efficiency

    def energy_cost_usd(self, truck_type: str) -> float:
        """What a litre or a kWh costs to use: its price, and any time billed for each kWh."""
        charging = self.settings.charging
        is_billed = truck_type == "electric" and charging.policy == "per-segment"
        charging_s = charging.seconds_per_kwh if is_billed else 0.0
        return self.energy_price_usd(truck_type) + self.time_usd_per_s * charging_s

    @functools.cached_property
    def free_speed_mps(self) -> Floats:
        return np.minimum(self.graph.speed_limit_mps, self.settings.fleet.max_speed_mps)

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
        """By truck type and movement: litres or kWh at free speed, with no stop."""
        moves = self.movements
        state = (moves.speed_mps, 0.0, self.graph.grade[moves.link], moves.free_time_s)
        return np.array([energy_used(name, self.settings.fleet, *state) for name in TRUCK_TYPES])

    def step_costs(self, period_s: float, time_s: Floats, cost: Floats) -> StepCosts:
        """From figures by movement and period."""
        steps = self.movements.steps
        return StepCosts(self.graph, self.intervals.start_s, period_s, time_s[:steps], cost[:steps])

    @functools.cached_property
    def free_flow_usd(self) -> Floats:
        """By truck type and movement."""
        prices_usd = np.array([self.energy_cost_usd(name) for name in TRUCK_TYPES])
        time_usd = self.time_usd_per_s * self.movements.free_time_s
        return time_usd + prices_usd[:, None] * self.steady_energy

    def free_flow_costs(self) -> dict[str, StepCosts]:
        """The paper's step 1: costs from lengths and speed limits alone."""
        time_s = self.movements.free_time_s[:, None]
        return {
            name: self.step_costs(self.intervals.length_s, time_s, cost_usd[:, None])
            for name, cost_usd in zip(TRUCK_TYPES, self.free_flow_usd, strict=True)
        }
