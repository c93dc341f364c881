"""The page of a comparison."""

from functools import partial
from pathlib import Path

import pandas as pd

from cosim.report.comparison_plots import (
    against_cosim,
    plot_differences,
    plot_method_costs,
    plot_method_departures,
)
from cosim.report.layout import Chart, Link, Page, Section, Table
from cosim.report.provenance import how_it_was_made
from cosim.report.run_page import error_bar_meaning, map_charts, search_charts
from cosim.report.wording import UNKNOWN, amount, mass
from cosim.study.comparison import Comparison
from cosim.study.folders import REPORT


def comparison_page(comparison: Comparison, folder: Path) -> str:
    """A method's name links to its own report, if `folder` holds one."""
    results, ours = comparison.results, comparison.results["cosim"]
    charts = [
        Chart(
            "Against cosim",
            "Paired seed by seed. An interval that crosses zero is no measurable difference.",
            partial(plot_differences, comparison),
        ),
        Chart("Cost by part", "Means over the seeds.", partial(plot_method_costs, comparison)),
    ]
    departures = Chart(
        "Departures",
        "Where lines lie inside each other, the methods agree.",
        partial(plot_method_departures, comparison),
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
            Section("Cost", charts, [_costs(comparison, folder), _amounts(comparison)]),
            Section("The plans", [departures, *search_charts(ours)], [_differences(comparison)]),
            Section("Where the trucks drive under cosim", map_charts(ours)),
            how_it_was_made(ours, list(results)),
        ],
    ).html()


def _answer(comparison: Comparison) -> str:
    """Against the cheapest other method, since the dearest would flatter."""
    ours = comparison.results["cosim"]
    if not ours.valid:
        return "The result of cosim is invalid, so it cannot be compared."
    start = f"The cosim plan costs {amount(ours.total_cost_usd, ours.total_cost_ci95_usd, '$')}"
    others = against_cosim(comparison).dropna(subset="difference_usd")
    if others.empty:
        return f"{start}, and no other method gave a valid result."
    name = others["difference_usd"].idxmin()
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
    against, rows = against_cosim(comparison), []
    for x in comparison.methods.itertuples():
        page = f"{x.method}/{REPORT}"
        gap = verdict = ""
        if x.method in against.index:
            other = against.loc[x.method]
            gap = amount(other["difference_pct"], other["difference_ci95_pct"], "%", signed=True)
            verdict = other["verdict"]
        cost = amount(x.total_cost_usd, x.total_cost_ci95_usd, "$") if x.valid else "invalid"
        name = Link(x.method, page) if (folder / page).exists() else x.method
        rows.append((name, cost, gap, verdict))
    numeric = ("Total cost", "Against cosim")
    return Table("Total cost by method", ("Method", *numeric, "Verdict"), rows, numeric)


def _amounts(comparison: Comparison) -> Table:
    pollutants = list(comparison.results["cosim"].summary["emissions_g"])
    numeric = ("Driving, h", "Others' delay, h", "Diesel, L", "Electricity, kWh", *pollutants)
    rows = []
    for x in comparison.methods.itertuples():
        emitted_g = comparison.results[x.method].summary["emissions_g"].values()
        cells = [
            amount(x.truck_hours),
            amount(x.background_delay_h, x.background_delay_ci95_h),
            *map(amount, (x.fuel_l, x.electricity_kwh)),
            *("no rates" if grams is None else mass(grams) for grams in emitted_g),
        ]
        rows.append((x.method, *(cells if x.valid else [UNKNOWN] * len(cells))))
    caption = "Others' delay is the time that the fleet adds to background traffic."
    return Table("Time, energy and emissions", ("Method", *numeric), rows, numeric, caption)


def _differences(comparison: Comparison) -> Table:
    rows = [
        (x.method, x.against, amount(x.difference_usd, x.difference_ci95_usd, "$", True), x.verdict)
        for x in comparison.differences.itertuples()
    ]
    headings = ("Method", "Against", "Dearer by", "Verdict")
    caption = "Each interval stands alone: none is widened for the number of pairs."
    return Table("Every pair of methods", headings, rows, ("Dearer by",), caption, folded=True)
