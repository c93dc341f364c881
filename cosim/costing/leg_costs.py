"""What a leg of a tour costs beyond a single trip: the stay after it, overtime and the truck."""

import math
from typing import Any

from cosim.costing.samples import Samples
from cosim.simulation.observation import Stay


def as_leg(samples: Samples, number: int, trip: dict[str, Any], soc: float) -> dict[str, Any]:
    """The trip's row, with those costs. It set out with the state of charge `soc`."""
    problem, trace = samples.problem, samples.observation.trucks[number]
    option, left_s = trace.departure
    assert option.tour
    pair, crew = problem.scenario.pairs[option.pair], problem.scenario.crews[option.tour.crew]
    truck, done_s = samples.loaded[number].truck, trip["done_s"]
    queue_s, charge_s, wait_s = _after_work_s(trace.stay, done_s)
    missed_s = 0.0 if pair.latest_s is None else max(left_s - pair.latest_s, 0.0)
    overtime_s = done_s - crew.end_s if option.tour.is_last and done_s > crew.end_s else 0.0
    overtime_usd = problem.settings.costs.overtime_usd_per_h * overtime_s / 3600
    fixed_usd = 0.0 if option.follows_a_leg else truck.fixed_usd_per_truck
    missed_usd = problem.overdue_usd_per_s * missed_s
    stood_usd = problem.time_usd_per_s * (queue_s + charge_s + wait_s)
    return trip | {
        "charge_s": trip["charge_s"] + charge_s,
        "queue_s": trip["queue_s"] + queue_s,
        "overdue_s": trip["overdue_s"] + missed_s,
        "late_usd": trip["late_usd"] + missed_usd,
        "cost_usd": trip["cost_usd"] + stood_usd + missed_usd + overtime_usd + fixed_usd,
        "leg": option.tour.leg + 1,
        "loaded": bool(pair.containers),
        "vehicle": trace.truck,
        "initial_soc": soc if truck.has_battery else math.nan,
        "wait_s": wait_s,
        "overtime_s": overtime_s,
        "overtime_usd": overtime_usd,
        "fixed_usd": fixed_usd,
    }


def _after_work_s(stay: Stay | None, done_s: float) -> tuple[float, float, float]:
    """From the end of the work inside to the next leg: for a plug, at it, and for a window."""
    if not stay or stay.left_s is None or math.isnan(done_s):
        return 0.0, 0.0, 0.0
    plugged_s = charged_s = done_s
    if charge := stay.charge:
        plugged_s = max(charge.arrived_s + charge.queue_s, done_s)
        charged_s = max(charge.arrived_s + charge.queue_s + charge.charge_s, done_s)
    return plugged_s - done_s, charged_s - plugged_s, stay.left_s - charged_s
