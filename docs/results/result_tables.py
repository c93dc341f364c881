"""The committed tables: a row for each run, with its cost on each seed."""

import sys
import tomllib
from pathlib import Path

import numpy as np
import pandas as pd

import cosim
from cosim.results.emissions import POLLUTANTS
from cosim.results.statistics import ci95_half_width, paired_percent
from cosim.results.study_folder import FINISHED, open_study
from cosim.studies.study_file import find_study, read_study_file

HERE = Path(__file__).resolve().parent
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


def finished_runs(folder):
    """The study's name, and each finished point's settings, run folder and CPU time."""
    study = open_study(folder)
    names = study.results.columns[: study.results.columns.get_loc("status")]
    rows = study.results[study.results["status"].isin(FINISHED)].to_dict("records")
    runs = [({x: row[x] for x in names}, folder / row["run"], row["cpu_s"]) for row in rows]
    for point, run, _ in runs:
        if unlike := unrecorded_settings(study.name, point, cosim.load(run).settings):
            sys.exit(f"{run} differs from the study '{study.name}' in {', '.join(unlike)}.")
    if unfinished := len(study.results) - len(runs):
        print(f"{folder}: {unfinished} unfinished or failed points keep any rows that they had.")
    return study.name, runs


def unrecorded_settings(name, point, settings):
    """What `--set` changed that no column shows: such a run would pass for the committed one."""
    path = HERE / f"{name}.toml"
    study = read_study_file(path if path.exists() else find_study(name), {})
    overrides = {x: values[0] for x, values in study.grids[0].items() if x not in study.varied}
    overrides |= {x: value for x, value in point.items() if pd.notna(value)}
    scenario = overrides.pop("scenario")
    del overrides["method"]
    expected = cosim.load(scenario, overrides).settings.model_dump()
    return [
        f"{section}.{key}"
        for section, values in settings.model_dump().items()
        if isinstance(values, dict)
        for key, value in values.items()
        # A run folder names its own copies of the files.
        if isinstance(value, int | float | str) and value != expected[section][key]
    ]


def row_of(point, run, cpu_s=None):
    result = cosim.open_run(run)
    settings = tomllib.loads((run / "scenario.toml").read_text(encoding="utf-8"))
    summary, trips = pd.json_normalize(result.summary).iloc[0], result.trips
    usd_per_s = settings["costs"]["value_of_time_usd_per_h"] / 3600
    trips = trips.assign(
        driving_usd=trips["cost_usd"] - usd_per_s * (trips["charge_s"] + trips["queue_s"]),
        below_reserve=trips["min_soc"] < settings["charging"]["reserve_soc"],
        queued=trips["queue_s"] > 0,
    )
    by_seed = trips.groupby("seed", sort=False).sum(numeric_only=True)
    return {
        **point,
        SCORE: summary["fidelity.score"],
        "status": "done" if result.valid else "invalid",
        **summary[list(_FIGURES)],
        "total_cost_excl_charging_ci95_usd": ci95_half_width(by_seed["driving_usd"]),
        "fuel_ci95_l": ci95_half_width(by_seed["fuel_l"]),
        "trucks.below_reserve": by_seed["below_reserve"].max(),
        "trucks.queued": by_seed["queued"].max(),
        "longest_queue_s": trips["queue_s"].max(),
        "costs_by_seed_usd": " ".join(f"{cost:.2f}" for cost in by_seed["cost_usd"]),
        "cpu_s": cpu_s,
        "fault": " ".join(summary["faults"][:1]),
    }


def merge(name, rows):
    """A row replaces that of the same point and leaves the rest, so a study can run in slices."""
    earlier = [read_table(name)] if (HERE / f"{name}.csv").exists() else []
    table = pd.concat([*earlier, pd.DataFrame(rows)], ignore_index=True)
    point = list(table.columns[: table.columns.get_loc("status")])
    table = table.drop_duplicates(point, keep="last").sort_values(point)
    _with_differences(table, point).round(4).convert_dtypes().to_csv(
        HERE / f"{name}.csv", index=False
    )


def seed_costs_usd(row):
    return np.array(row["costs_by_seed_usd"].split(), dtype=float)


def paired_pct(dearer, cheaper, base):
    """One row's cost less another's, seed by seed, in percent of a third's: mean and half-width."""
    if not all(row["valid"] for row in (dearer, cheaper, base)):
        return None, None
    return paired_percent(seed_costs_usd(dearer), seed_costs_usd(cheaper), base["total_cost_usd"])


def _with_differences(table, point):
    differences = {}
    for _, rows in table.groupby([x for x in point if x != "method"], dropna=False):
        for _, ours in rows[rows["method"] == "cosim"].iterrows():
            others = rows[rows["method"] != "cosim"]
            differences |= {index: paired_pct(x, ours, ours) for index, x in others.iterrows()}
    pairs = np.array([differences.get(x, (None, None)) for x in table.index], dtype=float)
    return table.assign(difference_pct=pairs[:, 0], difference_ci95_pct=pairs[:, 1])
