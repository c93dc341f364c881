"""Plots of what a plan costs, and of what one method costs beside another."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.arguments import require
from cosim.report import drawing
from cosim.report.contents import require_result_or_comparison
from cosim.report.drawing import AS_TYPED, BLUE, GREY, INK
from cosim.report.wording import COST_PARTS, amount
from cosim.results.by_type import fuel_name
from cosim.results.comparison import Comparison
from cosim.results.result import Result
from cosim.scenario.type_names import BATTERY_COLOR, FUEL_COLOR

_PART_COLORS = {
    "driving_time": BLUE,
    "charging_time": "#56b4e9",
    "diesel": FUEL_COLOR,
    "electricity": BATTERY_COLOR,
    "lateness": "#cc79a7",
    "gate_time": "#d55e00",
    "waiting": "#f0e442",
    "overtime": INK,
}
_BAR_HEIGHT = 0.62


def plot_costs(result: Result | Comparison, ax: Axes | None = None) -> Figure:
    """A run's total cost by part, or that of each valid method in a comparison.

    Args:
        result: A run or a comparison.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result_or_comparison(result)
    ax = drawing.axes_for(ax, 2.4, grid="x")
    drawing.number_axis(ax.xaxis)
    ax.set_xlabel("Cost (USD)")
    return _by_method(result, ax) if isinstance(result, Comparison) else _by_part(result, ax)


def plot_differences(comparison: Comparison, ax: Axes | None = None) -> Figure:
    """How much dearer each method is than the first, with paired 95% intervals.

    Args:
        comparison: What `compare` or `open_comparison` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require("comparison", comparison, Comparison, "Give what compare or open_comparison returns.")
    ax = drawing.axes_for(ax, 2.4, grid="x")
    rows = against_reference(comparison)
    if rows["difference_usd"].isna().all():
        return drawing.nothing_to_draw(ax, "An invalid result has no cost to compare.")
    unit, name = ("usd", "USD") if rows["difference_pct"].isna().all() else ("pct", "%")
    ax.axvline(0, color=INK, linewidth=0.8)
    means, half_widths = rows[f"difference_{unit}"], rows[f"difference_ci95_{unit}"]
    ax.errorbar(means, range(len(rows)), xerr=half_widths, fmt="o", color=BLUE, capsize=3)
    for row in np.flatnonzero(means.isna()):
        drawing.label_beside(ax, "invalid", 0, float(row))
    drawing.labelled_rows(ax, list(rows.index))
    drawing.number_axis(ax.xaxis)
    ax.margins(x=0.1)
    ax.set_xlabel(f"Cost above {drawing.shortened(comparison.reference, 30)} ({name})", **AS_TYPED)
    return drawing.figure_of(ax)


def against_reference(comparison: Comparison) -> pd.DataFrame:
    differences = comparison.differences
    return differences[differences["against"] == comparison.reference].set_index("method")


def _label(part: str, *results: Result) -> str:
    labels = COST_PARTS | {"diesel": fuel_name(*(x.summary for x in results)).capitalize()}
    return labels.get(part, part)


def _by_part(result: Result, ax: Axes) -> Figure:
    parts_usd = {name: usd for name, usd in result.summary["cost_parts_usd"].items() if usd}
    if not parts_usd:
        return drawing.nothing_to_draw(ax, "Nothing had a price.")
    colors = [_PART_COLORS.get(name, GREY) for name in parts_usd]
    ax.barh(range(len(parts_usd)), list(parts_usd.values()), _BAR_HEIGHT, color=colors)
    for row, usd in enumerate(parts_usd.values()):
        share = f" ({usd / result.total_cost_usd:.0%})" if result.total_cost_usd else ""
        drawing.label_beside(ax, amount(usd, unit="$") + share, max(usd, 0), row)
    drawing.labelled_rows(ax, [_label(name, result) for name in parts_usd])
    ax.margins(x=0.5)
    return drawing.figure_of(ax)


def _by_method(comparison: Comparison, ax: Axes) -> Figure:
    results = comparison.results
    parts_usd = pd.DataFrame([x.summary["cost_parts_usd"] for x in results.values()])
    valid = np.array([x.valid for x in results.values()])
    parts_usd.loc[~valid] = 0.0
    left_usd, bars = np.zeros(len(results)), {}
    for name in parts_usd.columns[parts_usd.any()]:
        color = _PART_COLORS.get(name, GREY)
        bars[_label(name, *results.values())] = ax.barh(
            range(len(results)), parts_usd[name], _BAR_HEIGHT, left_usd, color=color
        )
        left_usd = left_usd + parts_usd[name].to_numpy()
    if not bars:
        return drawing.nothing_to_draw(ax, "No valid result has a cost.")
    for row in np.flatnonzero(~valid):
        drawing.label_beside(ax, "invalid", 0, float(row))
    drawing.labelled_rows(ax, list(results))
    drawing.legend_above(ax, list(bars.values()), list(bars), columns=2)
    drawing.show_range(ax.xaxis, 0, 1.03 * left_usd.max())
    return drawing.figure_of(ax)
