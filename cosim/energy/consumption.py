"""Energy and power by truck type. Arrays broadcast against each other.

Energy is in the unit that is bought: litres of diesel, or kWh at the battery's cells.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats
from cosim.energy import diesel, electric
from cosim.energy.road_load import resistance_n, wheel_power_kw
from cosim.scenario.trace import Trace
from cosim.scenario.trucks import TRUCK_TYPES, TruckParameters

CO2_G_PER_L = 2697.0
_S_PER_H = 3600.0


@dataclass(frozen=True)
class TraceEnergy:
    """What one trace takes, driven by a diesel truck or by an electric one."""

    distance_m: float
    fuel_l: float
    electricity_kwh: float


def energy_used(
    truck_type: str,
    truck: TruckParameters,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
    duration_s: ArrayLike,
) -> Floats:
    """Litres or kWh for each sample. An electric truck's is negative when it regenerates."""
    shaft_kw = power_demand_kw(truck_type, truck, speed_mps, accel_mps2, grade)
    if _is_diesel(truck_type):
        per_s = diesel.fuel_l_per_s(truck, shaft_kw)
    else:
        speed = np.asarray(speed_mps, dtype=float)
        per_s = electric.cell_power_kw(truck, shaft_kw, speed) / _S_PER_H
    return per_s * np.asarray(duration_s, dtype=float)


def power_demand_kw(
    truck_type: str,
    truck: TruckParameters,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
) -> Floats:
    """Power at the engine's or motor's shaft, uncapped, to compare with its rating."""
    wheel_kw = wheel_power_kw(truck, _mass_factor(truck_type, truck), speed_mps, accel_mps2, grade)
    if _is_diesel(truck_type):
        return diesel.engine_power_kw(truck, wheel_kw)
    return electric.motor_power_kw(truck, wheel_kw)


def rated_power_kw(truck_type: str, truck: TruckParameters) -> float:
    """The rating of the engine or the motor."""
    return truck.engine_kw if _is_diesel(truck_type) else truck.motor_kw


def greatest_accel_mps2(truck_type: str, truck: TruckParameters, speed_mps: ArrayLike) -> Floats:
    """What rated power allows on a level road, between 0 and the truck's `max_accel_mps2`."""
    efficiency = truck.driveline_efficiency if _is_diesel(truck_type) else truck.gear_efficiency
    wheel_w = 1000 * rated_power_kw(truck_type, truck) * efficiency
    with np.errstate(divide="ignore", over="ignore"):  # at rest, power sets no limit
        traction_n = wheel_w / np.abs(np.asarray(speed_mps, dtype=float))
    spare_n = traction_n - resistance_n(truck, speed_mps, 0.0)
    inertia_kg = _mass_factor(truck_type, truck) * truck.mass_kg
    return np.clip(spare_n / inertia_kg, 0.0, truck.max_accel_mps2)


def trace_energy(trace: Trace, truck: TruckParameters) -> TraceEnergy:
    """The distance of a whole trace, and its energy under each power model."""
    duration_s = trace.duration_s
    samples = (trace.speed_mps, trace.accel_mps2, trace.grade, duration_s)
    return TraceEnergy(
        distance_m=float(np.sum(trace.speed_mps * duration_s)),
        fuel_l=float(energy_used("diesel", truck, *samples).sum()),
        electricity_kwh=float(energy_used("electric", truck, *samples).sum()),
    )


def _mass_factor(truck_type: str, truck: TruckParameters) -> float:
    return truck.diesel_mass_factor if _is_diesel(truck_type) else truck.electric_mass_factor


def _is_diesel(truck_type: str) -> bool:
    if truck_type not in TRUCK_TYPES:
        raise ValueError(f"truck type must be one of {TRUCK_TYPES}, not {truck_type!r}")
    return truck_type == "diesel"
