"""What the legs of a trip take from one truck's battery."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.energy.by_speed import cost_of_kinetic_energy
from cosim.network.graph import RoadPath
from cosim.scenario.profiles import LoadedTruck

SPARE_SHARE = 0.03  # Taken on top of a leg's mean need, since no two trips use the same.

Leg = tuple[RoadPath, bool]
"""A path between charges, and whether it begins at the end of its first link, after a charge."""
WorstLegs = Mapping[tuple[LoadedTruck, Leg], float]
"""The most kWh that a leg took, where trucks have run flat."""


@dataclass(frozen=True, eq=False)
class BatteryRange:
    """For one type and payload. `kwh` is by profile and movement."""

    problem: Problem
    loaded: LoadedTruck
    kwh: Floats
    worst_kwh: WorstLegs
    _needs_kwh: dict[Leg, tuple[float, float]] = field(default_factory=dict)

    @property
    def reserve_kwh(self) -> float:
        return self.loaded.truck.reserve_soc * self.loaded.truck.battery_kwh

    def need_kwh(self, leg: Leg) -> tuple[float, float]:
        """The most that a leg draws from the battery, and what it has drawn at its end."""
        if leg not in self._needs_kwh:
            (path, after_charge), problem, loaded = leg, self.problem, self.loaded
            drawn_kwh = np.cumsum(loaded.of(self.kwh, problem.graph.steps_along(path)))
            drawn_kwh -= after_charge * loaded.of(self.kwh, len(problem.graph.turns) + path[0])
            # The table leaves out the energy that is stored as speed.
            speed_mps = np.minimum(problem.free_speed_mps[list(path)], loaded.truck.max_speed_mps)
            kinetic = speed_mps**2 / 2
            from_rest = after_charge and problem.settings.charging.policy == "en-route"
            drawn_kwh += self._kwh_per_kinetic * (kinetic - (0 if from_rest else kinetic[0]))
            if (gate := problem.movements.gates_on.get(path[-1])) is not None:
                drawn_kwh = np.append(drawn_kwh, drawn_kwh[-1] + loaded.of(self.kwh, gate))
            most_kwh = max(float(drawn_kwh.max()), self.worst_kwh.get((loaded, leg), 0.0))
            self._needs_kwh[leg] = most_kwh, float(drawn_kwh[-1])
        return self._needs_kwh[leg]

    @functools.cached_property
    def _kwh_per_kinetic(self) -> float:
        return cost_of_kinetic_energy(self.loaded.truck)

    def leave_kwh(self, leg: Leg, held_kwh: float) -> float:
        """The charge with which a truck that holds this much sets out on a leg."""
        if not leg[1] or self.problem.settings.charging.policy == "per-segment":
            return self.loaded.truck.initial_kwh
        wanted_kwh = self.reserve_kwh + (1 + SPARE_SHARE) * self.need_kwh(leg)[0]
        return max(held_kwh, min(wanted_kwh, self.loaded.truck.battery_kwh))

    def shortfall_kwh(self, leg: Leg, leave_kwh: float) -> float:
        return max(self.need_kwh(leg)[0] + self.reserve_kwh - leave_kwh, 0.0)
