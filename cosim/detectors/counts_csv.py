"""The one table that `cosim counts` writes."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cosim.detectors.counts import LEAST_OBSERVED_PCT, Counts

HEADER = "station,time,interval_s,flow,speed_mph,observed_pct\n"
_ROWS_AT_ONCE = 200_000


@dataclass
class Totals:
    rows: int = 0
    vehicles: float = 0.0
    imputed_rows: int = 0
    imputed_vehicles: float = 0.0
    rows_without_flow: int = 0


def write_counts(counts: Counts, path: Path) -> Totals:
    """Write every row, imputed or not. A failure leaves no half-written table at `path`."""
    totals = Totals()
    partial = path.with_name(f".{path.name}.partial")
    try:
        with partial.open("w", encoding="utf-8", newline="\n") as out:
            out.write(HEADER)
            for day in counts.days:
                rows = counts.rows(day)
                for start in range(0, len(rows), _ROWS_AT_ONCE):
                    out.write(_lines(rows.iloc[start : start + _ROWS_AT_ONCE], day))
                imputed = rows["observed_pct"] < LEAST_OBSERVED_PCT
                totals.rows += len(rows)
                totals.vehicles += rows["flow"].sum()
                totals.imputed_rows += int(imputed.sum())
                totals.imputed_vehicles += rows["flow"][imputed].sum()
                totals.rows_without_flow += int(rows["flow"].isna().sum())
                del rows  # before the next day is loaded
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    return totals


def _lines(rows: pd.DataFrame, day: date | None) -> str:
    """Several times faster than `to_csv`, since each distinct value is formatted once."""

    def time(time_s: int) -> str:
        clock = f"{time_s // 3600:02d}:{time_s // 60 % 60:02d}:{time_s % 60:02d}"
        return f"{day} {clock}" if day else clock

    formats: list[Callable[[Any], str]] = [_quoted, time, str, _number, _number, _number]
    cells = np.empty(rows.shape, object)
    for place, (name, shown, end) in enumerate(zip(rows, formats, ",,,,,\n", strict=True)):
        codes, values = pd.factorize(rows[name], use_na_sentinel=False)
        cells[:, place] = np.array([shown(value) + end for value in values], object)[codes]
    return "".join(cells.ravel().tolist())


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def _number(value: float) -> str:
    return "" if np.isnan(value) else f"{value:.10g}"
