"""The page of one run."""

from functools import partial
from typing import Any

import pandas as pd

from cosim.report.contents import roads_of, settings_of
from cosim.report.cost_plots import plot_costs
from cosim.report.departure_plots import plot_departures
from cosim.report.explorer.data import explorer
from cosim.report.layout import Chart, Page, Section, Table
from cosim.report.maps import plot_congestion, plot_flows
from cosim.report.provenance import how_it_was_made
from cosim.report.run_plots import best_so_far_usd, plot_convergence, plot_emissions
from cosim.report.server_sections import server_sections
from cosim.report.tour_plots import tour_sections
from cosim.report.trip_plots import plot_charge, plot_speeds
from cosim.report.wording import STOP_REASONS, UNKNOWN, amount, counted, mass
from cosim.results.by_type import fuel_name, types_to_list
from cosim.results.result import Result
from cosim.results.statistics import no_seed_matters

_MOST_PAIRS = 100
_MOST_STILL_POINTS = 25_000  # Of the roads' shapes. Each takes some 40 bytes of the two still maps.
_POLICIES = {
    "per-segment": "Each truck takes back what it used at every node that it passes.",
    "off-duty": "Trucks charge after their shift.",
    "en-route": "A jump is a stop at a charger.",
}


def run_page(result: Result) -> str:
    summary = result.summary
    return Page(
        kind=f"plan by {summary['method']}" if summary["method"] != "given" else "given plan",
        name=summary["scenario"],
        answer=_answer(summary),
        detail=error_bar_meaning(summary) if result.valid else _invalid_detail(summary),
        faults=summary["faults"],
        warnings=summary["warnings"],
        figures=_figures(result),
        sections=[
            Section(
                "Where the trucks drive",
                map_charts(result),
                [_pairs(result)],
                explorer=explorer({summary["method"]: result}),
            ),
            Section(
                "The plan",
                [*_plan_charts(result), *search_charts(result), _emissions(result)],
                _types(result),
            ),
            *tour_sections(result),
            _trips(result),
            *server_sections(result),
            how_it_was_made(result, [result]),
        ],
    ).html()


def error_bar_meaning(summary: dict[str, Any]) -> str:
    seeds, fidelity = summary["simulations"]["score"], summary["fidelity"]["score"]
    fidelity = fidelity if fidelity == "hybrid" else f"{fidelity}scopic"
    if seeds == 1:
        return (
            f"It comes from one {fidelity} SUMO simulation, so it has no error bar. "
            "Raise simulation.replications for one."
        )
    if no_seed_matters(summary["total_cost_ci95_usd"]):
        return (
            f"All {seeds} {fidelity} SUMO simulations gave the same cost, so the interval "
            "measures nothing."
        )
    return (
        f"± is the 95% confidence interval of the mean over {seeds} {fidelity} SUMO "
        "simulations, on seeds that no search used. It covers chance in the traffic, not error in "
        "the models or the inputs."
    )


def map_charts(result: Result, suffix: str = "") -> list[Chart]:
    """The still maps, unless the network is large. `suffix` ends their titles."""
    if sum(map(len, roads_of(result).shapes_xy.values())) > _MOST_STILL_POINTS:
        return []
    is_live = result.plan.get("reroutes", default=pd.Series()).any()
    routes = "The routes on which trucks set out, and may leave" if is_live else "The plan's routes"
    chargers = " Diamonds are chargers." if len(result.chargers) else ""
    return [
        Chart(
            f"Truck flows{suffix}",
            f"{routes}. Barbs point the way. Circles are origins and destinations.{chargers}",
            partial(plot_flows, result),
        ),
        Chart(
            f"Congestion{suffix}",
            "Each road in its slowest interval of the first scoring seed, with waits at signals "
            "included. Grey roads have no measurement.",
            partial(plot_congestion, result),
        ),
    ]


def search_charts(result: Result) -> list[Chart]:
    if result.iterations.empty:
        return []
    summary, history = result.summary, result.iterations
    reason = STOP_REASONS.get(summary["stop_reason"], "the method returned its plan")
    ending = f"stopped when {reason}" if history["valid"].any() else "found no valid plan"
    seeds = counted(history["seed"].nunique(), "seed")
    caption = (
        f"The search ran in {summary['fidelity']['search']} on {seeds}, and {ending}. "
        f"The score is the chosen plan on fresh seeds, in {summary['fidelity']['score']}."
    )
    if (best_so_far_usd(history).diff() > 0).any():
        caption += (
            " The best may cost more, since the search also counts any use of the battery's "
            "reserve, and delay to others where that has a price."
        )
    return [Chart("Convergence", caption, partial(plot_convergence, result))]


def _answer(summary: dict[str, Any]) -> str:
    if not summary["valid"]:
        return "This result is invalid: do not quote its cost."
    cost = amount(summary["total_cost_usd"], summary["total_cost_ci95_usd"], "$")
    if tours := summary.get("tours"):
        moved = (
            f"{counted(tours['containers'], 'container')} with {counted(tours['trucks'], 'truck')}"
        )
        return f"Moving {moved} costs {cost}."
    return f"Moving {counted(summary['trucks']['planned'], 'container')} costs {cost}."


def _invalid_detail(summary: dict[str, Any]) -> str:
    return (
        f"Its trips add up to {amount(summary['total_cost_usd'], unit='$')}, but some were not "
        "driven as planned. The rest of this page may show why."
    )


def _figures(result: Result) -> dict[str, str]:
    summary, trucks = result.summary, result.summary["trucks"]
    electric = result.trips.dropna(subset="min_soc")["truck"].nunique()
    co2_g = summary["emissions_g"]["CO2"]
    arrived = "Legs driven" if summary.get("tours") else "Trucks arrived"
    return {
        arrived: f"{trucks['arrived']:,} of {trucks['planned']:,}",
        "Electric trucks": f"{electric:,}",
        "Driving time": amount(summary["truck_hours"], unit="h"),
        fuel_name(summary).capitalize(): amount(summary["fuel_l"], unit="L"),
        "Electricity": amount(summary["electricity_kwh"], unit="kWh"),
        "CO₂": "unknown" if co2_g is None else mass(co2_g),
    } | _when_asked(result)


def _when_asked(result: Result) -> dict[str, str]:
    figures = {}
    if len(result.gates):
        figures["Waiting at gates"] = amount(result.summary["gate_wait_hours"], unit="h")
    if "arrive_by_s" in result.trips and result.trips["arrive_by_s"].notna().any():
        figures["Past their deadlines"] = f"{round(result.summary['overdue_trucks'], 1):,g}"
    return figures


def _pairs(result: Result) -> Table:
    ends, seeds = ["origin", "destination"], result.summary["simulations"]["score"]
    means = result.trips.groupby(ends)[["distance_m", "time_s", "cost_usd"]].mean()
    pairs = means.assign(
        trucks=result.trips.groupby(ends).size() // seeds,
        routes=result.plan.groupby(ends)["edges"].nunique(),
    )
    numeric = ("Trucks", "Routes", "Distance, km", "Driving, min", "Cost, $")
    rows = [
        (
            *x.Index,
            *(f"{x.trucks:,}", f"{x.routes:,}", f"{x.distance_m / 1000:,.1f}"),
            *(f"{x.time_s / 60:,.1f}", f"{x.cost_usd:,.2f}"),
        )
        for x in pairs.nlargest(_MOST_PAIRS, "trucks").itertuples()
    ]
    caption = "Distance, time and cost are means for one trip."
    if len(pairs) > len(rows):
        caption += f" These are the {len(rows)} busiest of {len(pairs):,} pairs; trips.csv has all."
    title = "Trips by origin and destination"
    return Table(title, ("Origin", "Destination", *numeric), rows, numeric, caption, len(rows) > 8)


def _types(result: Result) -> list[Table]:
    numeric = ("Trucks", "Cost, $", "Of it energy, $", "Fuel, L", "Electricity, kWh", "CO₂")
    figures = ("total_cost_usd", "energy_cost_usd", "fuel_l", "electricity_kwh")
    rows = [
        (
            *(name, f"{own['trucks']:,}", *(amount(own[x]) for x in figures)),
            UNKNOWN if own["co2_g"] is None else mass(own["co2_g"]),
        )
        for name, own in types_to_list(result.summary).items()
    ]
    caption = "Totals for each type, as means over the scoring seeds."
    return [Table("Trucks by type", ("Type", *numeric), rows, numeric, caption)] if rows else []


def _plan_charts(result: Result) -> list[Chart]:
    summary, settings = result.summary, settings_of(result)
    prices = f"Time is valued at ${settings['costs']['value_of_time_usd_per_h']:g} an hour."
    if summary["cost_parts_usd"]["charging_time"]:
        without = amount(summary["total_cost_excl_charging_usd"], unit="$")
        prices += f" Without the time at chargers, the total is {without}."
    intervals = f"In intervals of {settings['time']['interval_min']:g} minutes."
    return [
        Chart("Departures", intervals, partial(plot_departures, result)),
        Chart("Cost by part", prices, partial(plot_costs, result)),
    ]


def _trips(result: Result) -> Section:
    caption = "The cheapest, median and dearest trip of each type, in the first scoring seed."
    if result.summary["fidelity"]["score"] == "meso":
        caption += " Meso gives only the mean speed on each stretch."
    charts = [Chart("Speed", caption, partial(plot_speeds, result))]
    if result.traces["soc"].notna().any():
        policy = _POLICIES.get(settings_of(result)["charging"]["policy"], "")
        lowest = f"The lowest charge on any trip was {result.trips['min_soc'].min():.1%}."
        charts.append(Chart("Charge", f"{policy} {lowest}", partial(plot_charge, result)))
    return Section("Single trips", charts)


def _emissions(result: Result) -> Chart:
    grid = settings_of(result)["emissions"]["grid_co2_g_per_kwh"]
    caption = (
        f"Diesel exhaust, and {grid:g} g of CO₂ for each kWh from the grid."
        if grid
        else "Diesel exhaust only, since emissions.grid_co2_g_per_kwh is 0."
    )
    if types_to_list(result.summary):
        caption = "Each type's exhaust, and the grid's CO₂ where the scenario gives one."
    if missing := [name for name, grams in result.summary["emissions_g"].items() if grams is None]:
        caption += f" There are no rates for {', '.join(missing)}: unknown, not zero."
    return Chart("Emissions", caption, partial(plot_emissions, result))
