"""The picture of a calibration: flows, and speeds where any were measured."""

import io
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.results.calibration_table import GOOD_GEH

_COLOURS = {"measured": "#0072b2", "estimated": "#009e73", "assumed": "#999999"}
_LEFT_OUT = "#d55e00"
_SPEED_BAND_MPH = 10


def calibration_png(table: pd.DataFrame, summary: dict[str, Any]) -> bytes:
    panels = 2 if table["measured_mph"].notna().any() else 1
    figure = Figure(figsize=(5 * panels, 5), layout="constrained")
    figure.suptitle(f"{summary['scenario']} in {summary['simulator']}: a point is a station's hour")
    flows, *speeds = figure.subplots(1, panels, squeeze=False)[0]
    measured = _scatter(flows, table, "vph", "flow, veh/h")
    # The two simulated flows whose GEH is exactly the bound.
    middle = measured + GOOD_GEH**2 / 4
    half = GOOD_GEH * np.sqrt(measured + GOOD_GEH**2 / 16)
    _band(flows, measured, middle - half, middle + half, f"GEH under {GOOD_GEH:g}")
    for axes in speeds:
        measured = _scatter(axes, table.dropna(subset="measured_mph"), "mph", "speed, mph")
        low, high = measured - _SPEED_BAND_MPH, measured + _SPEED_BAND_MPH
        _band(axes, measured, low, high, f"within {_SPEED_BAND_MPH} mph")
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=100, metadata={"Software": None})
    return picture.getvalue()


def _scatter(axes: Axes, table: pd.DataFrame, unit: str, label: str) -> np.ndarray:
    """Returns values that span the axes."""
    columns = [f"measured_{unit}", f"simulated_{unit}"]
    for name, rows in table.groupby(table["basis"].where(table["in_fit"], "left out of the fit")):
        colour = _COLOURS.get(name, _LEFT_OUT)
        axes.scatter(
            rows[columns[0]], rows[columns[1]], s=12, c=colour, lw=0, alpha=0.8, label=name
        )
    top = 1.05 * max(table[columns].max().max(), 1)
    axes.set(xlim=(0, top), ylim=(0, top), aspect="equal")
    axes.set(xlabel=f"Counted {label}", ylabel=f"Simulated {label}")
    return np.linspace(0, top, 200)


def _band(axes: Axes, x: np.ndarray, low: np.ndarray, high: np.ndarray, label: str) -> None:
    axes.fill_between(x, low, high, color="#e6e6e6", lw=0, zorder=0, label=label)
    axes.legend(loc="upper left", frameon=False)
