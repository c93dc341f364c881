"""A study's folder: study.json, results.csv, report.html, study.log and runs/."""

import json
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.errors import InputError
from cosim.paths import user_path
from cosim.results.disk import holds, replacing, write_whole
from cosim.results.folders import REPORT, FolderLayout, read_csv, write_csv
from cosim.results.pooling import ASSUMED, has_replications, pool_seeds
from cosim.results.result import RUN_FOLDER
from cosim.scenario.settings import FORMAT_VERSION

RESULTS, LOG, RUNS = "results.csv", "study.log", "runs"
EARLIER_RESULTS, TIMES = "results.earlier.csv", "times.json"
POOLED_RESULTS = "results.pooled.csv"
STUDY_FOLDER = FolderLayout("study", (), "study.json")
FINISHED = ("done", "invalid")

_TEXT_COLUMNS = ("scenario", "method", "status", "error", "run")
_FIGURES = (
    *("valid", "total_cost_usd", "total_cost_ci95_usd", "total_cost_excl_charging_usd"),
    *("truck_hours", "charge_hours", "queue_hours", "distance_km", "fuel_l", "electricity_kwh"),
    *("grid_kwh", "stop_reason"),
)
_PARTS = {
    "cost_parts_usd": ("driving_time", "charging_time", "diesel", "electricity", "lateness"),
    "emissions_g": ("CO2", "HC", "CO", "NOx", "PM2.5"),
    "trucks": ("planned", "arrived", "teleported", "stranded"),
    "simulations": ("search", "score"),
}
_PART_COLUMNS = {f"{name}.{part}": (name, part) for name in _PARTS for part in _PARTS[name]}
# A run of the first release lacks these.
_LATER_COLUMNS = (
    *("cost_parts_usd.gate_time", "gate_wait_hours", "overdue_trucks"),
    "demand_charge_usd_per_month",
    *("cost_parts_usd.waiting", "cost_parts_usd.overtime", "cost_parts_usd.fixed"),
    *("tours.trucks", "tours.empty_km", "tours.overtime_hours"),
)
_BY_TYPE = "by_type"
_TYPE_FIGURES = ("trucks", "total_cost_usd", "energy_cost_usd", "fuel_l", "electricity_kwh")
_OUTCOME_COLUMNS = ("status", *_FIGURES, *_PART_COLUMNS, "wall_s", "cpu_s", "run", "error")
_OUTCOME_COLUMNS += (*_LATER_COLUMNS, ASSUMED)


@dataclass(frozen=True, eq=False)
class Study:
    """`varied` names the columns of `results` that tell its points apart."""

    name: str
    varied: list[str]
    results: pd.DataFrame


def open_study(folder: str | Path) -> Study:
    """Read a study's folder that this or an earlier release wrote, finished or not."""
    folder = user_path(folder)
    index = STUDY_FOLDER.read_index(folder)
    remedy = "Give the `cosim study` command again: finished runs are kept."
    if not (folder / RESULTS).is_file():
        raise InputError(f"It lacks {RESULTS}.", file=folder, remedy=remedy)
    results = read_csv(folder / RESULTS)
    if missing := [name for name in _TEXT_COLUMNS if name not in results]:
        raise InputError(f"It lacks {', '.join(missing)}.", file=folder / RESULTS, remedy=remedy)
    for name in _TEXT_COLUMNS:
        results[name] = results[name].astype(object).fillna("").astype(str)
    varied = [name for name in index.get("varied", []) if name in results]
    return Study(index.get("name", folder.name), varied, results)


def check_study_folder(folder: Path) -> None:
    """Refuse a newer format, a place that cannot be written, and files that are the user's."""
    if STUDY_FOLDER.is_in(folder):
        STUDY_FOLDER.read_index(folder)
        STUDY_FOLDER.check(folder, overwrite=True)
    else:
        ours = (RESULTS, EARLIER_RESULTS, POOLED_RESULTS, REPORT, LOG, RUNS)
        FolderLayout("study", ours, STUDY_FOLDER.index).check(folder, overwrite=False)


def write_index(folder: Path, name: str, varied: list[str]) -> None:
    index = {"format_version": FORMAT_VERSION, "name": name, "varied": varied}
    content = f"{json.dumps(index, indent=2)}\n".encode()
    if not holds(folder / STUDY_FOLDER.index, content):
        write_whole(folder / STUDY_FOLDER.index, content)


def write_results(folder: Path, rows: list[dict[str, Any]]) -> None:
    """The columns are the same however few points are done. An unchanged table keeps its date."""
    by_type = dict.fromkeys(x for row in rows for x in row if x.startswith(f"{_BY_TYPE}."))
    own = (name for name in rows[0] if name not in (*_OUTCOME_COLUMNS, *by_type))
    # As objects, or a gap would turn 4 trucks into 4.0.
    table = pd.DataFrame(rows, columns=[*own, *_OUTCOME_COLUMNS, *by_type], dtype=object)
    _write_table(table, folder / RESULTS)
    if has_replications(table):
        _write_table(pool_seeds(table).round(6), folder / POOLED_RESULTS)
    else:
        (folder / POOLED_RESULTS).unlink(missing_ok=True)


def _write_table(table: pd.DataFrame, path: Path) -> None:
    with replacing(path) as draft:
        write_csv(table, draft)
        if holds(path, draft.read_bytes()):
            shutil.copystat(path, draft)


def type_columns(types: Iterable[str]) -> dict[str, tuple[str, str]]:
    """The type and the figure of each column."""
    return {f"{_BY_TYPE}.{name}.{x}": (name, x) for name in types for x in _TYPE_FIGURES}


def keep_earlier_results(folder: Path, runs: set[str]) -> int:
    """Copy the table if it has finished rows that the next will lack, and count those."""
    try:
        earlier = open_study(folder).results
    except InputError:
        return 0
    dropped = int((earlier["status"].isin(FINISHED) & ~earlier["run"].isin(runs)).sum())
    if dropped:
        write_whole(folder / EARLIER_RESULTS, (folder / RESULTS).read_bytes())
    return dropped


def finished_cells(folder: Path, key: str) -> dict[str, Any]:
    """A finished run's part of its row. A run that is damaged raises `InputError`."""
    run = folder / RUNS / key
    summary = RUN_FOLDER.read_index(run)
    try:
        times = json.loads((run / TIMES).read_bytes())
        by_type = summary.get(_BY_TYPE, {})
        cells = {
            **{column: by_type[name][x] for column, (name, x) in type_columns(by_type).items()},
            "status": "done" if summary["valid"] else "invalid",
            **{name: summary[name] for name in _FIGURES},
            **{column: summary[name][part] for column, (name, part) in _PART_COLUMNS.items()},
            **{column: _later_figure(summary, column) for column in _LATER_COLUMNS},
            ASSUMED: summary.get(ASSUMED, False),
            **{name: times[name] for name in ("wall_s", "cpu_s")},
        }
        return cells | {"run": f"{RUNS}/{key}", "error": " ".join(summary["faults"][:1])}
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError("Its summary is damaged.", file=run) from None


def _later_figure(summary: dict[str, Any], column: str) -> float:
    section, _, name = column.rpartition(".")
    return ((summary.get(section) or {}) if section else summary).get(name, 0.0)
