"""The committed tables: a row for each run, with its cost on each seed."""

import sys

import numpy as np
import pandas as pd
from recipes import HERE, Comparison

import cosim
from cosim.results.comparison import method_folders
from cosim.results.emissions import POLLUTANTS
from cosim.results.statistics import ci95_half_width, paired_percent
from cosim.results.study_folder import FINISHED

SCORE = "simulation.score"
_FIGURES = (
    *("valid", "total_cost_usd", "total_cost_ci95_usd", "total_cost_excl_charging_usd"),
    *("truck_hours", "charge_hours", "queue_hours", "fuel_l", "electricity_kwh"),
    *(f"emissions_g.{name}" for name in ("CO2", *POLLUTANTS)),
    *("trucks.planned", "trucks.arrived", "trucks.teleported", "background.entered_share"),
    *("simulations.search", "stop_reason"),
)


def read_table(name):
    return pd.read_csv(HERE / f"{name}.csv", dtype={"costs_by_seed_usd": str})


def table_of(recipe, folder):
    """Runs the study or the comparison, or resumes it."""
    run = _compared if isinstance(recipe, Comparison) else _studied
    return with_differences(pd.DataFrame(run(recipe, folder))).round(4).convert_dtypes()


def _compared(recipe, folder):
    scenario = cosim.load(recipe.scenario, recipe.settings)
    cosim.compare(scenario, methods=list(recipe.methods), out=folder, overwrite=True)
    for method, run in method_folders(recipe.methods).items():
        yield row_of({"scenario": recipe.scenario, "method": method}, folder / run)


def _studied(file, folder):
    results = cosim.study(file, out=folder)
    if not results["status"].isin(FINISHED).all():
        sys.exit(f"Some points failed. See {folder / 'study.log'}.")
    settings = results.columns[: results.columns.get_loc("status")]
    for row in results.to_dict("records"):
        yield row_of({x: row[x] for x in settings}, folder / row["run"], row["cpu_s"])


def row_of(point, run, cpu_s=None):
    result, settings = cosim.open_run(run), cosim.load(run).settings
    summary, trips = pd.json_normalize(result.summary).iloc[0], result.trips
    usd_per_s = settings.costs.value_of_time_usd_per_h / 3600
    trips = trips.assign(
        driving_usd=trips["cost_usd"] - usd_per_s * (trips["charge_s"] + trips["queue_s"]),
        below_reserve=trips["min_soc"] < settings.charging.reserve_soc,
        gate_wait_h=(trips["gate_wait_s"] + trips["road_wait_s"]) / 3600,
    )
    by_seed = trips.groupby("seed", sort=False).sum(numeric_only=True)
    return {
        **point,
        SCORE: summary["fidelity.score"],
        "status": "done" if result.valid else "invalid",
        **summary[list(_FIGURES)],
        **summary.filter(like="tours."),
        "total_cost_excl_charging_ci95_usd": ci95_half_width(by_seed["driving_usd"]),
        "fuel_ci95_l": ci95_half_width(by_seed["fuel_l"]),
        "gate_wait_h": by_seed["gate_wait_h"].mean(),
        "trips_below_reserve": by_seed["below_reserve"].max(),
        "costs_by_seed_usd": " ".join(f"{cost:.2f}" for cost in by_seed["cost_usd"]),
        "cpu_s": cpu_s,
        "fault": " ".join(summary["faults"][:1]),
    }


def seed_costs_usd(row):
    return np.array(row["costs_by_seed_usd"].split(), dtype=float)


def paired_pct(row, base):
    """One row's cost above another's, seed by seed, in percent: the mean and its half-width."""
    if not (row["valid"] and base["valid"]):
        return None, None
    return paired_percent(seed_costs_usd(row), seed_costs_usd(base))


def with_differences(table):
    """Each method's cost above that of `cosim` at the same settings."""
    settings = table.columns[: table.columns.get_loc("status")].drop("method")
    differences = {}
    for _, rows in table.groupby(list(settings), dropna=False):
        for _, ours in rows[rows["method"] == "cosim"].iterrows():
            others = rows[rows["method"] != "cosim"]
            differences |= {index: paired_pct(x, ours) for index, x in others.iterrows()}
    pairs = np.array([differences.get(x, (None, None)) for x in table.index], dtype=float)
    return table.assign(difference_pct=pairs[:, 0], difference_ci95_pct=pairs[:, 1])
