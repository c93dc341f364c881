"""One row for each station and interval of a day, from records that may repeat or split it."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from cosim.errors import InputError
from cosim.scenario.clock import format_clock

VALUES = ["flow", "speed_mph", "observed_pct"]

_REPEATED = "Repeated rows, counted once"
_CONFLICTING = "Rows that contradict another, of which the better observed or the later is kept"
_CLOCK_CHANGE = "Rows in the hour that the clock change repeats, kept for both of its passes"
_OVERLAPPING = "Stations and days with flows at two lengths of interval, so that totals count twice"
_SUNDAY = 6


def settle_day(
    records: np.ndarray, day: date | None, stations: Sequence[str], files: Sequence[Path]
) -> tuple[pd.DataFrame, Counter[str]]:
    """A day's rows in order of time, and how many were met of each kind that needs a note."""
    key = (records["time_s"].astype(np.int64) << 32) + records["station"]
    order = np.argsort(key, kind="stable")
    columns = ["station", "time_s", "interval_s", *VALUES]
    tally: Counter[str] = Counter()
    if np.diff(key[order]).all() and not records["lane"].any():
        rows = pd.DataFrame({name: records[name][order] for name in columns}, copy=False)
    else:
        rows = pd.DataFrame(records[order])
        rows["second_pass"] = _second_pass(rows, day)
        tally[_CLOCK_CHANGE] = int(rows["second_pass"].sum())
        rows = _add_lanes(_merge(rows, tally, stations, files))[columns]
    if rows["interval_s"].min() != rows["interval_s"].max():
        lengths = rows[rows["flow"].notna()].groupby("station")["interval_s"].nunique()
        tally[_OVERLAPPING] = int((lengths > 1).sum())
    rows["station"] = pd.Categorical.from_codes(rows["station"], stations)
    return rows, +tally


def _second_pass(rows: pd.DataFrame, day: date | None) -> pd.Series:
    """The rows counted after the clocks went back, which bear the same times as earlier ones."""
    # The Sundays of North America, of Europe, and of Australia and New Zealand.
    is_change = (
        day is not None
        and day.weekday() == _SUNDAY
        and ((day.month in (11, 4) and day.day <= 7) or (day.month == 10 and day.day >= 25))
    )
    slot = ["file", "station", "lane", "time_s"]
    if not is_change:
        return pd.Series(False, rows.index)
    again = rows.duplicated(slot) & rows["time_s"].between(3600, 4 * 3600, inclusive="left")
    differs = again & ~rows.duplicated(slot + VALUES)
    # An hour that is the same throughout is a copy.
    is_real = differs.groupby([rows["station"], rows["time_s"] // 3600]).transform("any")
    return is_real & (rows.groupby(slot).cumcount() % 2 == 1)


def _merge(
    rows: pd.DataFrame, tally: Counter[str], stations: Sequence[str], files: Sequence[Path]
) -> pd.DataFrame:
    """Drop repeats, and join a file of flows to one of speeds."""
    slot = ["time_s", "second_pass", "station", "interval_s", "lane"]
    distinct = rows.drop_duplicates([*slot, "flow", "speed_mph"])
    tally[_REPEATED] = len(rows) - len(distinct)
    counted = distinct[distinct["flow"].notna()].drop_duplicates([*slot, "flow"])
    tally[_CONFLICTING] = int(counted.duplicated(slot).sum())
    within_file = counted[counted.duplicated([*slot, "file"])]
    if len(within_file) > max(1, len(counted) / 4):
        first = within_file.iloc[0]
        raise InputError(
            f"Many rows give different flows for the same station and time, such as "
            f"'{stations[first['station']]}' at {format_clock(first['time_s'])}.",
            file=files[first["file"]],
            remedy="Give each direction its own station, and add up vehicle classes. Lanes and "
            "days need a column 'lane' or 'date'.",
        )
    best_last = rows.sort_values("observed_pct", kind="stable", na_position="first")
    return best_last.groupby(slot, as_index=False)[VALUES].last()


def _add_lanes(rows: pd.DataFrame) -> pd.DataFrame:
    if not rows["lane"].any():
        return rows
    weight = rows["flow"].fillna(1.0).where(rows["speed_mph"].notna())
    rows = rows.assign(weight=weight, weighted=weight * rows["speed_mph"])
    slots = rows.groupby(["time_s", "second_pass", "station", "interval_s", rows["lane"] > 0])
    totals = slots.agg(
        flow=("flow", "sum"),
        lanes=("flow", "count"),
        weight=("weight", "sum"),
        weighted=("weighted", "sum"),
        observed_pct=("observed_pct", "mean"),
    ).reset_index()
    lanes = rows[rows["lane"] > 0].groupby("station")["lane"].nunique()
    expected = totals["station"].map(lanes).where(totals["lane"], 1)
    return totals.assign(
        flow=totals["flow"].where(totals["lanes"] == expected),  # a missing lane is not empty
        speed_mph=totals["weighted"] / totals["weight"],
    )
