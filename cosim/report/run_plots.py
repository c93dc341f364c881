"""Plots of a run's search and its emissions."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from cosim.report import drawing
from cosim.report.drawing import BLUE, GREY, INK, RED
from cosim.report.wording import mass, pollutant
from cosim.study.result import Result

_LEAST_SPAN = 0.02  # Of the cost. A narrower axis would make a cliff of a few cents.


def plot_convergence(result: Result, ax: Axes | None = None) -> Figure:
    """The cost of each simulation in the search, and then the score on fresh seeds."""
    ax = drawing.axes_for(ax, 2.8)
    history = result.iterations
    if history.empty:
        return drawing.nothing_to_draw(ax, "This plan came from no search in SUMO.")
    steps = history["iteration"].to_numpy()
    marks: dict[str, object] = {}
    for label, rows, marker, color in (
        ("Plan tried", history[history["valid"]], "o", BLUE),
        ("Invalid plan", history[~history["valid"]], "x", RED),
    ):
        if len(rows):
            marks[label] = ax.plot(rows["iteration"], rows["total_cost_usd"], marker, c=color)[0]
    scored_at = steps[-1] + max(1, steps[-1] / 6)
    best_usd = history["best_cost_usd"].to_numpy()
    marks["Best so far"] = ax.step(
        [*steps, steps[-1] + 0.5], [*best_usd, best_usd[-1]], where="post", color=GREY, zorder=1
    )[0]
    ax.errorbar(scored_at, result.total_cost_usd, result.total_cost_ci95_usd, fmt="s", color=INK)
    shown = steps[:: -(-len(steps) // 10)]
    ax.set_xticks([*shown, scored_at], [*map(str, shown), "Score"])
    ax.set(xlim=(0.5, scored_at + 0.6), xlabel="Simulation", ylabel="Total cost (USD)")
    low_usd, high_usd = ax.get_ylim()
    spare_usd = max(_LEAST_SPAN * high_usd - (high_usd - low_usd), 0) / 2
    ax.set_ylim(low_usd - spare_usd, high_usd + spare_usd)
    drawing.number_axis(ax.yaxis)
    drawing.legend_above(ax, list(marks.values()), list(marks))
    return drawing.figure_of(ax)


def plot_emissions(result: Result, ax: Axes | None = None) -> Figure:
    """Each pollutant's mass, on a logarithmic scale."""
    ax = drawing.axes_for(ax, 2.8, grid="x")
    emitted_g = result.summary["emissions_g"]
    if not (known_g := [grams for grams in emitted_g.values() if grams]):
        return drawing.nothing_to_draw(ax, "The fleet emitted nothing that has rates.")
    low_g = 10 ** np.floor(np.log10(min(known_g)) - 0.2)
    ax.set_xscale("log")
    ax.set_xlim(low_g, max(known_g) * (max(known_g) / low_g) ** 0.3)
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
