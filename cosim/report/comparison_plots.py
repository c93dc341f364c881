"""Plots that set the methods of a comparison side by side."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.report import drawing
from cosim.report.contents import of_first_seed
from cosim.report.drawing import BLUE, GREY, INK, SERIES_COLORS
from cosim.report.run_plots import PART_COLORS, interval_bounds_s
from cosim.report.wording import COST_PARTS
from cosim.study.comparison import Comparison


def plot_differences(comparison: Comparison, ax: Axes | None = None) -> Figure:
    """How much dearer each method is than `cosim`, with paired 95% intervals."""
    ax = drawing.axes_for(ax, 2.4, grid="x")
    rows = against_cosim(comparison)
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
    ax.set_xlabel(f"Cost above cosim ({name})")
    return drawing.figure_of(ax)


def plot_method_costs(comparison: Comparison, ax: Axes | None = None) -> Figure:
    """Each valid method's total cost by part."""
    ax = drawing.axes_for(ax, 2.4, grid="x")
    results = comparison.results
    parts_usd = pd.DataFrame([x.summary["cost_parts_usd"] for x in results.values()])
    valid = np.array([x.valid for x in results.values()])
    parts_usd.loc[~valid] = 0.0
    left_usd, bars = np.zeros(len(results)), {}
    for name in parts_usd.columns[parts_usd.any()]:
        bars[COST_PARTS.get(name, name)] = ax.barh(
            range(len(results)), parts_usd[name], 0.62, left_usd, color=PART_COLORS.get(name, GREY)
        )
        left_usd = left_usd + parts_usd[name].to_numpy()
    if not bars:
        return drawing.nothing_to_draw(ax, "No valid result has a cost.")
    for row in np.flatnonzero(~valid):
        drawing.label_beside(ax, "invalid", 0, float(row))
    drawing.labelled_rows(ax, list(results))
    drawing.legend_above(ax, list(bars.values()), list(bars), columns=2 + (len(bars) != 4))
    drawing.number_axis(ax.xaxis)
    ax.set(xlabel="Cost (USD)", xlim=(0, 1.03 * left_usd.max()))
    return drawing.figure_of(ax)


def plot_method_departures(comparison: Comparison, ax: Axes | None = None) -> Figure:
    ax = drawing.axes_for(ax, 2.8)
    bounds_s = interval_bounds_s(comparison.results["cosim"])
    # Methods often agree, so each line is narrower than the one it may cover.
    widths_pt = np.linspace(5, 1, len(comparison.results))
    lines = []
    for result, color, pt in zip(
        comparison.results.values(), SERIES_COLORS, widths_pt, strict=False
    ):
        trucks = np.histogram(of_first_seed(result, result.trips)["planned_depart_s"], bounds_s)[0]
        lines += ax.step(bounds_s, [*trucks, trucks[-1]], where="post", color=color, linewidth=pt)
    drawing.legend_above(ax, lines, list(comparison.results))
    drawing.clock_axis(ax, bounds_s[0], bounds_s[-1])
    drawing.number_axis(ax.yaxis, whole=True)
    ax.update_datalim([(bounds_s[0], 0)])
    ax.set(xlabel="Planned departure", ylabel="Trucks in the interval")
    return drawing.figure_of(ax)


def against_cosim(comparison: Comparison) -> pd.DataFrame:
    differences = comparison.differences
    return differences[differences["against"] == "cosim"].set_index("method")
