"""Plots of a run's search and its emissions."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from cosim.report import drawing
from cosim.report.contents import require_result
from cosim.report.drawing import BLUE, GREY, INK, RED
from cosim.report.wording import mass, pollutant
from cosim.results.result import Result


def plot_convergence(result: Result, ax: Axes | None = None) -> Figure:
    """The cost of each simulation in the search, and then the score on fresh seeds.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    ax = drawing.axes_for(ax, 2.8)
    history = result.iterations
    if history.empty:
        return drawing.nothing_to_draw(ax, "This plan came from no search in SUMO.")
    steps = history["iteration"].to_numpy()
    marks: dict[str, object] = {}
    is_valid, is_first = history["valid"], history["seed"] == history["seed"].iloc[0]
    for label, rows, look in (
        ("Plan tried", history[is_valid & is_first], {"marker": "o"}),
        ("On another seed", history[is_valid & ~is_first], {"marker": "o", "mfc": "none"}),
        ("Invalid plan", history[~is_valid], {"marker": "x", "color": RED}),
    ):
        if len(rows):
            style: dict[str, Any] = {"linestyle": "none", "color": BLUE} | look
            [marks[label]] = ax.plot(rows["iteration"], rows["total_cost_usd"], **style)
    scored_at = steps[-1] + max(1, steps[-1] / 6)
    if len(best_usd := best_so_far_usd(history)):
        [marks["Best so far"]] = ax.step(
            [*best_usd.index, best_usd.index[-1] + 0.5],
            [*best_usd, best_usd.iloc[-1]],
            where="post",
            color=GREY,
            zorder=1,
        )
    color = INK if result.valid else RED
    ax.errorbar(scored_at, result.total_cost_usd, result.total_cost_ci95_usd, fmt="s", c=color)
    shown = steps[:: -(-len(steps) // 10)]
    ax.set_xticks([*shown, scored_at], [*map(str, shown), "Score"])
    drawing.show_range(ax.xaxis, 0.5, scored_at + 0.6)
    ax.set(xlabel="Simulation", ylabel="Total cost (USD)")
    drawing.span_at_least(ax)
    drawing.number_axis(ax.yaxis)
    drawing.legend_above(ax, list(marks.values()), list(marks), columns=2 if len(marks) > 3 else 3)
    return drawing.figure_of(ax)


def best_so_far_usd(history: pd.DataFrame) -> pd.Series:
    """By simulation, from the first valid plan on. Other seeds' costs are not comparable."""
    first = history[history["seed"] == history["seed"].iloc[0]]
    return first[first["valid"].cummax()].set_index("iteration")["best_cost_usd"]


def plot_emissions(result: Result, ax: Axes | None = None) -> Figure:
    """Each pollutant's mass, on a logarithmic scale.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    ax = drawing.axes_for(ax, 2.8, grid="x")
    emitted_g = result.summary["emissions_g"]
    if not (known_g := [grams for grams in emitted_g.values() if grams]):
        return drawing.nothing_to_draw(ax, "The fleet emitted nothing that has rates.")
    low_g = 10 ** np.floor(np.log10(min(known_g)) - 0.2)
    ax.set_xscale("log")
    drawing.show_range(ax.xaxis, low_g, max(known_g) * (max(known_g) / low_g) ** 0.3)
    for row, grams in enumerate(emitted_g.values()):
        if grams:
            ax.plot(grams, row, "o", color=BLUE)
        text = mass(grams) if grams else "no rates" if grams is None else "none"
        drawing.label_beside(ax, text, grams or low_g, row)
    drawing.labelled_rows(ax, list(map(pollutant, emitted_g)))
    ax.xaxis.set_major_locator(LogLocator(numticks=5))
    ax.xaxis.set_minor_locator(NullLocator())
    ax.xaxis.set_major_formatter(FuncFormatter(lambda grams, _: f"{grams / 1000:,.10g}"))
    ax.set_xlabel("Mass (kg, logarithmic)")
    return drawing.figure_of(ax)
