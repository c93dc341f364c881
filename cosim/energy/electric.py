"""The electric powertrain of Genikomsakis and Mitrentsis (2017)."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.scenario.trucks import TruckParameters


@dataclass(frozen=True)
class _Efficiency:
    """A machine's efficiency by its load, as a share of rated power, in three pieces."""

    light: tuple[float, float, float]
    medium: tuple[float, float]
    heavy: tuple[float, float]

    def at(self, load: Floats) -> Floats:
        (c1, c2, c3), (d1, d2), (e1, e2) = self.light, self.medium, self.heavy
        loaded = np.where(load < 0.75, d1 * load + d2, e1 * load + e2)
        return np.where(load < 0.25, (c1 * load + c2) / (load + c3), loaded)


_AS_MOTOR = {
    "permanent-magnet": _Efficiency((0.942269, 0.000061, 0.006118), (0.06, 0.905), (-0.076, 1.007)),
    "induction": _Efficiency((0.9243, 0.000127, 0.01273), (0.08, 0.86), (-0.0736, 0.9752)),
}
_AS_GENERATOR = {
    "permanent-magnet": _Efficiency(
        (0.942545, 0.000067, 0.006732), (0.057945, 0.904254), (-0.066751, 1.002698)
    ),
    "induction": _Efficiency(
        (0.925473, 0.000148, 0.014849), (0.075312, 0.858605), (-0.062602, 0.971034)
    ),
}


def motor_power_kw(truck: TruckParameters, wheel_kw: Floats) -> Floats:
    """Power at the motor's shaft, whatever its rating. The gears lose some in either direction."""
    gears = truck.gear_efficiency
    return np.where(wheel_kw > 0, wheel_kw / gears, wheel_kw * gears)


def cell_power_kw(truck: TruckParameters, motor_kw: Floats, speed_mps: Floats) -> Floats:
    """Power drawn from the battery's cells, negative when braking charges them."""
    motor_kw = np.maximum(motor_kw, -truck.motor_kw)  # friction brakes take the rest
    load = np.minimum(np.abs(motor_kw) / truck.motor_kw, 1.0)
    recovered = np.clip((speed_mps - truck.regen_start_mps) / truck.regen_ramp_mps, 0.0, 1.0)
    driving_kw = motor_kw / (_AS_MOTOR[truck.motor].at(load) * truck.motor_size_factor)
    braking_kw = motor_kw * _AS_GENERATOR[truck.motor].at(load) * truck.motor_size_factor
    battery_kw = np.where(motor_kw > 0, driving_kw, braking_kw * recovered) + truck.accessories_kw
    one_way = truck.battery_efficiency**0.5
    return np.where(battery_kw > 0, battery_kw / one_way, battery_kw * one_way)
