"""The force at the wheels. Both powertrains share it, so that comparing them is fair."""

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats
from cosim.scenario.trucks import TruckParameters

GRAVITY_MPS2 = 9.8066
_AIR_THINNING_PER_M = 0.085e-3
_KMH_PER_MPS = 3.6


def resistance_n(truck: TruckParameters, speed_mps: ArrayLike, grade: ArrayLike) -> Floats:
    """Air, rolling and grade resistance (Wang and Rakha 2017). Grade is rise over run."""
    speed = np.asarray(speed_mps, dtype=float)
    density = truck.air_density_kg_per_m3 * (1 - _AIR_THINNING_PER_M * truck.altitude_m)
    air_n = 0.5 * density * truck.drag_coefficient * truck.frontal_area_m2 * speed**2
    tyres = truck.rolling_c1_h_per_km * _KMH_PER_MPS * speed + truck.rolling_c2
    rolling = truck.rolling_coefficient / 1000 * tyres
    return air_n + GRAVITY_MPS2 * truck.mass_kg * (rolling + np.asarray(grade, dtype=float))


def wheel_power_kw(
    truck: TruckParameters,
    mass_factor: float,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
) -> Floats:
    """Power at the wheels, negative when braking. `mass_factor` adds the rotating parts."""
    inertia_n = mass_factor * truck.mass_kg * np.asarray(accel_mps2, dtype=float)
    force_n = resistance_n(truck, speed_mps, grade) + inertia_n
    return force_n * np.asarray(speed_mps, dtype=float) / 1000
