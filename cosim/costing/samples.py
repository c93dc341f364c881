"""All the trucks' samples end to end, so that each power model is called once."""

import functools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.costing.problem import Problem
from cosim.energy.by_speed import LinkRuns, cost_of_kinetic_energy, energy_by_speed
from cosim.energy.consumption import energy_used
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation, TruckTrace


@dataclass(frozen=True, eq=False)
class Samples:
    problem: Problem
    observation: Observation

    def _joined(self, column: Callable[[TruckTrace], np.ndarray], kind: type = float) -> np.ndarray:
        return np.concatenate([np.zeros(0, kind), *map(column, self.observation.trucks)])

    @functools.cached_property
    def starts(self) -> Ints:
        """Where each truck's samples begin, and where the last one's end."""
        return np.cumsum([0, *(trace.place.size for trace in self.observation.trucks)])

    @functools.cached_property
    def truck(self) -> Ints:
        return np.repeat(np.arange(self.starts.size - 1), np.diff(self.starts))

    @functools.cached_property
    def duration_s(self) -> Floats:
        return self._joined(lambda trace: trace.duration_s)

    @functools.cached_property
    def speed_mps(self) -> Floats:
        return self._joined(lambda trace: trace.speed_mps)

    @functools.cached_property
    def accel_mps2(self) -> Floats:
        if self.observation.fidelity != "micro":
            return np.zeros(self.truck.size)
        return self._joined(lambda trace: trace.accel_mps2)

    @functools.cached_property
    def grade(self) -> Floats:
        return self._joined(lambda trace: trace.grade)

    @functools.cached_property
    def driving(self) -> Bools:
        """Neither off the road nor at a charger, where a truck is switched off."""
        return ~(np.isnan(self.speed_mps) | self._joined(lambda trace: trace.parked, bool))

    @functools.cached_property
    def length_m(self) -> Floats:
        return np.nan_to_num(self.speed_mps) * self.duration_s

    @functools.cached_property
    def runs(self) -> LinkRuns:
        link = self._joined(lambda trace: np.array(trace.path)[trace.place], int)
        limit_mps = self.problem.graph.speed_limit_mps[link]
        return LinkRuns(self.truck, self.length_m, self.duration_s * self.driving, limit_mps)

    @functools.cached_property
    def energy(self) -> Floats:
        """Litres and kWh by truck type and sample, whichever type drove it."""
        fleet = self.problem.settings.fleet
        if self.observation.fidelity == "meso":
            return np.array([energy_by_speed(x, fleet, self.runs, self.grade) for x in TRUCK_TYPES])
        state = (self.speed_mps, self.accel_mps2, self.grade, self.duration_s)
        return np.where(self.driving, [energy_used(x, fleet, *state) for x in TRUCK_TYPES], 0.0)

    @property
    def energy_lost(self) -> Floats:
        """`energy`, but a truck pays for speed where it brakes, not where it regains it."""
        fleet = self.problem.settings.fleet
        if self.observation.fidelity == "meso":
            gain = self.runs.kinetic_gain(fleet)
        else:
            rise_mps = self.accel_mps2 * self.duration_s
            gain = rise_mps * (np.nan_to_num(self.speed_mps) - rise_mps / 2)
        prices = [[cost_of_kinetic_energy(name, fleet)] for name in TRUCK_TYPES]
        return self.energy - prices * gain

    def of(self, truck: int) -> slice:
        return slice(self.starts[truck], self.starts[truck + 1])

    def by_truck(self, values: Floats) -> Floats:
        return np.bincount(self.truck, values, self.starts.size - 1).astype(float)
