"""The page of a study."""

import json
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pandas as pd

from cosim.report.layout import Chart, Link, Page, Section, Table
from cosim.report.study_plots import FIGURES, is_number, plot_study, valid_points
from cosim.report.wording import amount, counted, setting_text
from cosim.study.folders import REPORT
from cosim.study.result import RUN_FOLDER

_MOST_LISTED = 5
_MOST_UNFOLDED = 30
_COLUMNS = {
    "truck_hours": "Driving, h",
    "fuel_l": "Diesel, L",
    "electricity_kwh": "Electricity, kWh",
}

_Row = dict[str, Any]


def study_page(results: pd.DataFrame, varied: list[str], name: str, folder: Path) -> str:
    """`results` is results.csv, `varied` its settings that differ, and `folder` holds its runs."""
    varied = [x for x in varied if results[x].nunique(dropna=False) > 1]
    rows = results.to_dict("records")
    summaries = [x for row in rows if (x := _summary(folder, row))]
    statuses = results["status"].value_counts()
    return Page(
        kind="study",
        name=name,
        answer=_answer(valid_points(results), len(results)),
        detail=_detail(valid_points(results), varied),
        faults=_faults(rows, varied),
        warnings=_warnings(int(statuses.get("pending", 0)), summaries),
        figures={"Points": f"{len(rows):,}"}
        | {x.capitalize(): f"{n:,}" for x, n in statuses.items()},
        sections=[
            *_plots(results, varied),
            Section("Every point", tables=[_points(rows, varied, folder)]),
            Section("How it was made", facts=_facts(results, varied, summaries)),
        ],
    ).html()


def _answer(points: pd.DataFrame, planned: int) -> str:
    if points.empty:
        return "No point of this study has a valid result."
    costs_usd = points["total_cost_usd"]
    low, high = (_cost(points.loc[x]) for x in (costs_usd.idxmin(), costs_usd.idxmax()))
    if len(points) == 1:
        return f"The only {'valid ' * (planned > 1)}point costs {low}."
    over = f"{len(points):,}" + (f" valid of {planned:,}" if len(points) < planned else "")
    return f"Over {over} points, total cost runs from {low} to {high}."


def _detail(points: pd.DataFrame, varied: list[str]) -> str:
    if points.empty:
        return "The table gives each one's status."
    costs_usd, ends = points["total_cost_usd"], ""
    if costs_usd.nunique() > 1:
        low, high = (
            _label(points.loc[x], varied) for x in (costs_usd.idxmin(), costs_usd.idxmax())
        )
        ends = f"It is lowest at {low}, and highest at {high}. "
    if points["total_cost_ci95_usd"].isna().all():
        return f"{ends}Each point was scored on one seed, so there are no error bars."
    return f"{ends}± is the 95% confidence interval of the mean over a point's scoring seeds."


def _faults(rows: list[_Row], varied: list[str]) -> list[str]:
    faults = [
        f"{_label(row, varied)}: {row['status']}. {row.get('error', '')}"
        for row in rows
        if row["status"] not in ("done", "pending")
    ]
    return _first_few(faults, "The error column of results.csv has the rest.")


def _warnings(pending: int, summaries: list[dict[str, Any]]) -> list[str]:
    counts = pd.Series([x for summary in summaries for x in summary["warnings"]]).value_counts()
    warnings = [f"{counted(pending, 'point')} had not run when this was written."] * bool(pending)
    warnings += [f"{text} ({counted(count, 'run')})" for text, count in counts.items()]
    return _first_few(warnings, "Each run's summary.json has its own.")


def _first_few(lines: list[str], where: str) -> list[str]:
    more = len(lines) - _MOST_LISTED
    return [*lines[:_MOST_LISTED], f"And {more:,} more. {where}"] if more > 1 else lines


def _plots(results: pd.DataFrame, varied: list[str]) -> list[Section]:
    points = valid_points(results)
    if points.empty or not varied:
        return []
    # The axis goes to a number with many values, and the colour to the method if it can.
    order = sorted(
        varied, key=lambda x: (x == "method", not is_number(results[x]), -results[x].nunique())
    )

    def chart(x: str, y: str) -> Chart:
        by = [name for name in reversed(order) if name != x]
        caption = "Bars are 95% intervals, and may be smaller than the marks. " * (
            y == "total_cost_usd" and bool(points["total_cost_ci95_usd"].notna().any())
        )
        if len(by) > 1:
            caption += f"Each colour repeats for every {' and '.join(by[1:])}."
        title = f"{FIGURES[y].partition(' (')[0]} by {x}"
        return Chart(title, caption, partial(plot_study, results, x, y, by))

    costs = [chart(x, "total_cost_usd") for x in order if x != "method" or len(order) == 1]
    _, without_charging, *others = FIGURES
    if without_charging in points and not points[without_charging].equals(points["total_cost_usd"]):
        costs.append(chart(order[0], without_charging))
    amounts = [chart(order[0], y) for y in others if y in points and points[y].fillna(0).any()]
    sections = [Section("Cost", costs), Section("Time, energy and emissions", amounts)]
    return [section for section in sections if section.charts]


def _points(rows: list[_Row], varied: list[str], folder: Path) -> Table:
    cells = []
    for row in rows:
        run: str | Link = row["run"] if isinstance(row["run"], str) else ""
        if run and (folder / f"{run}/{REPORT}").exists():
            run = Link(str(run), quote(f"./{run}/{REPORT}"))
        figures = [""] * (1 + len(_COLUMNS))
        if row["status"] == "done":
            figures = [_cost(row), *(amount(row.get(name)) for name in _COLUMNS)]
        cells.append((*(setting_text(row[x]) for x in varied), row["status"], *figures, run))
    numeric = ("Total cost", *_COLUMNS.values())
    caption = "For the page of one run, give its folder to the command cosim report."
    headings = (*varied, "Status", *numeric, "Folder")
    return Table("From results.csv", headings, cells, numeric, caption, len(rows) > _MOST_UNFOLDED)


def _facts(results: pd.DataFrame, varied: list[str], summaries: list[_Row]) -> dict[str, str]:
    named = [x for x in dict.fromkeys(["scenario", "method", *varied]) if x in results]
    facts = {x: ", ".join(map(setting_text, results[x].unique())) for x in named}
    if summaries:
        seeds = dict.fromkeys(str(seed) for x in summaries for seed in x["seeds"]["score"])
        facts["Scored in"] = " and ".join(sorted({x["fidelity"]["score"] for x in summaries}))
        facts["Scoring seeds"] = ", ".join(list(seeds)[:20]) + ", …" * (len(seeds) > 20)
        versions = dict.fromkeys(pair for x in summaries for pair in x["versions"].items())
        facts["Software"] = ", ".join(f"{name}\xa0{version}" for name, version in versions)
    return facts


def _summary(folder: Path, row: _Row) -> dict[str, Any] | None:
    """The table alone makes a page, so that runs may be deleted to save space."""
    try:
        return json.loads((folder / f"{row['run']}/{RUN_FOLDER.index}".lstrip("/")).read_bytes())
    except (OSError, ValueError):
        return None


def _cost(row: Any) -> str:
    return amount(row["total_cost_usd"], row["total_cost_ci95_usd"], "$")


def _label(row: Any, varied: list[str]) -> str:
    return " and ".join(f"{x}\xa0=\xa0{setting_text(row[x])}" for x in varied) or "The point"
