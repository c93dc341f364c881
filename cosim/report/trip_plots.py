"""Plots of single trips."""

import itertools
from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.arrays import Floats
from cosim.report import drawing
from cosim.report.contents import (
    battery_setting,
    colors_of_types,
    of_first_seed,
    require_result,
    settings_of,
)
from cosim.report.drawing import AS_TYPED, RED, SERIES_COLORS
from cosim.results.result import Result
from cosim.results.tables import typical_trips
from cosim.scenario.type_names import capitalised

_DASHES = ("-", "--", ":")
_ROW_PITCH = 1.6  # Of the speed scale, which leaves room for a label.


def plot_speeds(result: Result, ax: Axes | None = None) -> Figure:
    """Speed along the cheapest, the median and the dearest trip of each truck type.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    traced = list(_traced(result))
    ax = drawing.axes_for(ax, 0.8 + 0.55 * max(len(traced), 2))
    if not traced:
        return drawing.nothing_to_draw(ax, "No truck entered the network.")
    top_kmh = 10 * np.ceil(max(0.36 * result.traces["speed_mps"].max(), 1))
    floors = _ROW_PITCH * top_kmh * np.arange(len(traced))[::-1]
    # A meso sample is the mean speed over the stretch that ends there.
    style = "steps-pre" if result.summary["fidelity"]["score"] == "meso" else "default"
    colors = colors_of_types(result)
    for floor, (name, label, trace) in zip(floors, traced, strict=True):
        speed_kmh = 3.6 * trace["speed_mps"].to_numpy()
        heights = floor + np.append(speed_kmh[0], speed_kmh)
        ax.plot(_distance_km(trace), heights, c=colors[name], linewidth=1.1, drawstyle=style)
        text = f" {capitalised(name)}, {label}"
        ax.text(0, floor + 1.03 * top_kmh, text, va="bottom", size="small", **AS_TYPED)
    ax.set_yticks([*floors, *(floors + top_kmh)], [f"{x:g}" for x in (0, top_kmh) for _ in floors])
    ax.set_ylim(-0.1 * top_kmh, floors[0] + 1.45 * top_kmh)
    ax.set_xlim(left=0, auto=None)
    drawing.number_axis(ax.xaxis)
    ax.set(xlabel="Distance (km)", ylabel="Speed (km/h)")
    return drawing.figure_of(ax)


def plot_charge(result: Result, ax: Axes | None = None) -> Figure:
    """The charge along the cheapest, the median and the dearest trip of each electric type.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    traced = [trip for trip in _traced(result) if trip[2]["soc"].notna().any()]
    ax = drawing.axes_for(ax, 3.4 + 0.2 * max(len(traced) - 3, 0))
    if not traced:
        return drawing.nothing_to_draw(ax, "No electric truck drove.")
    names, colors, lines = {name for name, _, _ in traced}, colors_of_types(result), {}
    for name, trips in itertools.groupby(traced, key=lambda trip: trip[0]):
        for (_, label, trace), color, dashes in zip(trips, SERIES_COLORS, _DASHES, strict=False):
            soc_pct = 100 * np.append(
                trace.attrs.get("initial_soc") or battery_setting(result, name, "initial_soc"),
                trace["soc"],
            )
            look = color if len(names) == 1 else colors[name]
            [line] = ax.plot(_distance_km(trace), soc_pct, color=look, linestyle=dashes)
            lines[line] = label if len(names) == 1 else f"{capitalised(name)}, {label}"
    for reserve_pct in sorted({100 * battery_setting(result, x, "reserve_soc") for x in names}):
        # A reserve far below would flatten the lines.
        if 100 * result.traces["soc"].min() < reserve_pct + 25:
            ax.axhline(reserve_pct, color=RED, linewidth=0.8)
            ax.text(0, reserve_pct, " Reserve", color=RED, va="bottom", size="small")
            ax.update_datalim([(0, reserve_pct - 1)])
            ax.autoscale_view()
    drawing.legend_above(ax, list(lines), list(lines.values()), columns=1)
    drawing.number_axis(ax.xaxis)
    drawing.number_axis(ax.yaxis)
    ax.set_xlim(left=0, auto=None)
    ax.set(xlabel="Distance (km)", ylabel="State of charge (%)")
    return drawing.figure_of(ax)


def _distance_km(trace: pd.DataFrame) -> Floats:
    """From the start, which comes before the first sample."""
    return np.append(0, trace["distance_m"] / 1000)


def _traced(result: Result) -> Iterator[tuple[str, str, pd.DataFrame]]:
    """The type, a label and the samples of each traced trip, cheapest first."""
    trips = of_first_seed(result, result.trips)
    traces = of_first_seed(result, result.traces) if "seed" in result.traces else result.traces
    if settings_of(result)["simulation"].get("traces") == "all":
        trips = trips.loc[typical_trips(trips)]
    ids = ["truck", "leg"] if "leg" in traces else ["truck"]
    trips = trips.merge(traces[ids].drop_duplicates())
    for trip in trips.sort_values(["type", "cost_usd"], kind="stable").itertuples():
        ends = " → ".join(drawing.shortened(x, 18) for x in (trip.origin, trip.destination))
        trace = traces[(traces[ids] == [getattr(trip, x) for x in ids]).all(axis=1)]
        trace.attrs["initial_soc"] = getattr(trip, "initial_soc", None)
        yield trip.type, f"{ends}, ${trip.cost_usd:,.2f}", trace
