"""All the trucks' samples end to end, so that each power model is called for many at once."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.costing.gate_visits import GateVisits
from cosim.costing.problem import Problem
from cosim.energy.by_speed import LinkRuns, cost_of_kinetic_energy, energy_by_speed
from cosim.energy.consumption import energy_used
from cosim.scenario.profiles import LoadedTruck
from cosim.scenario.truck_types import TruckType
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
    def loaded(self) -> list[LoadedTruck]:
        """For each truck."""
        return [self.problem.loaded(trace.departure.option) for trace in self.observation.trucks]

    @functools.cached_property
    def gates(self) -> GateVisits:
        return GateVisits(self.problem.scenario, self.observation)

    def by_loaded_truck(self) -> Iterator[tuple[LoadedTruck, Ints]]:
        """Each type and payload that drove, with its samples."""
        trucks = defaultdict(list)
        for truck, loaded in enumerate(self.loaded):
            trucks[loaded].append(truck)
        for loaded, own in trucks.items():
            yield loaded, np.concatenate([np.arange(*self.starts[x : x + 2]) for x in own])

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
        top_mps = np.array([loaded.truck.max_speed_mps for loaded in self.loaded])[self.truck]
        time_s = self.duration_s * self.driving
        return LinkRuns(self.truck, self.length_m, time_s, limit_mps, top_mps)

    @functools.cached_property
    def energy(self) -> Floats:
        """Litres and kWh by profile and sample, whichever truck drove it."""
        trucks = self.problem.profiles.trucks
        if self.observation.fidelity == "meso":
            return np.array([energy_by_speed(x, self.runs, self.grade) for x in trucks])
        return np.array([self._driven_by(truck, slice(None)) for truck in trucks])

    def energy_of(self, truck: int) -> Floats:
        """What one truck used in each of its samples. Only meso reads it between two profiles."""
        loaded, own = self.loaded[truck], self.of(truck)
        if loaded.share and self.observation.fidelity != "meso":
            return self._driven_by(loaded.truck, own)
        return loaded.of(self.energy, own)

    def _driven_by(self, truck: TruckType, chosen: slice) -> Floats:
        state = (self.speed_mps, self.accel_mps2, self.grade, self.duration_s)
        return np.where(self.driving[chosen], energy_used(truck, *(x[chosen] for x in state)), 0.0)

    @property
    def energy_lost(self) -> Floats:
        """`energy`, but a truck pays for speed where it brakes, not where it regains it."""
        trucks = self.problem.profiles.trucks
        if self.observation.fidelity == "meso":
            gain = self.runs.kinetic_gain(trucks[0])  # The runs have their own top speeds.
        else:
            rise_mps = self.accel_mps2 * self.duration_s
            gain = rise_mps * (np.nan_to_num(self.speed_mps) - rise_mps / 2)
        return self.energy - [[cost_of_kinetic_energy(truck)] for truck in trucks] * gain

    def of(self, truck: int) -> slice:
        return slice(self.starts[truck], self.starts[truck + 1])

    def by_truck(self, values: Floats) -> Floats:
        return np.bincount(self.truck, values, self.starts.size - 1).astype(float)
