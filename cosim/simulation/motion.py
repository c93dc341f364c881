"""How fast a truck can speed up and slow down."""

import functools
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.energy.consumption import greatest_accel_mps2
from cosim.scenario.truck_types import TruckType

_CREEP_ACCEL_MPS2 = 0.01  # SUMO divides by the acceleration.
_CAR_ACCEL_MPS2 = 2.6  # SUMO's default car, for which meso's headways hold.
_STREET_MPS = 14.0  # 50 km/h, which a queue reaches soon after its stop line.


@dataclass(frozen=True, eq=False)
class Motion:
    """A truck's greatest acceleration at speeds from rest to its top speed, and its braking."""

    speeds_mps: Floats
    accels_mps2: Floats
    decel_mps2: float

    @property
    def headway_factor(self) -> float:
        """Against a car. The time to clear a distance from rest goes with 1 / √acceleration."""
        speeds_mps = np.linspace(0, min(_STREET_MPS, self.speeds_mps[-1]))
        s_per_mps = np.mean(1 / np.interp(speeds_mps, self.speeds_mps, self.accels_mps2))
        return max(float(np.sqrt(_CAR_ACCEL_MPS2 * s_per_mps)), 1.0)

    def speeding_up(self, at_m: Floats, limit_mps: Floats) -> Floats:
        """The speed at each point of a truck that is never over the limit, and has no brakes."""
        mean_accels_mps2 = (self.accels_mps2[1:] + self.accels_mps2[:-1]) / 2
        squares = self.speeds_mps**2
        run_up_m = np.cumsum([0, *(np.diff(squares) / (2 * mean_accels_mps2))])
        rested_at_m = np.maximum.accumulate(at_m - np.interp(limit_mps**2, squares, run_up_m))
        return np.sqrt(np.interp(at_m - rested_at_m, run_up_m, squares))

    def slowing_down(self, at_m: Floats, limit_mps: Floats) -> Floats:
        """The greatest speed at each point from which the truck can meet every limit ahead."""
        rests_at_m = at_m + limit_mps**2 / (2 * self.decel_mps2)
        ahead_m = np.minimum.accumulate(rests_at_m[::-1])[::-1] - at_m
        return np.sqrt(2 * self.decel_mps2 * ahead_m)


@functools.lru_cache(maxsize=256)
def motion_of(truck: TruckType, step_s: float) -> Motion:
    speeds_mps = np.linspace(0, truck.max_speed_mps, 26)
    accels_mps2 = np.zeros_like(speeds_mps)
    for _ in range(5):  # SUMO looks up the speed before a step; power is paid at the speed after.
        accels_mps2 = greatest_accel_mps2(truck, speeds_mps + accels_mps2 * step_s)
    accels_mps2 = np.maximum(accels_mps2, _CREEP_ACCEL_MPS2)
    return Motion(speeds_mps, accels_mps2, truck.decel_mps2)
