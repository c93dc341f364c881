"""A study's figures against what was varied."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FixedLocator

from cosim.arguments import require
from cosim.errors import InputError, did_you_mean
from cosim.report import drawing
from cosim.report.drawing import AS_TYPED, SERIES_COLORS
from cosim.report.wording import setting_text
from cosim.results.pooling import ERROR_BARS, SEED, has_replications, pool_seeds

FIGURES = {
    "total_cost_usd": "Total cost (USD)",
    "total_cost_excl_charging_usd": "Cost without charging time (USD)",
    "truck_hours": "Driving time (h)",
    "queue_hours": "Queueing at chargers (h)",
    "fuel_l": "Fuel (L)",
    "electricity_kwh": "Electricity (kWh)",
    "emissions_g.CO2": "CO₂ (kg)",
    "emissions_g.NOx": "NOx (kg)",
}
_MARKERS = "os^Dv<>"
_Style = dict[str, Any]
_LINE: _Style = {"linewidth": 1.2, "markerfacecolor": "none"}  # Open marks show where lines agree.
_DASHES = [
    {"linestyle": dash, "marker": marker}
    for dash, marker in zip(("-", "--", ":", "-."), _MARKERS, strict=False)
]
_MOST_KEYS = 8
_MOST_TICKS = 12
_MOST_OWN_TICKS = 6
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

    Each combination of the settings in `by` has a line, coloured by the first and dashed by the
    rest. Points that differ only in `simulation.seed` are pooled into their mean, unless `x` or
    `by` names the seed. Other points that these do not tell apart are left unjoined. Cost carries
    its 95% interval.

    Args:
        results: What `study` returns, or its results.csv as pandas reads it.
        x: The column along the horizontal axis.
        y: The column of figures to draw.
        by: One or more columns that tell the lines apart.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require("results", results, pd.DataFrame, "Give what cosim.study returns.")
    require("by", by, Iterable, "Name a column, or give a list of them.")
    by = [by] if isinstance(by, str) else list(by)
    for name in (x, y, *by):
        require("A column's name", name, str, "Give it as text.")
        if name not in results:
            remedy = did_you_mean(name, results.columns)
            raise InputError(f"The results have no column '{name}'.", remedy=remedy)
    ax = drawing.axes_for(ax, 3.9 if is_keyed(results, by) else 3.2)
    is_figure = is_number(results[y].dropna().infer_objects())
    if is_figure and has_replications(results) and SEED not in (x, y, *by):
        results = pool_seeds(results, apart=[x, *by])
    points = valid_points(results).dropna(subset=y)
    if not is_figure and len(points):
        raise InputError(f"The column '{y}' does not hold numbers.", remedy="Give it as x or by.")
    if points.empty:
        return drawing.nothing_to_draw(ax, "No valid point has this figure.")
    scale = 1e-3 if y.startswith("emissions_g.") and y in FIGURES else 1
    bar = ERROR_BARS.get(y)
    table = pd.DataFrame(
        {
            "x": _places(ax, results[x], points[x]),
            "y": scale * points[y].to_numpy(float),
            "bar": points[bar].to_numpy(float) if bar in points else np.nan,
            "key": _combinations(points, by[:1]),
            "rest": _combinations(points, by[1:]),
        }
    )
    # Of the whole study, so that a colour means the same in every plot of it.
    levels = _levels(results[by[0]]) if by else [""]
    styles = dict(zip(levels, _styles(len(levels)), strict=True))
    styles = {key: style for key, style in styles.items() if (table["key"] == key).any()}
    rests = dict.fromkeys(_combinations(results, by[1:])) if is_keyed(results, by) else {}
    dashes = dict(zip(rests, _DASHES, strict=False))
    for number, (key, style) in enumerate(styles.items()):
        own = table[table["key"] == key].sort_values("x", kind="stable")
        if not is_number(results[x]):
            own = own.assign(x=own["x"] + _DODGE * ((number + 0.5) / len(styles) - 0.5))
        _draw(ax, own, style, dashes, joined=is_number(results[x]))
    if dashes:
        _double_legend(ax, by, styles, dashes)
    elif by:
        _legend(ax, by[0], styles)
    drawing.span_at_least(ax)
    drawing.number_axis(ax.yaxis)
    ax.set_xlabel(x, **AS_TYPED)
    ax.set_ylabel(FIGURES.get(y, y), **AS_TYPED)
    return drawing.figure_of(ax)


def valid_points(results: pd.DataFrame) -> pd.DataFrame:
    return results[results["status"] == "done"] if "status" in results else results


def is_number(column: pd.Series) -> bool:
    return pd.api.types.is_any_real_numeric_dtype(column) and bool(column.notna().all())


def is_keyed(results: pd.DataFrame, by: list[str]) -> bool:
    """Whether the settings after the first have so few combinations that each can have a dash."""
    return len(by) > 1 and len(set(_combinations(results, by[1:]))) <= len(_DASHES)


def _combinations(results: pd.DataFrame, names: list[str]) -> list[str]:
    return [setting_text(row) for row in results[names].to_numpy(object).tolist()]


def _draw(
    ax: Axes, points: pd.DataFrame, style: _Style, dashes: dict[str, _Style], *, joined: bool
) -> None:
    color = style["color"]
    if points["bar"].notna().any():
        low, high = points["y"] - points["bar"], points["y"] + points["bar"]
        ax.vlines(points["x"], low, high, [color], linewidth=1.2)
    for rest, line in points.groupby("rest", sort=False):
        own = style | dashes.get(rest, {})
        if not (joined and line["x"].is_unique):
            own["linestyle"] = "none"
        ax.plot(line["x"], line["y"], **own)


def _levels(column: pd.Series) -> list[str]:
    """Numbers in their order, and anything else in the study file's."""
    return list(dict.fromkeys(map(setting_text, sorted(column) if is_number(column) else column)))


def _styles(count: int) -> list[_Style]:
    looks: Iterable[tuple[Any, str]] = zip(SERIES_COLORS[:count], _MARKERS, strict=False)
    if count > len(SERIES_COLORS):
        looks = ((tuple(x), "o") for x in colormaps["viridis"](np.linspace(0, 0.9, count)))
    return [_LINE | {"color": color, "marker": marker} for color, marker in looks]


def _places(ax: Axes, every: pd.Series, drawn: pd.Series) -> list[float]:
    """The axis spans every point of the study, so that a missing one shows as a gap."""
    if is_number(every):
        ax.update_datalim([(every.min(), 0), (every.max(), 0)], updatey=False)
        drawing.number_axis(ax.xaxis, whole=bool((every % 1 == 0).all()))
        values = np.unique(every)
        if 1 < values.size <= _MOST_OWN_TICKS and np.diff(values).min() > np.ptp(values) / 10:
            ax.xaxis.set_major_locator(FixedLocator(values.tolist()))
        return drawn.tolist()
    levels = _levels(every)
    shown = range(0, len(levels), -(-len(levels) // _MOST_TICKS))
    labels = [drawing.shortened(levels[x]) for x in shown]
    is_crowded = len(labels) * max(map(len, labels)) > 48
    ax.set_xticks(shown, labels, **(AS_TYPED | _SLANTED if is_crowded else AS_TYPED))
    ax.set_xlim(-0.5, len(levels) - 0.5)
    return [levels.index(setting_text(value)) for value in drawn]


def _legend(ax: Axes, title: str, styles: dict[str, _Style]) -> None:
    keys = _listed(styles)
    labels = [drawing.shortened(key) for key in keys]
    columns = int(np.clip(62 // (max(map(len, labels)) + 5), 1, 4))
    drawing.legend_above(ax, [Line2D([], [], **styles[x]) for x in keys], labels, columns, title)


def _double_legend(
    ax: Axes, by: list[str], styles: dict[str, _Style], dashes: dict[str, _Style]
) -> None:
    """A column of colours and a column of dashes, each under its settings' names."""
    blank: _Style = {"linestyle": "none"}
    colors = [(x, {"color": styles[x]["color"]}) for x in _listed(styles)]
    greys = [(x, _LINE | dash | {"color": drawing.GREY}) for x, dash in dashes.items()]
    entries, rows = [], max(len(colors), len(greys))
    for names, own in ((by[:1], colors), (by[1:], greys)):
        title = ", ".join(name.rpartition(".")[2] for name in names)
        entries += [(f"{title}:", blank), *own, *[("", blank)] * (rows - len(own))]
    handles = [Line2D([], [], **style) for _, style in entries]
    labels = [drawing.shortened(label) for label, _ in entries]
    drawing.legend_above(ax, handles, labels, columns=2, key_length=2.8)


def _listed(styles: dict[str, _Style]) -> list[str]:
    """Colours that are too many to list run in order, so a few of them make a scale."""
    keys, count = list(styles), min(len(styles), _MOST_KEYS)
    return [keys[round(x)] for x in np.linspace(0, len(keys) - 1, count)]
