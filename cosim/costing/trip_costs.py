"""What each trip of an observation cost (equation 5)."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.leg_costs import as_leg
from cosim.costing.problem import Problem
from cosim.costing.samples import Samples
from cosim.energy.battery import discharge
from cosim.energy.consumption import idle_per_s
from cosim.scenario.truck_types import TruckType
from cosim.simulation.observation import TruckTrace, draws_of


class _Battery(NamedTuple):
    electricity_kwh: float = 0.0
    charged_kwh: float = 0.0
    charge_s: float = 0.0
    queue_s: float = 0.0
    min_soc: float = np.nan
    final_soc: float = np.nan


def cost_trips(samples: Samples) -> pd.DataFrame:
    """A row for each planned truck, arrived or not."""
    rows: list[dict[str, Any]] = []
    for number, driven_m in enumerate(samples.by_truck(samples.length_m)):
        trace, truck = samples.observation.trucks[number], samples.loaded[number].truck
        soc = rows[-1]["final_soc"] if trace.departure.option.follows_a_leg else truck.initial_soc
        row = _cost_trip(samples, number, driven_m, soc)
        rows.append(as_leg(samples, number, row, soc) if trace.departure.option.tour else row)
    return pd.DataFrame(rows)


def _cost_trip(samples: Samples, number: int, driven_m: float, soc: float) -> dict[str, Any]:
    problem, observation = samples.problem, samples.observation
    trace, at_gate = observation.trucks[number], samples.gates.by_truck[number]
    option, planned_s = trace.departure
    pair, truck = problem.scenario.pairs[option.pair], problem.loaded(option).truck
    skipped_m, skipped_s, skipped_energy = _skipped(problem, observation.fidelity, trace, driven_m)
    idled = at_gate.idle_s and at_gate.idle_s * idle_per_s(truck)
    used = np.append(samples.energy_of(number), skipped_energy + idled)
    battery, surcharge_usd = _Battery(), 0.0
    if truck.has_battery:
        battery, surcharge_usd = _follow_battery(problem, truck, trace, used, soc)
    fuel_l = 0.0 if truck.has_battery else float(used.sum())
    end_s = (observation.end_s if trace.arrived_s is None else trace.arrived_s) + skipped_s
    # Counted from the planned departure, so that waiting to enter the network is paid for.
    time_s = end_s - planned_s - sum(visit.queue_s + visit.charge_s for visit in trace.visits)
    stood_s = battery.charge_s + battery.queue_s + at_gate.idle_s + at_gate.dwell_s
    overdue_s = 0.0
    if pair.arrive_by_s is not None:
        overdue_s = max(
            (end_s if trace.arrived_s is None else trace.arrived_s) - pair.arrive_by_s, 0.0
        )
    late_usd = problem.late_usd(option.pair, planned_s) + problem.overdue_usd_per_s * overdue_s
    energy_usd = truck.price_usd * (fuel_l + battery.electricity_kwh) + surcharge_usd
    return {
        "seed": observation.seed,
        "truck": trace.owner,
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
        "late_usd": late_usd,
        "cost_usd": energy_usd + problem.time_usd_per_s * (time_s + stood_s) + late_usd,
        "energy_usd": energy_usd,
        **at_gate._asdict(),
        "arrive_by_s": np.nan if pair.arrive_by_s is None else float(pair.arrive_by_s),
        "overdue_s": overdue_s,
    }


def _skipped(
    problem: Problem, fidelity: str, trace: TruckTrace, driven_m: float
) -> tuple[float, float, float]:
    """Distance, time and energy of what a teleported or unfinished truck did not drive.

    They are negative where a truck drove past a node's position, as meso makes it do.
    """
    option, moves = trace.driven, problem.movements
    loaded = problem.loaded(option)
    is_whole = trace.arrived_s is not None and not trace.teleports
    if is_whole and fidelity == "micro":
        return 0.0, 0.0, 0.0
    figures = (moves.length_m, problem.own_time_s[loaded.row], loaded.of(problem.steady_energy))
    undriven = np.array([problem.on_undriven(option, x) for x in figures], dtype=float)
    skipped = np.zeros(3) if fidelity == "micro" else -undriven
    if not is_whole:
        whole = np.array([x[moves.along(option)].sum() for x in figures]) - undriven - skipped
        skipped += whole * max(1 - driven_m / whole[0], 0.0)
    length_m, time_s, energy = skipped.tolist()
    return length_m, time_s, energy


def charge_levels_kwh(
    problem: Problem, trace: TruckTrace, used_kwh: Floats, initial_soc: float
) -> tuple[Floats, Floats]:
    """The charge after each sample, and what was taken after each leg.

    Under `per-segment` a truck takes back what it used at each node, its destination too.
    """
    truck = problem.loaded(trace.departure.option).truck
    held_kwh = initial_kwh = min(initial_soc, 1.0) * truck.battery_kwh
    if per_segment := problem.settings.charging.policy == "per-segment":
        ends = _segment_ends(problem, trace)
    else:
        ends = [parked.start for parked in trace.visit_samples]
    at_plugs_kwh = iter(visit.charged_kwh for visit in trace.charges)
    levels_kwh, taken_kwh = [np.zeros(0)], []
    for leg_kwh in np.split(used_kwh, ends):
        if leg_kwh.size:
            levels_kwh.append(discharge(leg_kwh, held_kwh, truck.battery_kwh))
            held_kwh = levels_kwh[-1][-1]
        offered_kwh = initial_kwh - held_kwh if per_segment else next(at_plugs_kwh, 0.0)
        taken_kwh.append(min(max(offered_kwh, 0.0), truck.battery_kwh - held_kwh))
        held_kwh += taken_kwh[-1]
    return np.concatenate(levels_kwh), np.array(taken_kwh)


def _follow_battery(
    problem: Problem, truck: TruckType, trace: TruckTrace, used_kwh: Floats, soc: float
) -> tuple[_Battery, float]:
    """With what the tariff adds to its least price."""
    levels_kwh, taken_kwh = charge_levels_kwh(problem, trace, used_kwh, soc)
    final_kwh, charged_kwh = levels_kwh[-1] + taken_kwh[-1], taken_kwh.sum()
    is_billed = problem.settings.charging.policy == "per-segment"
    battery = _Battery(
        electricity_kwh=soc * truck.battery_kwh + charged_kwh - final_kwh,
        charged_kwh=charged_kwh,
        charge_s=is_billed * charged_kwh * truck.seconds_per_kwh
        + sum(visit.charge_s for visit in trace.visits),
        queue_s=float(sum(visit.queue_s for visit in trace.visits)),
        min_soc=min(levels_kwh.min() / truck.battery_kwh, soc),
        final_soc=final_kwh / truck.battery_kwh,
    )
    if not (truck.pays_tariff and (tariff := problem.scenario.tariff)):
        return battery, 0.0
    begin_s, duration_s, kwh = _charges_on_duty(problem, truck, trace, taken_kwh)
    surcharge_usd = tariff.surcharge_usd_per_kwh(begin_s, duration_s) @ kwh
    return battery, float(surcharge_usd) / truck.charger_efficiency


def _charges_on_duty(
    problem: Problem, truck: TruckType, trace: TruckTrace, taken_kwh: Floats
) -> tuple[Floats, Floats, Floats]:
    """Spans of steady power: when each begins, its length, and its kWh."""
    if problem.settings.charging.policy != "per-segment":
        begin_s, duration_s, kw = draws_of(trace.charges)
        return begin_s, duration_s, kw * duration_s / 3600
    clock_s = (trace.entered_s or trace.departure.time_s) + np.cumsum([0, *trace.duration_s])
    return (
        clock_s[[*_segment_ends(problem, trace), -1]],
        taken_kwh * truck.seconds_per_kwh,
        taken_kwh,
    )


def _segment_ends(problem: Problem, trace: TruckTrace) -> list[int]:
    passed = list(problem.service.nodes_passed(trace.path))
    return np.searchsorted(trace.place, passed, side="right").tolist()
