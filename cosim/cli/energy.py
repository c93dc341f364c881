"""`cosim energy`: what a speed trace takes in diesel and in electricity."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table

from cosim.energy.consumption import CO2_G_PER_L, TraceEnergy, trace_energy
from cosim.errors import InputError, did_you_mean
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.trucks import PRESETS, TruckParameters

_M_PER_MILE = 1609.344


def energy(
    trace: Annotated[
        Path, typer.Argument(help="A table of time and speed, such as time_s,speed_mph.")
    ],
    trucks: Annotated[
        str, typer.Option(metavar="NAME", help=f"The truck preset: {', '.join(PRESETS)}.")
    ] = "paper",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
) -> None:
    """Work out the diesel and the electricity that a truck needs to drive a speed trace."""
    if trucks not in PRESETS:
        remedy = did_you_mean(trucks, PRESETS) or f"Choose from: {', '.join(PRESETS)}."
        raise InputError(f"There is no truck preset '{trucks}'.", remedy=remedy)
    samples = read_trace(trace)
    used = trace_energy(samples, TruckParameters(**PRESETS[trucks]))
    if as_json:
        typer.echo(json.dumps(asdict(used)))
    else:
        console = Console(markup=False, emoji=False, highlight=False)
        console.print(f"{trace.name}: {_describe(samples, used)}", soft_wrap=True)
        console.print(_table(used))


def _describe(trace: Trace, used: TraceEnergy) -> str:
    distance = f"{used.distance_m / 1000:,.3f} km ({used.distance_m / _M_PER_MILE:,.3f} miles)"
    gaps = f"; gaps in the recording left out: {trace.gaps}" if trace.gaps else ""
    return f"{distance} in {trace.duration_s.sum():,.0f} s{gaps}"


def _table(used: TraceEnergy) -> Table:
    table = Table("", box=None)
    for heading in ("Total", "Per km", "Per mile"):
        table.add_column(heading, justify="right")
    for name, total in (
        ("Diesel truck: fuel, L", used.fuel_l),
        ("Diesel truck: CO2, kg", used.fuel_l * CO2_G_PER_L / 1000),
        ("Electric truck: kWh", used.electricity_kwh),
    ):
        rates = (
            f"{total * length_m / used.distance_m:,.3f}" if used.distance_m else "-"
            for length_m in (1000, _M_PER_MILE)
        )
        table.add_row(name, f"{total:,.3f}", *rates)
    return table
