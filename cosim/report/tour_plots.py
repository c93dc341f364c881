"""Each truck's day as a timeline, and the section of a page that shows it."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from cosim.report import drawing
from cosim.report.contents import battery_setting, of_first_seed, require_result
from cosim.report.drawing import INK
from cosim.report.layout import Chart, Section, Table
from cosim.report.wording import amount
from cosim.results.result import Result

_MOST_DRAWN = 30
_COLORS = {
    "Loaded": "#56b4e9",
    "Empty": "#cfe6f5",
    "Queueing": "#e69f00",
    "Inside": "#c9ced4",
    "Charging": "#009e73",
}
_BAR = 0.8  # Of a row.


def plot_tours(result: Result, ax: Axes | None = None) -> Figure:
    """What each truck does through its day, with its charge. Of a large fleet, an even sample.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    tours = of_first_seed(result, result.tours)
    tours = tours.iloc[np.linspace(0, len(tours) - 1, min(len(tours), _MOST_DRAWN)).astype(int)]
    ax = drawing.axes_for(ax, 1.5 + 0.2 * max(len(tours), 3), grid="x")
    if tours.empty:
        return drawing.nothing_to_draw(ax, "The trucks drove no tours.")
    trips, charges = (of_first_seed(result, x) for x in (result.trips, result.charges))
    trips = trips[trips["truck"].isin(tours["truck"]) & trips["arrive_s"].notna()]
    for row, tour in enumerate(tours.itertuples()):
        legs, own = (x[x["truck"] == tour.truck] for x in (trips, charges))
        spans = list(_spans(legs, own))
        for name, color in _COLORS.items():
            bars = [
                (begin_s, end_s - begin_s)
                for x, begin_s, end_s in spans
                if x == name and end_s > begin_s
            ]
            ax.broken_barh(bars, (row - _BAR / 2, _BAR), facecolor=color, label=name)
        if legs["initial_soc"].notna().any():
            time_s, soc = _charge(legs, own, battery_setting(result, tour.type, "battery_kwh"))
            ax.plot(time_s, row + _BAR * (0.5 - soc), color=INK, linewidth=0.8)
    keys: dict[str, Any] = {name: Patch(facecolor=color) for name, color in _COLORS.items()}
    keys |= {"Charge": Line2D([], [], color=INK, linewidth=0.8)} if ax.lines else {}
    drawing.legend_above(ax, list(keys.values()), list(keys), columns=3)
    drawing.labelled_rows(ax, list(tours["truck"]))
    end_s = max(tours["depart_s"].max(), trips["done_s"].fillna(trips["arrive_s"]).max())
    drawing.clock_axis(ax, tours["depart_s"].min(), end_s)
    ax.tick_params(axis="y", labelsize="x-small")
    ax.set_xlabel("Time")
    return drawing.figure_of(ax)


def _spans(legs: pd.DataFrame, charges: pd.DataFrame) -> Iterator[tuple[str, float, float]]:
    next_s = legs["planned_depart_s"].shift(-1).fillna(legs["done_s"])
    for leg, left_s in zip(legs.itertuples(), next_s, strict=True):
        yield "Loaded" if leg.loaded else "Empty", leg.planned_depart_s, leg.arrive_s
        yield "Queueing", leg.arrive_s - leg.road_wait_s, leg.arrive_s + leg.gate_wait_s
        yield "Inside", leg.arrive_s + leg.gate_wait_s, leg.done_s
        yield "Queueing", leg.done_s, left_s
    for visit in charges.itertuples():
        plugged_s = visit.arrive_s + visit.queue_s
        if (legs["arrive_s"][legs["leg"] == visit.leg] > visit.arrive_s).any():
            yield "Queueing", visit.arrive_s, plugged_s
        yield "Charging", plugged_s, plugged_s + visit.charge_s


def _charge(legs: pd.DataFrame, charges: pd.DataFrame, battery_kwh: float) -> np.ndarray:
    """Times and states of charge. Within a leg, the energy is drawn as if it were used evenly."""
    points = []
    for leg in legs.itertuples():
        own = charges[charges["leg"] == leg.leg]
        times_s = np.sort(
            np.concatenate(
                [
                    [leg.planned_depart_s, leg.arrive_s],
                    *(own["arrive_s"] + own["queue_s"] + x * own["charge_s"] for x in (0, 1)),
                ]
            )
        )
        kwh = -np.interp(times_s, (leg.planned_depart_s, leg.arrive_s), (0, leg.electricity_kwh))
        for visit in own.itertuples():
            plugged_s = visit.arrive_s + visit.queue_s
            kwh += np.interp(
                times_s, (plugged_s, plugged_s + visit.charge_s), (0, visit.charged_kwh)
            )
        points.append([times_s, (leg.initial_soc + kwh / battery_kwh).clip(0, 1)])
    return np.hstack(points)


def tour_sections(result: Result, suffix: str = "") -> list[Section]:
    """`suffix` ends the title."""
    if not (totals := result.summary.get("tours")):
        return []
    caption = "In the first scoring seed. Queueing includes any wait for a window."
    if totals["trucks"] > _MOST_DRAWN:
        caption += f" These are {_MOST_DRAWN} of the {totals['trucks']:,} trucks, evenly sampled."
    if result.tours["min_soc"].notna().any():
        caption += " The line is the charge, from empty at the bar's foot to full at its top."
    gap = totals["lp_gap"]
    notes = (
        []
        if gap is None
        else [f"In the link model, the tours cost {gap:.1%} more than the LP's bound."]
    )
    chart = Chart("Each truck's day", caption, partial(plot_tours, result))
    return [Section(f"Tours{suffix}", [chart], [_by_depot(result)], notes)]


def _by_depot(result: Result) -> Table:
    numeric = ("Trucks", "Containers", "Empty share", "Overtime, h", "Cost, $")
    seeds, rows = result.tours["seed"].nunique(), []
    for names, own in result.tours.groupby(["depot", "type"], sort=False):
        total = own.select_dtypes("number").sum() / seeds
        counts = f"{len(own) // seeds:,}", f"{total['containers']:,.0f}"
        empty = f"{total['empty_m'] / max(total['distance_m'], 1):.0%}"
        rows.append(
            (
                *names,
                *counts,
                empty,
                f"{total['overtime_s'] / 3600:,.1f}",
                amount(total["cost_usd"]),
            )
        )
    caption = "Means over the scoring seeds. The empty share is of the distance."
    return Table("Tours by depot", ("Depot", "Type", *numeric), rows, numeric, caption)
