"""What each trip of an observation cost (equation 5)."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.costing.samples import Samples
from cosim.energy.battery import discharge
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation, TruckTrace


class _Battery(NamedTuple):
    electricity_kwh: float = 0.0
    charged_kwh: float = 0.0
    charge_s: float = 0.0
    queue_s: float = 0.0
    min_soc: float = np.nan
    final_soc: float = np.nan


def cost_trips(samples: Samples) -> pd.DataFrame:
    """A row for each planned truck, arrived or not."""
    problem, observation = samples.problem, samples.observation
    driven_m = samples.by_truck(samples.length_m)
    rows = []
    for truck, trace in enumerate(observation.trucks):
        truck_type = TRUCK_TYPES.index(trace.departure.option.truck_type)
        used = samples.energy[truck_type, samples.of(truck)]
        rows.append(_cost_trip(problem, observation, trace, used, driven_m[truck]))
    return pd.DataFrame(rows)


def _cost_trip(
    problem: Problem, observation: Observation, trace: TruckTrace, used: Floats, driven_m: float
) -> dict[str, Any]:
    option, planned_s = trace.departure
    pair = problem.scenario.pairs[option.pair]
    skipped_m, skipped_s, skipped_energy = _skipped(problem, observation.fidelity, trace, driven_m)
    used = np.append(used, skipped_energy)
    is_electric = option.truck_type == "electric"
    battery = _follow_battery(problem, trace, used) if is_electric else _Battery()
    fuel_l = 0.0 if is_electric else float(used.sum())
    # Counted from the planned departure, so that waiting to enter the network is paid for.
    time_s = (observation.end_s if trace.arrived_s is None else trace.arrived_s) - planned_s
    time_s += skipped_s - sum(visit.queue_s + visit.charge_s for visit in trace.visits)
    return {
        "seed": observation.seed,
        "truck": trace.truck,
        "type": option.truck_type,
        "origin": pair.origin,
        "destination": pair.destination,
        "planned_depart_s": float(planned_s),
        "depart_s": np.nan if trace.entered_s is None else trace.entered_s,
        "arrive_s": np.nan if trace.arrived_s is None else trace.arrived_s,
        "time_s": time_s,
        "distance_m": driven_m + skipped_m,
        "fuel_l": fuel_l,
        **battery._asdict(),
        "teleports": trace.teleports,
        "late_usd": (late_usd := problem.late_usd(option.pair, planned_s)),
        "cost_usd": problem.energy_price_usd(option.truck_type) * (fuel_l + battery.electricity_kwh)
        + problem.time_usd_per_s * (time_s + battery.charge_s + battery.queue_s)
        + late_usd,
    }


def _skipped(
    problem: Problem, fidelity: str, trace: TruckTrace, driven_m: float
) -> tuple[float, float, float]:
    """Distance, time and energy of what a teleported or unfinished truck did not drive.

    They are negative where a truck drove past a node's position, as meso makes it do.
    """
    option, moves = trace.driven, problem.movements
    steady = problem.steady_energy[TRUCK_TYPES.index(option.truck_type)]
    figures = (moves.length_m, moves.free_time_s, steady)
    undriven = np.array([problem.on_undriven(option, x) for x in figures], dtype=float)
    skipped = np.zeros(3) if fidelity == "micro" else -undriven
    if trace.arrived_s is None or trace.teleports:
        whole = np.array([x[moves.along(option)].sum() for x in figures]) - undriven - skipped
        skipped += whole * max(1 - driven_m / whole[0], 0.0)
    length_m, time_s, energy = skipped.tolist()
    return length_m, time_s, energy


def charge_levels_kwh(
    problem: Problem, trace: TruckTrace, used_kwh: Floats
) -> tuple[Floats, Floats]:
    """The charge after each sample, and what was taken after each leg.

    Under `per-segment` a truck takes back what it used at each node, its destination too.
    """
    charging = problem.settings.charging
    held_kwh = initial_kwh = charging.initial_soc * charging.battery_kwh
    if per_segment := charging.policy == "per-segment":
        passed = list(problem.service.nodes_passed(trace.path))
        ends = list(np.searchsorted(trace.place, passed, side="right"))
    else:
        ends = [parked.start for parked in trace.visit_samples]
    at_plugs_kwh = iter(visit.charged_kwh for visit in trace.visits)
    levels_kwh, taken_kwh = [np.zeros(0)], []
    for leg_kwh in np.split(used_kwh, ends):
        if leg_kwh.size:
            levels_kwh.append(discharge(leg_kwh, held_kwh, charging.battery_kwh)[0])
            held_kwh = levels_kwh[-1][-1]
        offered_kwh = initial_kwh - held_kwh if per_segment else next(at_plugs_kwh, 0.0)
        taken_kwh.append(min(max(offered_kwh, 0.0), charging.battery_kwh - held_kwh))
        held_kwh += taken_kwh[-1]
    return np.concatenate(levels_kwh), np.array(taken_kwh)


def _follow_battery(problem: Problem, trace: TruckTrace, used_kwh: Floats) -> _Battery:
    charging = problem.settings.charging
    levels_kwh, taken_kwh = charge_levels_kwh(problem, trace, used_kwh)
    final_kwh, charged_kwh = levels_kwh[-1] + taken_kwh[-1], taken_kwh.sum()
    is_billed = charging.policy == "per-segment"
    return _Battery(
        electricity_kwh=charging.initial_soc * charging.battery_kwh + charged_kwh - final_kwh,
        charged_kwh=charged_kwh,
        charge_s=is_billed * charged_kwh * charging.seconds_per_kwh
        + sum(visit.charge_s for visit in trace.visits),
        queue_s=float(sum(visit.queue_s for visit in trace.visits)),
        min_soc=min(levels_kwh.min() / charging.battery_kwh, charging.initial_soc),
        final_soc=final_kwh / charging.battery_kwh,
    )
