"""Plots of when the trucks leave."""

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.container import BarContainer
from matplotlib.figure import Figure

from cosim.arrays import Floats, Ints
from cosim.report import drawing
from cosim.report.contents import (
    colors_of_types,
    of_first_seed,
    require_result_or_comparison,
    settings_of,
)
from cosim.report.drawing import SERIES_COLORS
from cosim.results.comparison import Comparison
from cosim.results.result import Result
from cosim.scenario.clock import Intervals, format_clock, parse_clock
from cosim.scenario.type_names import capitalised

_MOST_TICKS = 6
_FILLED = 0.86  # Of an interval's width.


def plot_departures(result: Result | Comparison, ax: Axes | None = None) -> Figure:
    """The trucks that leave in each interval: a run's by type, and a comparison's by method.

    Args:
        result: A run or a comparison.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result_or_comparison(result)
    ax = drawing.axes_for(ax, 2.6)
    if isinstance(result, Comparison):
        bounds_s = _bounds_s(result.results[result.reference])
        bars = _side_by_side(ax, result, bounds_s)
    else:
        bounds_s = _bounds_s(result)
        bars = _stacked(ax, result, bounds_s)
    drawing.legend_above(ax, list(bars.values()), [*map(drawing.shortened, bars)])
    ticks_s = bounds_s[:: math.ceil((bounds_s.size - 1) / _MOST_TICKS)]
    if ticks_s.size > 2 and ticks_s[-1] - ticks_s[-2] < ticks_s[1] - ticks_s[0]:
        ticks_s = ticks_s[:-1]  # The end of a short last interval would crowd its beginning.
    ax.set_xticks(ticks_s, list(map(format_clock, ticks_s)))
    drawing.number_axis(ax.yaxis, whole=True)
    drawing.show_range(ax.xaxis, bounds_s[0], bounds_s[-1])
    drawing.show_range(ax.yaxis, 0, 1.05 * ax.dataLim.ymax)
    ax.set(xlabel="Planned departure", ylabel="Trucks in the interval")
    return drawing.figure_of(ax)


def _stacked(ax: Axes, result: Result, bounds_s: Floats) -> dict[str, BarContainer]:
    middles_s, widths_s = (bounds_s[1:] + bounds_s[:-1]) / 2, _FILLED * np.diff(bounds_s)
    below, bars, colors = np.zeros(middles_s.size), {}, colors_of_types(result)
    for name, trips in of_first_seed(result, result.trips).groupby("type"):
        trucks = _leaving(trips, bounds_s)
        bars[capitalised(name)] = ax.bar(middles_s, trucks, widths_s, below, fc=colors[name])
        below = below + trucks
    return bars


def _side_by_side(ax: Axes, comparison: Comparison, bounds_s: Floats) -> dict[str, BarContainer]:
    widths_s = _FILLED * np.diff(bounds_s) / len(comparison.results)
    firsts_s = bounds_s[:-1] + (1 - _FILLED) * np.diff(bounds_s) / 2 + widths_s / 2
    return {
        method: ax.bar(
            firsts_s + place * widths_s,
            _leaving(of_first_seed(result, result.trips), bounds_s),
            widths_s,
            fc=SERIES_COLORS[place % len(SERIES_COLORS)],
        )
        for place, (method, result) in enumerate(comparison.results.items())
    }


def _leaving(trips: pd.DataFrame, bounds_s: Floats) -> Ints:
    return np.histogram(trips["planned_depart_s"], bounds_s)[0]


def _bounds_s(result: Result) -> Floats:
    time = settings_of(result)["time"]
    start_s, end_s = parse_clock(time["start"]), parse_clock(time["end"])
    intervals = Intervals(start_s, end_s, round(60 * time["interval_min"]))
    return np.array([*(intervals.bounds_s(x)[0] for x in range(intervals.count)), end_s], float)
