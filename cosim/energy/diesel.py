"""The diesel powertrain: Wang and Rakha's (2017) VT-CPFM for heavy trucks."""

import numpy as np

from cosim.arrays import Floats
from cosim.scenario.trucks import TruckParameters


def engine_power_kw(truck: TruckParameters, wheel_kw: Floats) -> Floats:
    """Power at the engine's shaft, whatever its rating."""
    return wheel_kw / truck.driveline_efficiency


def fuel_l_per_s(truck: TruckParameters, engine_kw: Floats) -> Floats:
    """Fuel rate: quadratic in power, and the idling rate when the engine does no work."""
    load_kw = np.maximum(engine_kw, 0.0)
    under_load = (truck.fuel_l_per_kj + truck.fuel_l_per_s_per_kw2 * load_kw) * load_kw
    return truck.idle_fuel_l_per_s + under_load
