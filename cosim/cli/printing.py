"""Tables for a person to read."""

import math
import sys
from collections import Counter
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
_MOST_NODES_LISTED = _MOST_WINDOWS_LISTED = 30
_CENTS_BELOW_USD = 1000


def _print_rows(title: str, rows: Iterable[tuple[str, str]]) -> None:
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
    form = _dollar_form(summary)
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
        *([("  leaving late", f"${parts['lateness']:,.0f}")] if parts["lateness"] else []),
        ("Without charging time", f"${summary['total_cost_excl_charging_usd']:,.0f}"),
        *((f"Type {name}", _of_type(own)) for name, own in types_to_list(summary).items()),
        ("Emissions", _emissions(summary["emissions_g"])),
        (
            "Trucks",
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
    _print_rows(f"\n{summary['scenario']}: {'valid' if summary['valid'] else 'INVALID'}", rows)
    print_warnings(summary["warnings"])
    for fault in summary["faults"]:
        print(f"The result is invalid. {fault}", file=sys.stderr)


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


def print_check(understood: dict[str, Any]) -> None:
    nodes = [(f"  {node}", _place(place)) for node, place in understood["places"].items()]
    closures = [("", closure) for closure in understood["closures"]]
    rows = [
        ("Demand", f"{understood['containers']:,} containers in {understood['pairs']} pairs"),
        *_window_rows(understood["demand"]),
        *_payload_rows(understood["demand"]),
        ("Fleet", ", ".join(f"{n:,} {name}" for name, n in understood["trucks"].items())),
        (
            "Departures",
            f"{' to '.join(understood['departures'])}, {understood['intervals']} intervals",
        ),
        (
            "Roads",
            f"{understood['links']:,} edges open to trucks, {understood['closed_edges']:,} closed",
        ),
        *([("Closures", f"{len(closures):,}")] if closures else []),
        *(closures if len(closures) <= _MOST_NODES_LISTED else []),
        ("Background", " to ".join(understood["background"] or ["none"])),
        ("Charging policy", understood["charging_policy"]),
        *(
            (
                f"Charger {node}",
                f"{charger['plugs']} x {charger['power_kw']:g} kW"
                + ("" if charger["used"] else ", not used"),
            )
            for node, charger in understood["chargers"].items()
        ),
        ("Nodes", f"{len(nodes):,}"),
        *(nodes if len(nodes) <= _MOST_NODES_LISTED else []),
    ]
    _print_rows(f"{understood['scenario']}: ready to run", rows)


def _place(place: dict[str, Any]) -> str:
    edges_in, edges_out = (" or ".join(place[name]) for name in ("edges_in", "edges_out"))
    ways = [f"{way} by edge {x}" for way, x in (("in", edges_in), ("out", edges_out)) if x]
    away = [] if place["distance_m"] is None else [f"{place['distance_m']:,.0f} m away"]
    return ", ".join(([f"edge {edges_in}"] if edges_in == edges_out else ways) + away)


def _payload_rows(demand: list[dict[str, Any]]) -> list[tuple[str, str]]:
    if not (given := [pair for pair in demand if pair["payload_kg"] is not None]):
        return []
    payloads_kg, containers = ([pair[x] for pair in given] for x in ("payload_kg", "containers"))
    span = " to ".join(f"{x:,.0f}" for x in sorted({min(payloads_kg), max(payloads_kg)}))
    return [("Payloads", f"{span} kg, in {sum(containers):,} containers")]


def _window_rows(demand: list[dict[str, Any]]) -> list[tuple[str, str]]:
    containers = Counter[str]()
    for pair in sorted(demand, key=lambda pair: (pair["earliest"] or "", pair["latest"] or "")):
        containers[_window(pair["earliest"], pair["latest"])] += pair["containers"]
    if list(containers) == [_window(None, None)]:
        return [("Windows", "none")]
    rows = [(f"  {window}", f"{count:,} containers") for window, count in containers.items()]
    return [("Windows", f"{len(rows):,}"), *(rows if len(rows) <= _MOST_WINDOWS_LISTED else [])]


def _window(earliest: str | None, latest: str | None) -> str:
    if earliest and latest:
        return f"at {earliest}" if earliest == latest else f"{earliest} to {latest}"
    return f"from {earliest}" if earliest else f"until {latest}" if latest else "any time"
