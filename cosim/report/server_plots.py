"""Plots of the places where trucks queue: gates and chargers."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.report import drawing
from cosim.report.contents import of_first_seed, require_result, waiting_over_time
from cosim.report.drawing import SERIES_COLORS
from cosim.results.result import Result


def plot_gate_queues(result: Result, ax: Axes | None = None) -> Figure:
    """The trucks of all fleets that wait at the busiest gates, as a mean over the seeds.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    return _over_time(result.gates, "node", "mean_queue", "Trucks waiting", ax, "There is no gate.")


def plot_site_load(result: Result, ax: Axes | None = None) -> Figure:
    """The power that the busiest charging sites draw from the grid, on the first scoring seed.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    load = of_first_seed(result, result.site_load)
    return _over_time(load, "charger", "load_kw", "Load (kW)", ax, "No truck stopped to charge.")


def plot_appointments(result: Result, ax: Axes | None = None) -> Figure:
    """The fleet's arrivals in each slot at the busiest gates, as a mean over the seeds.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    return _over_time(by_slot(result), "node", "arrivals", "Arrivals", ax, "There is no gate.")


def by_slot(result: Result) -> pd.DataFrame:
    parts = {"begin_s": "min", "end_s": "max", "arrivals": "sum"}
    return result.gates.groupby(["seed", "node", "slot_s"], sort=False).agg(parts).reset_index()


def _over_time(
    table: pd.DataFrame, place: str, column: str, label: str, ax: Axes | None, if_empty: str
) -> Figure:
    ax = drawing.axes_for(ax, 2.8)
    if table.empty:
        return drawing.nothing_to_draw(ax, if_empty)
    busiest, lines = table.groupby(place)[column].sum().nlargest(len(SERIES_COLORS)).index, []
    for name, color in zip(busiest, SERIES_COLORS, strict=False):
        own = table[table[place] == name]
        means = own.groupby("begin_s")[column].mean()
        times_s = [*means.index, own["end_s"].max()]
        lines += ax.step(times_s, [*means, means.iloc[-1]], where="post", c=color)
    drawing.legend_above(ax, lines, [drawing.shortened(x) for x in busiest], columns=3)
    drawing.clock_axis(ax, table["begin_s"].min(), table["end_s"].max())
    drawing.number_axis(ax.yaxis)
    ax.set_ylim(bottom=0, auto=None)
    ax.set(xlabel="Time", ylabel=label)
    return drawing.figure_of(ax)


def plot_queues(result: Result, ax: Axes | None = None) -> Figure:
    """The trucks waiting for a plug, at the chargers where they waited longest.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    ax = drawing.axes_for(ax, 2.8)
    visits = of_first_seed(result, result.charges)
    queued = visits[visits["queue_s"] > 0]
    if queued.empty:
        return drawing.nothing_to_draw(ax, "No truck waited for a plug.")
    waited_s = queued.groupby("charger")["queue_s"].sum().nlargest(len(SERIES_COLORS))
    begin_s, end_s = visits["arrive_s"].min(), (queued["arrive_s"] + queued["queue_s"]).max()
    begin_s, end_s = max(begin_s - 0.04 * (end_s - begin_s), 0), end_s + 0.04 * (end_s - begin_s)
    lines = []
    for charger, color in zip(waited_s.index, SERIES_COLORS, strict=False):
        own = queued[queued["charger"] == charger]
        waiting = waiting_over_time(own["arrive_s"], own["queue_s"])
        lines += ax.step([begin_s, *waiting.index, end_s], [0, *waiting, 0], where="post", c=color)
    drawing.legend_above(ax, lines, [drawing.shortened(x) for x in waited_s.index], columns=2)
    drawing.clock_axis(ax, begin_s, end_s)
    drawing.number_axis(ax.yaxis, whole=True)
    ax.set(xlabel="Time", ylabel="Trucks waiting")
    return drawing.figure_of(ax)
