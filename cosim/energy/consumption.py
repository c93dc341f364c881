"""Energy and power by truck type. Arrays broadcast against each other.

Energy is in the unit that is bought: litres of fuel, or kWh at the battery's cells.
"""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats
from cosim.energy import diesel, electric
from cosim.energy.own_model import own_rate
from cosim.energy.road_load import resistance_n, wheel_power_kw
from cosim.scenario.trace import Trace
from cosim.scenario.truck_types import TruckType
from cosim.scenario.trucks import DIESEL, ELECTRIC

_S_PER_H = 3600.0


@dataclass(frozen=True)
class TraceEnergy:
    """What one trace takes, driven by a diesel truck or by an electric one."""

    distance_m: float
    fuel_l: float
    electricity_kwh: float


def energy_used(
    truck: TruckType,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
    duration_s: ArrayLike,
) -> Floats:
    """Litres or kWh for each sample. An electric truck's is negative when it regenerates."""
    if truck.power_model:
        rate = own_rate(truck.power_model, truck, speed_mps, accel_mps2, grade)
    elif truck.has_battery:
        shaft_kw = power_demand_kw(truck, speed_mps, accel_mps2, grade)
        rate = electric.cell_power_kw(truck, shaft_kw, np.asarray(speed_mps, dtype=float))
    else:
        rate = diesel.fuel_l_per_s(truck, power_demand_kw(truck, speed_mps, accel_mps2, grade))
    per_s = rate / _S_PER_H if truck.has_battery else rate
    return per_s * np.asarray(duration_s, dtype=float)


@functools.lru_cache(maxsize=1024)
def idle_per_s(truck: TruckType) -> float:
    """Litres or kWh, standing with the engine or the accessories on."""
    return float(energy_used(truck, 0.0, 0.0, 0.0, 1.0))


def power_demand_kw(
    truck: TruckType,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
) -> Floats:
    """Power at the engine's or motor's shaft, uncapped, to compare with its rating."""
    wheel_kw = wheel_power_kw(truck, _mass_factor(truck), speed_mps, accel_mps2, grade)
    if truck.has_battery:
        return electric.motor_power_kw(truck, wheel_kw)
    return diesel.engine_power_kw(truck, wheel_kw)


def rated_power_kw(truck: TruckType) -> float:
    """The rating of the engine or the motor."""
    return truck.motor_kw if truck.has_battery else truck.engine_kw


def greatest_accel_mps2(truck: TruckType, speed_mps: ArrayLike) -> Floats:
    """What rated power allows on a level road, between 0 and the truck's `max_accel_mps2`."""
    efficiency = truck.gear_efficiency if truck.has_battery else truck.driveline_efficiency
    wheel_w = 1000 * rated_power_kw(truck) * efficiency
    with np.errstate(divide="ignore", over="ignore"):  # at rest, power sets no limit
        traction_n = wheel_w / np.abs(np.asarray(speed_mps, dtype=float))
    spare_n = traction_n - resistance_n(truck, speed_mps, 0.0)
    inertia_kg = _mass_factor(truck) * truck.mass_kg
    return np.clip(spare_n / inertia_kg, 0.0, truck.max_accel_mps2)


def try_power_model(truck: TruckType) -> None:
    """Ask a user's model about hard braking and full power, so that a fault shows before a run."""
    if truck.power_model:
        speed_mps = np.linspace(0, truck.max_speed_mps, 26)
        accel_mps2 = np.linspace(-truck.decel_mps2, greatest_accel_mps2(truck, speed_mps), 8)
        energy_used(truck, speed_mps, accel_mps2, 0.0, 1.0)


def trace_energy(trace: Trace, types: Mapping[str, TruckType]) -> TraceEnergy:
    """The distance of a whole trace, and its energy for each built-in type."""
    return TraceEnergy(
        distance_m=float(np.sum(trace.speed_mps * trace.duration_s)),
        fuel_l=energy_over(trace, types[DIESEL]),
        electricity_kwh=energy_over(trace, types[ELECTRIC]),
    )


def energy_over(trace: Trace, truck: TruckType) -> float:
    """Litres or kWh for a whole trace."""
    samples = (trace.speed_mps, trace.accel_mps2, trace.grade, trace.duration_s)
    return float(energy_used(truck, *samples).sum())


def _mass_factor(truck: TruckType) -> float:
    return truck.electric_mass_factor if truck.has_battery else truck.diesel_mass_factor
