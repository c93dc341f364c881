"""Plots of a run's totals, its departures and its search."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from cosim.arrays import Floats
from cosim.report import drawing
from cosim.report.contents import of_first_seed, settings_of
from cosim.report.drawing import BLUE, GREY, INK, RED, TYPE_COLORS
from cosim.report.wording import COST_PARTS, amount, mass
from cosim.scenario.clock import Intervals, parse_clock
from cosim.study.result import Result

PART_COLORS = {
    "driving_time": BLUE,
    "charging_time": "#56b4e9",
    "diesel": TYPE_COLORS["diesel"],
    "electricity": TYPE_COLORS["electric"],
    "lateness": "#cc79a7",
}


def plot_costs(result: Result, ax: Axes | None = None) -> Figure:
    """The total cost by part."""
    ax = drawing.axes_for(ax, 2.4, grid="x")
    parts_usd = {name: usd for name, usd in result.summary["cost_parts_usd"].items() if usd}
    if not parts_usd:
        return drawing.nothing_to_draw(ax, "Nothing had a price.")
    colors = [PART_COLORS.get(name, GREY) for name in parts_usd]
    ax.barh(range(len(parts_usd)), list(parts_usd.values()), 0.62, color=colors)
    for row, usd in enumerate(parts_usd.values()):
        share = f" ({usd / result.total_cost_usd:.0%})" if result.total_cost_usd else ""
        drawing.label_beside(ax, amount(usd, unit="$") + share, max(usd, 0), row)
    drawing.labelled_rows(ax, [COST_PARTS.get(name, name) for name in parts_usd])
    drawing.number_axis(ax.xaxis)
    ax.margins(x=0.5)
    ax.set_xlabel("Cost (USD)")
    return drawing.figure_of(ax)


def plot_departures(result: Result, ax: Axes | None = None) -> Figure:
    """The trucks that leave in each interval, by type."""
    ax = drawing.axes_for(ax, 2.4)
    bounds_s = interval_bounds_s(result)
    trips = of_first_seed(result, result.trips)
    below, bars = np.zeros(bounds_s.size - 1), {}
    for name, own in trips.groupby("type"):
        trucks = np.histogram(own["planned_depart_s"], bounds_s)[0]
        middles_s, widths_s = (bounds_s[1:] + bounds_s[:-1]) / 2, 0.92 * np.diff(bounds_s)
        bars[name.capitalize()] = ax.bar(
            middles_s, trucks, widths_s, below, color=TYPE_COLORS[name]
        )
        below = below + trucks
    drawing.legend_above(ax, list(bars.values()), list(bars))
    drawing.clock_axis(ax, bounds_s[0], bounds_s[-1])
    drawing.number_axis(ax.yaxis, whole=True)
    ax.set(
        xlabel="Planned departure", ylabel="Trucks in the interval", ylim=(0, 1.05 * below.max())
    )
    return drawing.figure_of(ax)


def interval_bounds_s(result: Result) -> Floats:
    time = settings_of(result)["time"]
    start_s, end_s = parse_clock(time["start"]), parse_clock(time["end"])
    intervals = Intervals(start_s, end_s, round(60 * time["interval_min"]))
    return np.array([*(intervals.bounds_s(x)[0] for x in range(intervals.count)), end_s], float)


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
    drawing.labelled_rows(ax, list(emitted_g))
    ax.xaxis.set_major_locator(LogLocator(numticks=5))
    ax.xaxis.set_minor_locator(NullLocator())
    ax.xaxis.set_major_formatter(FuncFormatter(lambda grams, _: f"{grams / 1000:,.10g}"))
    ax.set_xlabel("Mass (kg, logarithmic)")
    return drawing.figure_of(ax)
