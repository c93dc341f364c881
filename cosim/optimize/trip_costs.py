"""What each trip of an observation cost (equation 5)."""

from typing import Any

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.energy.consumption import energy_used, power_demand_kw, rated_power_kw
from cosim.optimize.problem import Problem
from cosim.simulation.observation import Observation, TruckTrace


def sample_energy(problem: Problem, trace: TruckTrace, truck_type: str) -> Floats:
    """Litres or kWh at each sample, and none where the truck was off the road."""
    samples = (trace.speed_mps, trace.accel_mps2, trace.grade, trace.step_s)
    used = energy_used(truck_type, problem.settings.fleet, *samples)
    return np.where(np.isnan(trace.speed_mps), 0.0, used)


def cost_trips(problem: Problem, observation: Observation) -> pd.DataFrame:
    """A row for each planned truck, arrived or not."""
    return pd.DataFrame([_cost_trip(problem, trace, observation) for trace in observation.trucks])


def _cost_trip(problem: Problem, trace: TruckTrace, observation: Observation) -> dict[str, Any]:
    option, planned_s = trace.departure
    is_electric = option.truck_type == "electric"
    used = sample_energy(problem, trace, option.truck_type)
    driven_m = float(np.nansum(trace.speed_mps) * trace.step_s)
    skipped_m, skipped_s, skipped_energy = _skipped(problem, trace, driven_m)
    energy = float(used.sum()) + skipped_energy
    charge_s, min_soc = 0.0, np.nan
    if is_electric:
        charge_s, min_soc = _charge_per_segment(problem, trace, np.append(used, skipped_energy))
    # Counted from the planned departure, so that waiting to enter the network is paid for.
    time_s = (observation.end_s if trace.arrived_s is None else trace.arrived_s) - planned_s
    power_kw = power_demand_kw(
        option.truck_type, problem.settings.fleet, trace.speed_mps, trace.accel_mps2, trace.grade
    )
    return {
        "seed": observation.seed,
        "truck": trace.truck,
        "type": option.truck_type,
        "origin": option.origin,
        "destination": option.destination,
        "planned_depart_s": float(planned_s),
        "depart_s": np.nan if trace.entered_s is None else trace.entered_s,
        "arrive_s": np.nan if trace.arrived_s is None else trace.arrived_s,
        "time_s": time_s + skipped_s,
        "distance_m": driven_m + skipped_m,
        "fuel_l": 0.0 if is_electric else energy,
        "electricity_kwh": energy if is_electric else 0.0,
        "charge_s": charge_s,
        "queue_s": 0.0,  # Under per-segment charging no truck waits for a plug.
        "min_soc": min_soc,
        "teleports": trace.teleports,
        "peak_power_share": np.nanmax(power_kw, initial=0)
        / rated_power_kw(option.truck_type, problem.settings.fleet),
        "cost_usd": problem.energy_price_usd(option.truck_type) * energy
        + problem.time_usd_per_s * (time_s + skipped_s + charge_s),
    }


def _skipped(problem: Problem, trace: TruckTrace, driven_m: float) -> tuple[float, float, float]:
    """Distance, time and energy of what a teleported or unfinished truck did not drive."""
    if trace.arrived_s is not None and not trace.teleports:
        return 0.0, 0.0, 0.0
    option = trace.departure.option
    links = list(option.path)
    skipped_m = max(problem.graph.path_length_m(option.path) - driven_m, 0.0)
    speed_mps = problem.graph.length_m[links].sum() / problem.free_time_s[links].sum()
    skipped_s = skipped_m / speed_mps
    return (
        skipped_m,
        skipped_s,
        float(problem.steady_energy(option.truck_type, speed_mps, skipped_s)),
    )


def _charge_per_segment(
    problem: Problem, trace: TruckTrace, used_kwh: Floats
) -> tuple[float, float]:
    """Billed time and least charge, if the truck takes back what it used at each service node."""
    charging = problem.settings.charging
    passed = list(problem.service.nodes_passed(trace.path))
    segment_ends = np.searchsorted(trace.place, passed, side="right")
    deficit_kwh = deepest_kwh = charged_kwh = 0.0
    for segment_kwh in np.split(used_kwh, segment_ends):
        deepest_kwh = max(deepest_kwh, deficit_kwh + segment_kwh.cumsum().max(initial=0))
        deficit_kwh += segment_kwh.sum()
        charged_kwh += max(deficit_kwh, 0.0)
        deficit_kwh = min(deficit_kwh, 0.0)
    min_soc = charging.initial_soc - deepest_kwh / charging.battery_kwh
    return charged_kwh * charging.seconds_per_kwh, min_soc
