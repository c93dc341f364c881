"""The page of a comparison."""

from functools import partial
from pathlib import Path

import pandas as pd

from cosim.report.cost_plots import against_reference, plot_costs, plot_differences
from cosim.report.departure_plots import plot_departures
from cosim.report.explorer.data import explorer
from cosim.report.layout import Chart, Link, Page, Section, Table
from cosim.report.provenance import how_it_was_made
from cosim.report.run_page import error_bar_meaning, map_charts, search_charts
from cosim.report.server_sections import server_sections
from cosim.report.tour_plots import tour_sections
from cosim.report.wording import UNKNOWN, amount, amounts, mass, pollutant
from cosim.results.by_type import fuel_name
from cosim.results.comparison import Comparison, method_folders
from cosim.results.folders import REPORT
from cosim.results.statistics import no_seed_matters


def comparison_page(comparison: Comparison, folder: Path) -> str:
    """A method's name links to its own report, if `folder` holds one."""
    results, ours = comparison.results, comparison.results[comparison.reference]
    charts = [
        Chart(
            f"Against {comparison.reference}",
            "Paired seed by seed. An interval that crosses zero is no measurable difference.",
            partial(plot_differences, comparison),
        ),
        Chart("Cost by part", "Means over the seeds.", partial(plot_costs, comparison)),
    ]
    departures = Chart(
        "Departures", "All types of truck together.", partial(plot_departures, comparison)
    )
    return Page(
        kind="comparison of methods",
        name=ours.summary["scenario"],
        answer=_answer(comparison),
        detail=f"Every method was scored on the same seeds. {error_bar_meaning(ours.summary)}",
        faults=[
            f"{name} is invalid. {fault}"
            for name, result in results.items()
            for fault in result.summary["faults"][:1]
        ],
        warnings=_warnings(comparison),
        sections=[
            Section("Cost", charts, [_costs(comparison, folder), _differences(comparison)]),
            Section("The plans", [departures, *search_charts(ours)], [_amounts(comparison)]),
            Section(
                "Where the trucks drive",
                map_charts(ours, f" under {comparison.reference}"),
                explorer=explorer(results, _rival(comparison) or next(iter([*results][1:]), None)),
            ),
            *tour_sections(ours, f" under {comparison.reference}"),
            *server_sections(ours, f" under {comparison.reference}"),
            how_it_was_made(ours, list(results.values())),
        ],
    ).html()


def _rival(comparison: Comparison) -> str | None:
    """The cheapest other method that can be compared, since the dearest would flatter."""
    gaps_usd = against_reference(comparison)["difference_usd"].dropna()
    return gaps_usd.idxmin() if len(gaps_usd) else None


def _answer(comparison: Comparison) -> str:
    ours = comparison.results[comparison.reference]
    if not ours.valid:
        return f"The result of {comparison.reference} is invalid, so it cannot be compared."
    cost = amount(ours.total_cost_usd, ours.total_cost_ci95_usd, "$")
    start = f"The {comparison.reference} plan costs {cost}"
    others, name = against_reference(comparison), _rival(comparison)
    if name is None:
        return f"{start}, and no other method gave a valid result."
    gap_usd, half_width_usd = others.loc[name, ["difference_usd", "difference_ci95_usd"]]
    rival = f"the best other method, {name}"
    if not gap_usd and pd.isna(half_width_usd):
        return f"{start}, the same as {rival}."
    if abs(gap_usd) <= half_width_usd:
        return f"{start}, with no measurable difference from {rival}."
    gap = amount(abs(gap_usd), half_width_usd, "$")
    if pd.notna(percent := others.loc[name, "difference_pct"]):
        gap += f" ({abs(percent):.2g}%)" if abs(percent) < 10 else f" ({abs(percent):.0f}%)"
    doubt = " On one seed, that may be chance." if pd.isna(half_width_usd) else ""
    if no_seed_matters(half_width_usd):
        doubt = " No seed changes that gap, so it is not tested against chance."
    return f"{start}, which is {gap} {'less' if gap_usd > 0 else 'more'} than {rival}.{doubt}"


def _warnings(comparison: Comparison) -> list[str]:
    methods: dict[str, list[str]] = {}
    for name, result in comparison.results.items():
        for warning in result.summary["warnings"]:
            methods.setdefault(warning, []).append(name)
    return [
        warning if len(names) == len(comparison.results) else f"{', '.join(names)}: {warning}"
        for warning, names in methods.items()
    ]


def _costs(comparison: Comparison, folder: Path) -> Table:
    methods, against = comparison.methods, against_reference(comparison)
    valid = methods[methods["valid"]].set_index("method")
    costs = amounts(valid["total_cost_usd"], valid["total_cost_ci95_usd"], "$")
    gaps = amounts(against["difference_pct"], against["difference_ci95_pct"], "%", signed=True)
    folders = method_folders(comparison.results)
    cost_of = dict(zip(valid.index, costs, strict=True))
    gap_of = dict(zip(against.index, gaps, strict=True))
    rows = [
        (
            Link(x, f"{folders[x]}/{REPORT}") if (folder / folders[x] / REPORT).exists() else x,
            cost_of.get(x, "invalid"),
            gap_of.get(x, ""),
            against["verdict"].get(x, ""),
        )
        for x in methods["method"]
    ]
    numeric = ("Total cost", f"Against {comparison.reference}")
    return Table("Total cost by method", ("Method", *numeric, "Verdict"), rows, numeric)


def _amounts(comparison: Comparison) -> Table:
    valid = comparison.methods[comparison.methods["valid"]]
    fuel = fuel_name(*(result.summary for result in comparison.results.values()))
    columns = {
        "Driving, h": amounts(valid["truck_hours"]),
        "Others' delay, h": amounts(valid["background_delay_h"], valid["background_delay_ci95_h"]),
        f"{fuel.capitalize()}, L": amounts(valid["fuel_l"]),
        "Electricity, kWh": amounts(valid["electricity_kwh"]),
    }
    caption = "Others' delay is the time that the fleet adds to background traffic."
    if comparison.methods["background_delay_h"].isna().all():
        del columns["Others' delay, h"]
        caption = ""
    if len(comparison.results[comparison.reference].gates):
        columns["Waiting at gates, h"] = amounts(valid["gate_wait_hours"])
    for name in comparison.results[comparison.reference].summary["emissions_g"]:
        emitted_g = (comparison.results[x].summary["emissions_g"][name] for x in valid["method"])
        columns[pollutant(name)] = ["no rates" if x is None else mass(x) for x in emitted_g]
    cells = dict(zip(valid["method"], zip(*columns.values(), strict=True), strict=True))
    rows = [(x, *cells.get(x, [UNKNOWN] * len(columns))) for x in comparison.results]
    return Table("Time, energy and emissions", ("Method", *columns), rows, list(columns), caption)


def _differences(comparison: Comparison) -> Table:
    pairs = comparison.differences
    gaps = amounts(pairs["difference_usd"], pairs["difference_ci95_usd"], "$", signed=True)
    rows = list(zip(pairs["method"], pairs["against"], gaps, pairs["verdict"], strict=True))
    headings = ("Method", "Against", "Dearer by", "Verdict")
    caption = "Each interval stands alone: none is widened for the number of pairs."
    return Table("Every pair of methods", headings, rows, ("Dearer by",), caption, folded=True)
