"""The sections of a page on gates and on chargers."""

from functools import partial

from cosim.report.contents import of_first_seed
from cosim.report.layout import Chart, Section, Table
from cosim.report.server_plots import (
    by_slot,
    plot_appointments,
    plot_gate_queues,
    plot_queues,
    plot_site_load,
)
from cosim.report.wording import UNKNOWN, amount
from cosim.results.result import Result
from cosim.scenario.clock import format_clock

_MOST_GATES_ACROSS = 8


def server_sections(result: Result, suffix: str = "") -> list[Section]:
    """`suffix` ends their titles."""
    parts = ((result.gates, _gates), (result.chargers, _chargers))
    return [section(result, suffix) for table, section in parts if len(table)]


def _gates(result: Result, suffix: str) -> Section:
    charts = [
        Chart(
            "Queues at the gates",
            "Trucks of all fleets, on the road and off it. Means over the scoring seeds.",
            partial(plot_gate_queues, result),
        ),
        Chart(
            "Arrivals at the gates",
            "The fleet's, in each slot. Means over the scoring seeds.",
            partial(plot_appointments, result),
        ),
    ]
    return Section(f"Gates{suffix}", charts, [_waits(result), _appointments(result)])


def _waits(result: Result) -> Table:
    numeric = ("Visits", "Median wait, min", "Longest wait, min", "Longest queue", "On the road")
    trips, rows = result.trips, []
    for name, own in result.gates.groupby("node", sort=False):
        visits = trips[
            (trips["destination"] == name) & (trips["gate_service_s"] + trips["gate_wait_s"] > 0)
        ]
        wait_min = (visits["road_wait_s"] + visits["gate_wait_s"]) / 60
        waits = (
            f"{x:,.1f}" if len(visits) else UNKNOWN for x in (wait_min.median(), wait_min.max())
        )
        most = (f"{own[column].max():,}" for column in ("max_queue", "max_on_road"))
        rows.append((name, f"{len(visits) // own['seed'].nunique():,}", *waits, *most))
    caption = (
        "Visits and waits are the fleet's. The queue counts all fleets, and the last column "
        "the most of ours that stood on the road at once. The longest are of any seed."
    )
    return Table("Waits at each gate", ("Gate", *numeric), rows, numeric, caption)


def _appointments(result: Result) -> Table:
    means = by_slot(result).pivot_table("arrivals", ["begin_s", "end_s"], "node")
    busiest = means[means.sum().nlargest(_MOST_GATES_ACROSS).index]
    rows = [
        (" to ".join(map(format_clock, span)), *(f"{round(x, 1):,g}" for x in arrivals))
        for span, *arrivals in busiest.itertuples()
    ]
    caption = "The plan's arrivals in each slot, as means over the scoring seeds."
    if busiest.shape != means.shape:
        caption += " These are the busiest gates; gates.csv has all."
    names = list(busiest.columns)
    return Table("Appointments", ("Slot", *names), rows, names, caption, folded=len(rows) > 12)


def _chargers(result: Result, suffix: str) -> Section:
    numeric = ["Plugs", "kW each", "Visits", "Delivered, kWh", "Busy"]
    numeric += ["Mean wait, min", "Longest wait, min", "Longest queue"]
    rows = [
        (
            name,
            *(f"{own['plugs'].max():,}", f"{own['power_kw'].max():,g}"),
            *(f"{round(own['visits'].mean(), 1):,g}", amount(own["charged_kwh"].mean())),
            f"{own['busy_share'].mean():.0%}",
            f"{own['mean_queue_s'].mean() / 60:,.1f}",
            f"{own['max_queue_s'].max() / 60:,.1f}",
            f"{own['max_trucks_waiting'].max():,}",
        )
        for name, own in result.chargers.groupby("charger", sort=False)
    ]
    caption = "Means over the scoring seeds; the longest are of any seed."
    table = Table("Use of each charger", ("Charger", *numeric), rows, numeric, caption)
    charts, notes = [], []
    if (of_first_seed(result, result.charges)["queue_s"] > 0).any():
        caption = "In the first scoring seed, at the chargers where trucks waited longest."
        charts.append(Chart("Queues", caption, partial(plot_queues, result)))
    else:
        notes.append("No truck waited for a plug in the first scoring seed.")
    if not len(result.site_load):
        return Section(f"Chargers{suffix}", charts, [table], notes)
    caption = "What the busiest sites drew from the grid in the first scoring seed."
    charts.append(Chart("Load", caption, partial(plot_site_load, result)))
    return Section(f"Chargers{suffix}", charts, [table, _peaks(result)], notes)


def _peaks(result: Result) -> Table:
    numeric = ("Limit, kW", "Peak, kW", "Highest 15 min, kW", "Demand charge, $ a month")
    columns = ["site_kw", "peak_kw", "peak_15min_kw", "demand_charge_usd_per_month"]
    means = result.chargers.groupby("charger", sort=False)[columns].mean()
    rows = [(name, *map(amount, figures)) for name, *figures in means.itertuples()]
    caption = "Means over the scoring seeds. The demand charge is no part of the trips' cost."
    return Table("Each site's peak", ("Charger", *numeric), rows, numeric, caption)
