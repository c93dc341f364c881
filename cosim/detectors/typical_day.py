"""Several days of counts as one, in the intervals of a simulation."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd
from pandas.tseries.holiday import USFederalHolidayCalendar

from cosim.arrays import Floats
from cosim.errors import InputError
from cosim.scenario.clock import DAY_S
from cosim.units import MPS_PER_MPH

_LEAST_COVERED = 0.5  # of an interval, for a day's counts to stand for all of it
_SATURDAY = 5


@dataclass(frozen=True, eq=False)
class TypicalDay:
    """Means over the days, by station and interval. NaN where no day has a value."""

    flow_vph: Floats
    speed_mps: Floats
    rows: int  # that have a flow and fall in the intervals
    imputed_rows: int  # of those, left out
    span_s: tuple[float, float] | None  # the times of day that all rows with a flow lie between


def choose_days(
    days: Sequence[date | None], dates: Collection[date]
) -> tuple[list[date | None], list[str]]:
    """The chosen dates or else the working days, and notes on the choice."""
    if dates:
        if absent := sorted(set(dates) - set(days)):
            problem = f"There are no counts for {_listed(absent)}."
            raise InputError(problem, remedy=f"Choose from the days in the files: {_listed(days)}.")
        return [day for day in days if day in dates], []
    dated = [day for day in days if day]
    if not dated:
        return list(days), []
    weekdays = [day for day in dated if day.weekday() < _SATURDAY]
    if not weekdays:
        return list(days), [f"The counts hold no weekday, so those of {_listed(days)} are used."]
    holidays = USFederalHolidayCalendar().holidays(weekdays[0], weekdays[-1]).date.tolist()
    working, notes = [day for day in weekdays if day not in holidays], []
    if not working:
        notes.append(
            "The counts hold no weekday but US federal holidays, so those of "
            f"{_listed(weekdays)} are used. A working day's traffic may differ."
        )
    if others := [day for day in dated if day not in (working or weekdays)]:
        kinds = "Weekends and US federal holidays" if working else "Weekends"
        notes.append(f"{kinds} are left out: {_listed(others)}.")
    return [day for day in days if day not in others], notes


def typical_day(
    days: Iterable[pd.DataFrame],
    stations: Sequence[str],
    bounds_s: Floats,
    least_observed_pct: float,
) -> TypicalDay:
    """Average the days' rows, as `Counts.rows` gives them, between each two of `bounds_s`.

    Within a day, speeds are averaged as SUMO does on an edge: distance over time, which is the
    harmonic mean weighted by flow. Times past midnight take the same day's early hours.
    """
    sums, days_known = np.zeros((2, 2, len(stations), len(bounds_s) - 1))
    rows_in, imputed, span_s = 0, 0, (np.inf, -np.inf)
    for rows in days:
        place = pd.Index(stations).get_indexer(rows["station"].cat.categories)
        rows = rows.assign(station=place[rows["station"].cat.codes])
        rows = rows[rows["station"] >= 0]
        counted = rows[rows["flow"].notna()]
        if len(counted):
            ends_s = counted["time_s"] + counted["interval_s"]
            span_s = min(span_s[0], counted["time_s"].min()), max(span_s[1], ends_s.max())
        pieces = _pieces(rows, bounds_s)
        is_imputed, has_flow = pieces["observed_pct"] < least_observed_pct, pieces["flow"].notna()
        rows_in += pieces.index[has_flow].nunique()
        imputed += pieces.index[has_flow & is_imputed].nunique()
        means = _means(pieces[~is_imputed], len(stations), np.diff(bounds_s))
        sums += np.nan_to_num(means)
        days_known += np.isfinite(means)
    flow_vph, speed_mps = sums / np.where(days_known > 0, days_known, np.nan)
    return TypicalDay(flow_vph, speed_mps, rows_in, imputed, span_s if span_s[1] > 0 else None)


def _pieces(rows: pd.DataFrame, bounds_s: Floats) -> pd.DataFrame:
    """Each row once for each interval that it overlaps, with `interval` and `overlap_s`."""
    pieces = []
    for shift in range(int(bounds_s[0] // DAY_S) - 1, int(bounds_s[-1] // DAY_S) + 1):
        start_s = rows["time_s"].to_numpy() + float(shift * DAY_S)
        end_s = start_s + rows["interval_s"].to_numpy()
        first = np.maximum(np.searchsorted(bounds_s, start_s, "right") - 1, 0)
        spans = np.minimum(np.searchsorted(bounds_s, end_s), len(bounds_s) - 1) - first
        row = np.repeat(np.arange(len(rows)), np.maximum(spans, 0))
        interval = first[row] + np.arange(row.size) - np.searchsorted(row, row)
        overlap_s = np.minimum(end_s[row], bounds_s[interval + 1]) - np.maximum(
            start_s[row], bounds_s[interval]
        )
        pieces.append(rows.iloc[row].assign(interval=interval, overlap_s=overlap_s))
    return pd.concat(pieces)


def _means(pieces: pd.DataFrame, stations: int, lengths_s: Floats) -> Floats:
    """One day's flows and speeds, each by station and interval."""
    cell = (pieces["station"] * len(lengths_s) + pieces["interval"]).to_numpy()

    def total(values: pd.Series) -> Floats:
        sums = np.bincount(cell, values.fillna(0.0), stations * len(lengths_s))
        return sums.astype(float).reshape(stations, len(lengths_s))

    overlap_s = pieces["overlap_s"]
    vehicles = pieces["flow"] * overlap_s / pieces["interval_s"]
    counted_s = total(overlap_s.where(vehicles.notna()))
    speed_mps = pieces["speed_mph"].where(pieces["speed_mph"] > 0) * MPS_PER_MPH
    # A speed with no flow beside it counts as one vehicle a minute.
    weight = vehicles.fillna(overlap_s / 60).where(speed_mps.notna())
    timed_s = total(overlap_s.where(speed_mps.notna()))
    with np.errstate(invalid="ignore"):
        means = np.array(
            [3600 * total(vehicles) / counted_s, total(weight) / total(weight / speed_mps)]
        )
    return np.where(np.array([counted_s, timed_s]) >= _LEAST_COVERED * lengths_s, means, np.nan)


def _listed(days: Sequence[date | None]) -> str:
    names = [str(day or "no date") for day in days]
    return (
        ", ".join(names) if len(names) <= 6 else f"{len(names)} days from {names[0]} to {names[-1]}"
    )
