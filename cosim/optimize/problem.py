"""A scenario placed on its roads, with the prices that turn time and energy into dollars."""

import functools
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph
from cosim.network.paths import StepCosts
from cosim.network.service import ServiceNetwork
from cosim.optimize.bpr import BprCurves
from cosim.optimize.movements import Movements
from cosim.scenario.clock import Intervals
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.trucks import TRUCK_TYPES

Slot = tuple[float, float]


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
        return [self.intervals.slots_s(x.earliest_s, x.latest_s) for x in self.scenario.pairs]

    @functools.cached_property
    def movements(self) -> Movements:
        return Movements(self.service, self.settings.fleet.max_speed_mps)

    def end_links(self, pair: int) -> tuple[int, int]:
        ends, node_links = self.scenario.pairs[pair], self.service.node_links
        return node_links[ends.origin], node_links[ends.destination]

    @functools.cached_property
    def pairs_between(self) -> dict[tuple[int, int], list[int]]:
        """The pairs, by their first and last link."""
        found: dict[tuple[int, int], list[int]] = {}
        for pair in range(len(self.scenario.pairs)):
            found.setdefault(self.end_links(pair), []).append(pair)
        return found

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

    def free_flow_costs(self) -> dict[str, StepCosts]:
        """The paper's step 1: costs from lengths and speed limits alone."""
        time_s = self.movements.free_time_s[:, None]
        return {
            name: self.step_costs(
                self.intervals.length_s,
                time_s,
                self.time_usd_per_s * time_s + self.energy_cost_usd(name) * energy[:, None],
            )
            for name, energy in zip(TRUCK_TYPES, self.steady_energy, strict=True)
        }
