"""A study's figures against what was varied."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from cosim.errors import InputError, did_you_mean
from cosim.report import drawing
from cosim.report.drawing import AS_TYPED, SERIES_COLORS
from cosim.report.wording import setting_text

FIGURES = {
    "total_cost_usd": "Total cost (USD)",
    "total_cost_excl_charging_usd": "Cost without charging time (USD)",
    "truck_hours": "Driving time (h)",
    "queue_hours": "Queueing at chargers (h)",
    "fuel_l": "Diesel (L)",
    "electricity_kwh": "Electricity (kWh)",
    "emissions_g.CO2": "CO₂ (kg)",
    "emissions_g.NOx": "NOx (kg)",
}
ERROR_BARS = {"total_cost_usd": "total_cost_ci95_usd", "difference_pct": "difference_ci95_pct"}
_MARKERS = "os^Dv<>"
_MOST_KEYS = 8
_MOST_TICKS = 12
_DODGE = 0.5
_SLANTED = {"rotation": 30, "ha": "right", "rotation_mode": "anchor"}


def plot_study(
    results: pd.DataFrame,
    x: str,
    y: str = "total_cost_usd",
    *,
    by: str | Sequence[str] = (),
    ax: Axes | None = None,
) -> Figure:
    """Column `y` of a study's results against the setting `x`, for the valid points.

    Each combination of the settings in `by` has a line, coloured by the first. Nothing is averaged,
    and points that `x` and `by` do not tell apart are left unjoined. Cost carries its 95% interval.
    """
    by = [by] if isinstance(by, str) else list(by)
    for name in (x, y, *by):
        if name not in results:
            remedy = did_you_mean(name, results.columns)
            raise InputError(f"The results have no column '{name}'.", remedy=remedy)
    ax = drawing.axes_for(ax, 3.2)
    points = valid_points(results).dropna(subset=y)
    if not is_number(results[y].dropna().infer_objects()) and len(points):
        raise InputError(f"The column '{y}' does not hold numbers.", remedy="Give it as x or by.")
    if points.empty:
        return drawing.nothing_to_draw(ax, "No valid point has this figure.")
    # Of the whole study, so that a colour means the same in every plot of it.
    levels = _levels(results[by[0]]) if by else [""]
    keys = _levels(points[by[0]]) if by else [""]
    styles = dict(zip(levels, _styles(len(levels)), strict=True))
    places = _places(ax, results[x], points[x])
    scale = 1e-3 if y.startswith("emissions_g.") and y in FIGURES else 1
    has_bars = ERROR_BARS.get(y) in points
    table = pd.DataFrame(
        {
            "x": places,
            "y": scale * points[y].to_numpy(float),
            "bar": points[ERROR_BARS[y]].to_numpy(float) if has_bars else np.nan,
            "key": [*map(setting_text, points[by[0]])] if by else "",
            "line": [repr(row) for row in points[by[1:]].to_numpy().tolist()],
        }
    )
    for number, key in enumerate(keys):
        own = table[table["key"] == key].sort_values("x", kind="stable")
        if not is_number(results[x]):
            own = own.assign(x=own["x"] + _DODGE * ((number + 0.5) / len(keys) - 0.5))
        color, marker = styles[key]
        # Open markers stay visible where two lines agree.
        ax.plot(own["x"], own["y"], marker, color=color, markerfacecolor="none")
        if has_bars:
            ax.vlines(
                own["x"], own["y"] - own["bar"], own["y"] + own["bar"], [color], linewidth=1.2
            )
        for _, line in own.groupby("line") if is_number(results[x]) else ():
            if line["x"].is_unique:
                ax.plot(line["x"], line["y"], color=color, linewidth=1.2)
    if by:
        _legend(ax, by[0], {key: styles[key] for key in keys})
    drawing.number_axis(ax.yaxis)
    ax.set_xlabel(x, **AS_TYPED)
    ax.set_ylabel(FIGURES.get(y, y), **AS_TYPED)
    return drawing.figure_of(ax)


def valid_points(results: pd.DataFrame) -> pd.DataFrame:
    return results[results["status"] == "done"] if "status" in results else results


def is_number(column: pd.Series) -> bool:
    return pd.api.types.is_any_real_numeric_dtype(column) and bool(column.notna().all())


def _levels(column: pd.Series) -> list[str]:
    """Numbers in their order, and anything else in the study file's."""
    return list(dict.fromkeys(map(setting_text, sorted(column) if is_number(column) else column)))


def _styles(count: int) -> list[tuple[Any, str]]:
    if count <= len(SERIES_COLORS):
        return list(zip(SERIES_COLORS[:count], _MARKERS, strict=False))
    return [(tuple(color), "o") for color in colormaps["viridis"](np.linspace(0, 0.9, count))]


def _places(ax: Axes, every: pd.Series, drawn: pd.Series) -> list[float]:
    """The axis spans every point of the study, so that a missing one shows as a gap."""
    if is_number(every):
        ax.update_datalim([(every.min(), 0), (every.max(), 0)], updatey=False)
        drawing.number_axis(ax.xaxis, whole=bool((every % 1 == 0).all()))
        return drawn.tolist()
    levels = _levels(every)
    shown = range(0, len(levels), -(-len(levels) // _MOST_TICKS))
    labels = [drawing.shortened(levels[x]) for x in shown]
    is_crowded = len(labels) * max(map(len, labels)) > 48
    ax.set_xticks(shown, labels, **(AS_TYPED | _SLANTED if is_crowded else AS_TYPED))
    ax.set_xlim(-0.5, len(levels) - 0.5)
    return [levels.index(setting_text(value)) for value in drawn]


def _legend(ax: Axes, title: str, styles: dict[str, tuple[Any, str]]) -> None:
    keys = list(styles)
    keys = [keys[round(x)] for x in np.linspace(0, len(keys) - 1, min(len(keys), _MOST_KEYS))]
    handles = [Line2D([], [], color=styles[x][0], marker=styles[x][1], mfc="none") for x in keys]
    labels = [drawing.shortened(key) for key in keys]
    columns = int(np.clip(62 // (max(map(len, labels)) + 5), 1, 4))
    drawing.legend_above(ax, handles, labels, columns, title)
