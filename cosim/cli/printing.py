"""Tables for a person to read."""

import math
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich.console import Console
from rich.table import Table

from cosim.results.by_type import fuel_name, types_to_list

if TYPE_CHECKING:
    from cosim.results.comparison import Comparison

_STOP_REASONS = {
    "gap": "little was left to gain",
    "noise": "further gains were within noise",
    "budget": "its budget was spent",
}
_CENTS_BELOW_USD = 1000


def print_rows(title: str, rows: Iterable[tuple[str, str]]) -> None:
    # Without markup, a node named [red] stays text.
    console = Console(markup=False, highlight=False, emoji=False)
    table = Table.grid(padding=(0, 3))
    table.add_column()
    table.add_column(overflow="fold")
    for name, value in rows:
        table.add_row(f"  {name}", value)
    console.print(title, style="bold")
    console.print(table)


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def print_result(summary: dict[str, Any], folder: Path) -> None:
    trucks, parts, background = (summary[x] for x in ("trucks", "cost_parts_usd", "background"))
    simulations, half_width = summary["simulations"], summary["total_cost_ci95_usd"]
    form, demand_usd = _dollar_form(summary), summary["demand_charge_usd_per_month"]
    total = f"${summary['total_cost_usd']:{form}}"
    if half_width is None:
        total += " (one seed, so no error bar)"
    elif not half_width:
        total += f" (the same on all {simulations['score']} seeds, so no error bar)"
    else:
        total += f" ± {half_width:{form}} (95%, {simulations['score']} fresh seeds)"
    rows = [
        ("Total cost", total),
        ("  driving time", f"${parts['driving_time']:,.0f} for {summary['truck_hours']:,.1f} h"),
        (f"  {fuel_name(summary)}", f"${parts['diesel']:,.0f} for {summary['fuel_l']:,.0f} L"),
        (
            "  electricity",
            f"${parts['electricity']:,.0f} for {summary['electricity_kwh']:,.0f} kWh",
        ),
        ("  charging time", f"${parts['charging_time']:,.0f} for {_charging_hours(summary)}"),
        *_gate_and_late_rows(summary),
        *(
            (f"  {x}", f"${parts[x]:,.0f}")
            for x in ("waiting", "overtime", "fixed")
            if parts.get(x)
        ),
        ("Without charging time", f"${summary['total_cost_excl_charging_usd']:,.0f}"),
        *([("Demand charge", f"${demand_usd:,.0f} a month, on top")] if demand_usd else []),
        *((f"Type {name}", _of_type(own)) for name, own in types_to_list(summary).items()),
        ("Emissions", _emissions(summary["emissions_g"])),
        *_tour_rows(summary["tours"]),
        (
            "Legs" if summary["tours"] else "Trucks",
            f"{trucks['arrived']:,} of {trucks['planned']:,} arrived, "
            f"{trucks['teleported']} teleported, {trucks['stranded']} stranded",
        ),
        (
            "Background",
            f"{background['entered']:,} vehicles entered ({background['entered_share']:.1%})"
            if background["entered"] + background["waiting"]
            else "none",
        ),
        *_search_rows(summary),
        *_scoring_rows(summary),
        ("Files", f"{folder}, with report.html"),
    ]
    print_rows(f"\n{summary['scenario']}: {'valid' if summary['valid'] else 'INVALID'}", rows)
    print_warnings(summary["warnings"])
    for fault in summary["faults"]:
        print(f"The result is invalid. {fault}", file=sys.stderr)


def _gate_and_late_rows(summary: dict[str, Any]) -> list[tuple[str, str]]:
    parts, rows = summary["cost_parts_usd"], []
    if parts["gate_time"] or summary["gate_wait_hours"]:
        queues = f"with {summary['gate_wait_hours']:,.1f} h in queues"
        rows.append(("  at gates and inside", f"${parts['gate_time']:,.0f}, {queues}"))
    if overdue := summary["overdue_trucks"]:
        rows.append(
            ("  lateness", f"${parts['lateness']:,.0f}, with {overdue:,.1f} trucks overdue")
        )
    elif parts["lateness"]:
        rows.append(("  leaving late", f"${parts['lateness']:,.0f}"))
    return rows


def _tour_rows(tours: dict[str, Any] | None) -> list[tuple[str, str]]:
    if not tours:
        return []
    moved = f"{tours['trucks']:,} trucks move {tours['containers']:,} containers"
    rows = [("Tours", f"{moved}, with {tours['empty_km']:,.0f} km empty")]
    gap = tours["lp_gap"]
    return rows if gap is None else [*rows, ("Above the LP's bound", f"{gap:.1%}")]


def _of_type(own: dict[str, Any]) -> str:
    used = f"{own['fuel_l']:,.0f} L" if own["fuel_l"] else f"{own['electricity_kwh']:,.0f} kWh"
    return f"${own['total_cost_usd']:,.0f} for {own['trucks']:,} trucks, with {used}"


def _dollar_form(summary: dict[str, Any]) -> str:
    """Whole dollars would show a small trial's error bar as 0."""
    return ",.0f" if summary["total_cost_usd"] >= _CENTS_BELOW_USD else ",.2f"


def _charging_hours(summary: dict[str, Any]) -> str:
    queueing = f", and {summary['queue_hours']:,.1f} h in queues" if summary["queue_hours"] else ""
    return f"{summary['charge_hours']:,.1f} h{queueing}"


def _emissions(grams: dict[str, float | None]) -> str:
    known = {name: amount / 1000 for name, amount in grams.items() if amount is not None}
    if not known:
        return "unknown"
    return (
        ", ".join(
            f"{name} {kg:,.{0 if kg >= 10 else 1 if kg >= 1 else 2}f}" for name, kg in known.items()
        )
        + " kg"
    )


def _search_rows(summary: dict[str, Any]) -> list[tuple[str, str]]:
    if summary["stop_reason"] is None:
        count = summary["simulations"]["search"]
        tried = f", after {count} simulation{'s' * (count != 1)}" if count else ""
        return [("Method", summary["method"] + tried)]
    count, reason = summary["simulations"]["search"], _STOP_REASONS[summary["stop_reason"]]
    rows = [("Search", f"{count} simulation{'s' * (count != 1)}: {reason}")]
    if (check := summary["search_fidelity_check"]) and check["cost_ratio"]:
        shares = (f"{check[ratio] - 1:+.1%}" for ratio in ("cost_ratio", "truck_hours_ratio"))
        rows.append(("Meso against micro", "{} in cost, {} in time".format(*shares)))
    return rows


def _scoring_rows(summary: dict[str, Any]) -> list[tuple[str, str]]:
    rows = []
    if part := summary["hybrid"]:
        shares = (
            f"{part['edges_share']:.0%} of the edges, {part['traffic_share']:.0%} of the traffic"
        )
        rows.append(("In micro", shares))
    if precision := summary["precision"]:
        outcome = "reached" if precision["stop_reason"] == "precision" else "not reached"
        rows.append(("Precision", f"± {precision['asked_pct']:g}% {outcome}"))
    return rows


def print_comparison(comparison: "Comparison", folder: Path) -> None:
    summary = comparison.results[comparison.reference].summary
    differences = comparison.differences
    against = differences[differences["against"] == comparison.reference].set_index("method")
    table = Table("Method", box=None, padding=(0, 0, 0, 2))
    for heading in ("Cost, $", f"Against {comparison.reference}, %", "Others' delay, h"):
        table.add_column(heading, justify="right")
    table.add_column("Verdict")
    for row in comparison.methods.itertuples():
        cells = ["", ""]
        if row.method in against.index:
            other = against.loc[row.method]
            cells = [
                _interval(other.difference_pct, other.difference_ci95_pct, "+.1f"),
                other.verdict,
            ]
        cost = _interval(row.total_cost_usd, row.total_cost_ci95_usd, _dollar_form(summary))
        delay = _interval(row.background_delay_h, row.background_delay_ci95_h, ",.1f")
        table.add_row(row.method, cost if row.valid else "invalid", cells[0], delay, cells[1])
    if comparison.methods["background_delay_h"].isna().all():
        del table.columns[3]
    console = Console(markup=False, highlight=False, emoji=False, width=max(Console().width, 100))
    seeds = summary["simulations"]["score"]
    console.print(f"\n{summary['scenario']}: 95% intervals over {seeds} shared seeds", style="bold")
    console.print(table)
    for name, text in _scoring_rows(summary):
        console.print(f"  {name}: {text}")
    console.print(f"  Files: {folder}, with report.html")
    summaries = {method: result.summary for method, result in comparison.results.items()}
    print_warnings(dict.fromkeys(x for each in summaries.values() for x in each["warnings"]))
    for method, each in summaries.items():
        for fault in each["faults"][:1]:
            print(f"The result of {method} is invalid. {fault}", file=sys.stderr)


def _interval(mean: float, half_width: float, form: str) -> str:
    if math.isnan(mean):
        return ""
    return f"{mean:{form}}" + (f" ± {half_width:{form.lstrip('+')}}" if half_width > 0 else "")
