"""The page of a study."""

import json
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pandas as pd
from matplotlib.figure import Figure

from cosim.report.drawing import INK
from cosim.report.layout import Chart, Link, Page, Section, Table
from cosim.report.pairing import reference_method, with_differences
from cosim.report.study_plots import (
    FIGURES,
    is_keyed,
    is_number,
    plot_study,
    valid_points,
)
from cosim.report.wording import amounts, counted, setting_text
from cosim.results.folders import REPORT
from cosim.results.pooling import ASSUMED, ERROR_BARS, LEFT_OUT, POOLED, SEED, pool_seeds
from cosim.results.result import RUN_FOLDER
from cosim.results.statistics import no_seed_matters

_MOST_LISTED = 5
_MOST_UNFOLDED = 30
_COLUMNS = {
    "truck_hours": "Driving, h",
    "fuel_l": "Fuel, L",
    "electricity_kwh": "Electricity, kWh",
}

_Row = dict[str, Any]


def study_page(results: pd.DataFrame, varied: list[str], name: str, folder: Path) -> str:
    """`results` is results.csv, `varied` its settings that differ, and `folder` holds its runs."""
    varied = [x for x in varied if results[x].nunique(dropna=False) > 1]
    if "method" in varied:
        results = with_differences(results, varied, folder)
    rows = results.to_dict("records")
    summaries = [x for row in rows if (x := _summary(folder, row))]
    statuses = results["status"].value_counts()
    pooled, settings = results, [x for x in varied if x != SEED]
    tables = [_points(results, varied, folder)]
    if SEED in varied:
        pooled = pool_seeds(results)
        tables.insert(0, _points(pooled, settings, folder))
    return Page(
        kind="study",
        name=name,
        answer=_answer(valid_points(pooled), len(pooled)),
        detail=_detail(valid_points(pooled), settings) + _assumed(valid_points(results)),
        faults=_faults(rows, varied),
        warnings=_left_out(pooled) + _warnings(int(statuses.get("pending", 0)), summaries),
        figures={"Points": f"{len(rows):,}"}
        | {x.capitalize(): f"{n:,}" for x, n in statuses.items()},
        sections=[
            *_plots(pooled, settings),
            Section("Every point", tables=tables),
            Section("How it was made", facts=_facts(results, varied, summaries)),
        ],
    ).html()


def _answer(points: pd.DataFrame, planned: int) -> str:
    if points.empty:
        return "No point of this study has a valid result."
    ends = points.loc[[points["total_cost_usd"].idxmin(), points["total_cost_usd"].idxmax()]]
    low, high = _costs(ends)
    if POOLED in points and planned == 1:
        return f"Over {counted(int(points[POOLED].iloc[0]), 'seed')}, the mean total cost is {low}."
    if len(points) == 1:
        return f"The only {'valid ' * (planned > 1)}point costs {low}."
    over = f"{len(points):,}" + (f" valid of {planned:,}" if len(points) < planned else "")
    over += " points with their seeds pooled" if POOLED in points else " points"
    if low == high:
        return f"Over {over}, total cost is always {low}."
    return f"Over {over}, total cost runs from {low} to {high}."


def _detail(points: pd.DataFrame, varied: list[str]) -> str:
    if points.empty:
        return "The table gives each one's status."
    costs_usd, ends = points["total_cost_usd"], ""
    if costs_usd.nunique() > 1:
        low, high = (
            _label(points.loc[x], varied) for x in (costs_usd.idxmin(), costs_usd.idxmax())
        )
        ends = f"It is lowest at {low}. It is highest at {high}. "
    if POOLED in points and points[POOLED].max() > 1:
        alone = " A point with one seed has that of its scoring." * bool(points[POOLED].min() == 1)
        return f"{ends}± is the 95% confidence interval of the mean over {SEED}.{alone}"
    if points["total_cost_ci95_usd"].isna().all():
        return f"{ends}Each point was scored on one seed, so there are no error bars."
    return f"{ends}± is the 95% confidence interval of the mean over a point's scoring seeds."


def _verdicts(results: pd.DataFrame) -> list[str]:
    if not _is_paired(results) or (pairs := results.dropna(subset="difference_ci95_pct")).empty:
        return []
    gaps, bars = pairs["difference_pct"], pairs["difference_ci95_pct"]
    cheaper, dearer, level = (
        f"{x.sum():,}" if x.any() else "none"
        for x in (gaps > bars, gaps < -bars, abs(gaps) <= bars)
    )
    unmoved = (bars.map(no_seed_matters) & (abs(gaps) > bars)).sum()
    untested = f" No seed moves {unmoved:,} of those gaps, so chance is untested there."
    return [
        f"In {counted(len(pairs), 'comparison')} with another method at the same settings, "
        f"{reference_method(results)} is cheaper in {cheaper}, dearer in {dearer} and not "
        f"measurably different in {level}.{untested if unmoved else ''}"
    ]


def _is_paired(results: pd.DataFrame) -> bool:
    return "difference_pct" in results and bool(results["difference_pct"].notna().any())


def _faults(rows: list[_Row], varied: list[str]) -> list[str]:
    faults = [
        f"{_label(row, varied)}: {row['status']}. {row.get('error', '')}"
        for row in rows
        if row["status"] not in ("done", "pending")
    ]
    return _first_few(faults, "The error column of results.csv has the rest.")


def _assumed(points: pd.DataFrame) -> str:
    """From the table, since the runs' warnings may be deleted, or too many to show."""
    if ASSUMED not in points or not (count := int(points[ASSUMED].eq(True).sum())):
        return ""
    where = f" in {counted(count, 'run')}" * (count < len(points))
    return f" The background traffic is assumed{where}, and rests on no counts."


def _left_out(pooled: pd.DataFrame) -> list[str]:
    if LEFT_OUT not in pooled or not (count := int(valid_points(pooled)[LEFT_OUT].sum())):
        return []
    return [f"The means leave out {counted(count, 'run')} with no valid result, so may be biased."]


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
        has_bars = y in ERROR_BARS and points[ERROR_BARS[y]].notna().any()
        notes = ["Bars are 95% intervals, and may be smaller than the marks."] if has_bars else []
        if len(by) > 1 and not is_keyed(results, by):
            notes.append(f"Each colour repeats for every {' and '.join(by[1:])}.")
        if y == "difference_pct":
            title = f"Cost above {reference_method(results)}"
            caption = " ".join(["Paired seed by seed, at the same settings.", *notes])
            return Chart(title, caption, partial(_plot_differences, results, x, by, title))
        title = FIGURES[y].partition(" (")[0] + f" by {x}" * (y == "total_cost_usd")
        return Chart(title, " ".join(notes), partial(plot_study, results, x, y, by=by))

    costs = [chart(x, "total_cost_usd") for x in order if x != "method" or len(order) == 1]
    if _is_paired(results):
        costs.append(chart(order[0], "difference_pct"))
    _, without_charging, *others = FIGURES
    if without_charging in points and not points[without_charging].equals(points["total_cost_usd"]):
        costs.append(chart(order[0], without_charging))
    rest = [chart(order[0], y) for y in others if y in points and points[y].fillna(0).any()]
    sections = [
        Section("Cost", costs, notes=_verdicts(results)),
        Section("Time, energy and emissions", rest),
    ]
    return [section for section in sections if section.charts]


def _plot_differences(results: pd.DataFrame, x: str, by: list[str], title: str) -> Figure:
    figure = plot_study(results, x, "difference_pct", by=by)
    figure.axes[0].axhline(0, color=INK, linewidth=0.8)
    figure.axes[0].set_ylabel(f"{title} (%)")
    return figure


def _points(results: pd.DataFrame, varied: list[str], folder: Path) -> Table:
    points = valid_points(results)
    columns = {"Total cost": _costs(points)}
    if _is_paired(results):
        gaps = amounts(points["difference_pct"], points["difference_ci95_pct"], "%", signed=True)
        columns[f"Against {reference_method(results)}"] = gaps
    columns |= {heading: amounts(points[name]) for name, heading in _COLUMNS.items()}
    figures = dict(zip(points.index, zip(*columns.values(), strict=True), strict=True))
    rows = [
        (
            *(setting_text(row[x]) for x in varied),
            row["status"],
            *figures.get(index, [""] * len(columns)),
            str(row[POOLED]) if POOLED in row else _run_cell(row["run"], folder),
        )
        for index, row in results.to_dict("index").items()
    ]
    is_long = len(rows) > _MOST_UNFOLDED
    if POOLED in results:
        headings = (*varied, "Status", *columns, "Seeds")
        return Table("With seeds pooled", headings, rows, [*columns, "Seeds"], "", is_long)
    caption = "For the page of one point, give its folder to the command cosim report."
    headings = (*varied, "Status", *columns, "Folder")
    return Table("From results.csv", headings, rows, list(columns), caption, is_long)


def _run_cell(run: str, folder: Path) -> str | Link:
    has_page = run and (folder / run / REPORT).exists()
    return Link(run, quote(f"./{run}/{REPORT}")) if has_page else run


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


def _costs(points: pd.DataFrame) -> list[str]:
    return amounts(points["total_cost_usd"], points["total_cost_ci95_usd"], "$")


def _label(row: Any, varied: list[str]) -> str:
    return ", ".join(f"{x}\xa0=\xa0{setting_text(row[x])}" for x in varied) or "The point"
