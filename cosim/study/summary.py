"""The figures of summary.json."""

from collections.abc import Sequence
from statistics import fmean
from typing import Any

from cosim.energy.consumption import CO2_G_PER_L
from cosim.optimize.loop import Search
from cosim.optimize.outcome import Outcome
from cosim.scenario.settings import FORMAT_VERSION
from cosim.study.statistics import ci95_half_width


def summarize(
    method: str, search: Search, outcomes: Sequence[Outcome], cautions: list[str]
) -> dict[str, Any]:
    """Totals are means over the scoring seeds, and counts are those of the worst one."""
    problem = outcomes[0].problem

    def mean_total(column: str) -> float:
        return fmean(outcome.trips[column].sum() for outcome in outcomes)

    counts = [outcome.counts for outcome in outcomes]
    backgrounds = [outcome.observation.background for outcome in outcomes]
    charging_usd = problem.time_usd_per_s * (mean_total("charge_s") + mean_total("queue_s"))
    summary = {
        "format_version": FORMAT_VERSION,
        "scenario": problem.scenario.name,
        "method": method,
        "valid": all(outcome.valid for outcome in outcomes),
        "faults": [f"Seed {x.observation.seed}: {fault}" for x in outcomes for fault in x.faults],
        "warnings": cautions,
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
            "diesel": problem.energy_price_usd("diesel") * mean_total("fuel_l"),
            "electricity": problem.energy_price_usd("electric") * mean_total("electricity_kwh"),
        },
        "truck_hours": mean_total("time_s") / 3600,
        "distance_km": mean_total("distance_m") / 1000,
        "fuel_l": mean_total("fuel_l"),
        "electricity_kwh": mean_total("electricity_kwh"),
        "emissions_g": {"CO2": CO2_G_PER_L * mean_total("fuel_l")},
        "background": {
            "entered": min(count.entered for count in backgrounds),
            "entered_share": min(count.entered_share for count in backgrounds),
            "waiting": max(count.waiting for count in backgrounds),
            "teleports": max(count.teleports for count in backgrounds),
        },
        "simulations": {"search": len(search.history), "score": len(outcomes)},
        "stop_reason": search.stop_reason,
        "seeds": {
            "search": sorted({row.seed for row in search.history}),
            "score": [outcome.observation.seed for outcome in outcomes],
        },
    }
    return _rounded(summary)


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    return round(float(value), 6) if isinstance(value, float) else value
