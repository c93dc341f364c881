"""The figures of summary.json."""

from collections.abc import Sequence
from statistics import fmean
from typing import Any

import pandas as pd

from cosim.costing.outcome import Outcome
from cosim.results.emissions import POLLUTANTS
from cosim.results.statistics import ci95_half_width
from cosim.scenario.truck_types import TruckType

_AFTER_ARRIVAL = ("gate_wait_s", "gate_service_s", "dwell_s")


def totals(
    outcomes: Sequence[Outcome], trips: pd.DataFrame, chargers: pd.DataFrame
) -> dict[str, Any]:
    """Totals are means over the scoring seeds, and counts are those of the worst one."""
    problem = outcomes[0].problem

    def mean_total(column: str) -> float:
        return float(trips[column].sum()) / len(outcomes)

    counts = [outcome.counts for outcome in outcomes]
    backgrounds = [outcome.observation.background for outcome in outcomes]
    charging_usd = problem.time_usd_per_s * (mean_total("charge_s") + mean_total("queue_s"))
    grid_kwh = mean_total("electricity_kwh") / problem.settings.charging.charger_efficiency
    types = problem.scenario.truck_types
    by_type = {name: _of_type(truck, trips, len(outcomes)) for name, truck in types.items()}
    co2_g = [figures["co2_g"] for figures in by_type.values()]

    def energy_usd(*, has_battery: bool) -> float:
        names = (name for name in types if types[name].has_battery == has_battery)
        return sum(by_type[name]["energy_cost_usd"] for name in names)

    of_tours = {}
    if problem.scenario.crews:
        of_tours["waiting"] = problem.time_usd_per_s * mean_total("wait_s")
        of_tours |= {name: mean_total(f"{name}_usd") for name in ("overtime", "fixed")}
    return {
        "trucks": {
            name: (min if name == "arrived" else max)(count[name] for count in counts)
            for name in counts[0]
        },
        "total_cost_usd": mean_total("cost_usd"),
        "total_cost_excl_charging_usd": mean_total("cost_usd") - charging_usd,
        "total_cost_ci95_usd": ci95_half_width([outcome.cost_usd for outcome in outcomes]),
        "cost_parts_usd": {
            "driving_time": problem.time_usd_per_s * mean_total("time_s"),
            "charging_time": charging_usd,
            "diesel": energy_usd(has_battery=False),
            "electricity": energy_usd(has_battery=True),
            "lateness": mean_total("late_usd"),
            "gate_time": problem.time_usd_per_s * sum(map(mean_total, _AFTER_ARRIVAL)),
        }
        | of_tours,
        "truck_hours": mean_total("time_s") / 3600,
        "charge_hours": mean_total("charge_s") / 3600,
        "queue_hours": mean_total("queue_s") / 3600,
        "gate_wait_hours": (mean_total("road_wait_s") + mean_total("gate_wait_s")) / 3600,
        "overdue_trucks": int((trips["overdue_s"] > 0).sum()) / len(outcomes),
        "demand_charge_usd_per_month": float(chargers["demand_charge_usd_per_month"].sum())
        / len(outcomes),
        "distance_km": mean_total("distance_m") / 1000,
        "fuel_l": mean_total("fuel_l"),
        "electricity_kwh": mean_total("electricity_kwh"),
        "grid_kwh": grid_kwh,
        "emissions_g": {"CO2": None if None in co2_g else sum(co2_g)}
        | {
            name: None if trips[column].isna().any() else mean_total(column)
            for name, column in POLLUTANTS.items()
        },
        "by_type": by_type,
        "background": {
            "entered": min(count.entered for count in backgrounds),
            "entered_share": min(count.entered_share for count in backgrounds),
            "waiting": max(count.waiting for count in backgrounds),
            "teleports": max(count.teleports for count in backgrounds),
        },
    }


def hybrid_part(outcomes: Sequence[Outcome]) -> dict[str, Any] | None:
    if not (parts := [x.observation.hybrid for x in outcomes if x.observation.hybrid]):
        return None
    return {
        "edges_share": fmean(part.edges_share for part in parts),
        "traffic_share": fmean(part.traffic_share for part in parts),
        "boundary_queues": sorted({edge for part in parts for edge in part.boundary_queues}),
    }


def _of_type(truck: TruckType, trips: pd.DataFrame, seeds: int) -> dict[str, Any]:
    own = (trips["type"] == truck.name).to_numpy()
    cost_usd, energy_usd, time_s, distance_m, fuel_l, kwh = (
        float(trips[column].to_numpy()[own].sum()) / seeds
        for column in (
            "cost_usd",
            "energy_usd",
            "time_s",
            "distance_m",
            "fuel_l",
            "electricity_kwh",
        )
    )
    used, co2_g_per_unit = fuel_l + kwh, truck.co2_g_per_unit
    return {
        "like": truck.like,
        "trucks": trips["truck"][own].nunique(),
        "total_cost_usd": cost_usd,
        "energy_cost_usd": energy_usd,
        "truck_hours": time_s / 3600,
        "distance_km": distance_m / 1000,
        "fuel_l": fuel_l,
        "electricity_kwh": kwh,
        "co2_g": None if used and co2_g_per_unit is None else used * (co2_g_per_unit or 0.0),
    }


def disagreement(searched: Sequence[Outcome], scored: Sequence[Outcome]) -> dict[str, Any]:
    """How far the search's simulator is from the scoring one, on the same plan."""
    sides = (searched, scored)
    cost_usd, scored_usd = (fmean(x.cost_usd for x in side) for side in sides)
    hours, scored_hours = (fmean(x.trips["time_s"].sum() / 3600 for x in side) for side in sides)
    return {
        "total_cost_usd": cost_usd,
        "truck_hours": hours,
        "cost_ratio": cost_usd / scored_usd if scored_usd else None,
        "truck_hours_ratio": hours / scored_hours,
    }


def rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    return round(float(value), 6) if isinstance(value, float) else value
