"""Tables for a person to read."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from rich.console import Console
from rich.table import Table

_STOP_REASONS = {"gap": "little was left to gain", "budget": "its budget was spent"}
_MOST_NODES_LISTED = 30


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
    total = f"${summary['total_cost_usd']:,.0f}"
    if half_width is None:
        total += " (one seed, so no error bar)"
    else:
        total += f" ± {half_width:,.0f} (95%, {simulations['score']} fresh seeds)"
    rows = [
        ("Total cost", total),
        ("  driving time", f"${parts['driving_time']:,.0f} for {summary['truck_hours']:,.1f} h"),
        ("  diesel", f"${parts['diesel']:,.0f} for {summary['fuel_l']:,.0f} L"),
        (
            "  electricity",
            f"${parts['electricity']:,.0f} for {summary['electricity_kwh']:,.0f} kWh",
        ),
        ("  charging time", f"${parts['charging_time']:,.0f}"),
        ("Without charging time", f"${summary['total_cost_excl_charging_usd']:,.0f}"),
        ("CO2", f"{summary['emissions_g']['CO2'] / 1000:,.0f} kg"),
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
        (
            "Search",
            f"stopped after {simulations['search']} simulations: "
            f"{_STOP_REASONS[summary['stop_reason']]}",
        ),
        ("Files", str(folder)),
    ]
    _print_rows(f"\n{summary['scenario']}: {'valid' if summary['valid'] else 'INVALID'}", rows)
    print_warnings(summary["warnings"])
    for fault in summary["faults"]:
        print(f"The result is invalid. {fault}", file=sys.stderr)


def print_check(understood: dict[str, Any]) -> None:
    nodes = [(f"  {node}", f"edge {edge}") for node, edge in understood["nodes"].items()]
    rows = [
        ("Demand", f"{understood['containers']:,} containers in {understood['pairs']} pairs"),
        ("Fleet", ", ".join(f"{n:,} {name}" for name, n in understood["trucks"].items())),
        (
            "Departures",
            f"{' to '.join(understood['departures'])}, {understood['intervals']} intervals",
        ),
        (
            "Roads",
            f"{understood['links']:,} edges open to trucks, {understood['closed_edges']:,} closed",
        ),
        ("Background", " to ".join(understood["background"] or ["none"])),
        ("Nodes", f"{len(nodes):,}"),
        *(nodes if len(nodes) <= _MOST_NODES_LISTED else []),
    ]
    _print_rows(f"{understood['scenario']}: ready to run", rows)
