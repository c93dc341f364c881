"""A scenario placed on its roads, with the prices that turn time and energy into dollars."""

import functools
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.energy.consumption import energy_used
from cosim.network.graph import RoadGraph
from cosim.network.paths import LinkCosts
from cosim.network.service import ServiceNetwork
from cosim.scenario.clock import Intervals
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.trucks import TRUCK_TYPES


@dataclass(frozen=True, eq=False)
class Problem:
    scenario: Scenario
    service: ServiceNetwork

    @property
    def settings(self) -> Settings:
        return self.scenario.settings

    @property
    def graph(self) -> RoadGraph:
        return self.service.graph

    @property
    def intervals(self) -> Intervals:
        return self.settings.time.intervals

    @property
    def time_usd_per_s(self) -> float:
        return self.settings.costs.value_of_time_usd_per_h / 3600

    def energy_price_usd(self, truck_type: str) -> float:
        """What a litre or a kWh costs to buy."""
        costs = self.settings.costs
        return costs.diesel_usd_per_l if truck_type == "diesel" else costs.electricity_usd_per_kwh

    def energy_cost_usd(self, truck_type: str) -> float:
        """What a litre or a kWh costs to use: its price, and the time billed to charge it."""
        charging_s = self.settings.charging.seconds_per_kwh if truck_type == "electric" else 0.0
        return self.energy_price_usd(truck_type) + self.time_usd_per_s * charging_s

    @functools.cached_property
    def free_speed_mps(self) -> Floats:
        return np.minimum(self.graph.speed_limit_mps, self.settings.fleet.max_speed_mps)

    @functools.cached_property
    def free_time_s(self) -> Floats:
        return self.graph.length_m / self.free_speed_mps

    @functools.cached_property
    def turn_speed_mps(self) -> Floats:
        limits_mps = np.array([turn.speed_limit_mps for turn in self.graph.turns], dtype=float)
        return np.minimum(limits_mps, self.settings.fleet.max_speed_mps)

    @functools.cached_property
    def turn_time_s(self) -> Floats:
        return self.graph.turn_length_m / self.turn_speed_mps

    @functools.cached_property
    def capacity_pce_per_s(self) -> Floats:
        lane_capacity = self.settings.optimizer.lane_capacity_pce_per_h / 3600
        return lane_capacity * self.graph.lanes * self.graph.green_share

    def steady_energy(self, truck_type: str, speed_mps: Floats, time_s: Floats) -> Floats:
        return energy_used(truck_type, self.settings.fleet, speed_mps, 0.0, 0.0, time_s)

    def steady_cost_usd(self, truck_type: str, speed_mps: Floats, time_s: Floats) -> Floats:
        energy = self.steady_energy(truck_type, speed_mps, time_s)
        return self.time_usd_per_s * time_s + self.energy_cost_usd(truck_type) * energy

    def link_costs(
        self, truck_type: str, period_s: float, time_s: Floats, cost_usd: Floats
    ) -> LinkCosts:
        """The given figures by link and period, with free-flow figures for the turns."""
        return LinkCosts(
            graph=self.graph,
            start_s=self.intervals.start_s,
            period_s=period_s,
            time_s=time_s,
            cost_usd=cost_usd,
            turn_time_s=self.turn_time_s,
            turn_cost_usd=self.steady_cost_usd(truck_type, self.turn_speed_mps, self.turn_time_s),
        )

    def free_flow_costs(self) -> dict[str, LinkCosts]:
        """The paper's step 1: costs from lengths and speed limits alone."""
        speed_mps, time_s = self.free_speed_mps[:, None], self.free_time_s[:, None]
        return {
            truck_type: self.link_costs(
                truck_type,
                self.intervals.length_s,
                time_s,
                self.steady_cost_usd(truck_type, speed_mps, time_s),
            )
            for truck_type in TRUCK_TYPES
        }
