"""`cosim energy`: what a speed trace takes in diesel and in electricity, and what it emits."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import ValidationError
from rich.console import Console
from rich.table import Table

from cosim.energy.consumption import CO2_G_PER_L, TraceEnergy, trace_energy
from cosim.energy.emissions import POLLUTANTS, Rates, emitted_g, preset_rates, read_rates
from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path
from cosim.scenario.settings_file import parse_overrides
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.trucks import PRESETS, TruckParameters

_M_PER_MILE = 1609.344
_SET_BY_THE_TRACE = (
    "fleet.length_m",
    "fleet.max_speed_mps",
    "fleet.max_accel_mps2",
    "fleet.decel_mps2",
)


def energy(
    trace: Annotated[
        Path, typer.Argument(help="A table of time and speed, such as time_s,speed_mph.")
    ],
    trucks: Annotated[
        str, typer.Option(metavar="NAME", help=f"The truck preset: {', '.join(PRESETS)}.")
    ] = "paper",
    overrides: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="fleet.KEY=VALUE", help="Set a truck parameter, or emissions.rates."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
) -> None:
    """Work out the diesel, the electricity and the emissions of a truck on a speed trace."""
    settings = parse_overrides(overrides or [])
    preset = str(settings.pop("fleet.trucks", trucks))
    rates_file = settings.pop("emissions.rates", None)
    truck = _truck(preset, settings)
    rates = read_rates(user_path(str(rates_file))) if rates_file else preset_rates(preset)
    samples = read_trace(user_path(trace))
    used = trace_energy(samples, truck)
    emissions_g = _emissions_g(samples, truck, rates, used)
    warnings = [*samples.notes, *rates.notes, *_dropout_warnings(samples), *_idle(settings)]
    if as_json:
        typer.echo(json.dumps(asdict(used) | {"emissions_g": emissions_g, "warnings": warnings}))
    else:
        console = Console(markup=False, emoji=False, highlight=False)
        console.print(f"{trace.name}: {_describe(samples, used)}", soft_wrap=True)
        console.print(_table(used, emissions_g))
    for warning in warnings:
        typer.echo(f"Warning: {warning}", err=True)


def _truck(preset: str, settings: dict[str, Any]) -> TruckParameters:
    if preset not in PRESETS:
        remedy = did_you_mean(preset, PRESETS) or f"Choose from: {', '.join(PRESETS)}."
        raise InputError(f"There is no truck preset '{preset}'.", remedy=remedy)
    keys = {f"fleet.{key}": key for key in TruckParameters.model_fields}
    for name in settings:
        if name not in keys:
            remedy = did_you_mean(name, keys) or f"Choose from: {', '.join(keys)}."
            raise InputError("It is no truck parameter.", file=f"--set {name}", remedy=remedy)
    try:
        return TruckParameters(**PRESETS[preset] | {keys[n]: v for n, v in settings.items()})
    except ValidationError as error:
        first = error.errors()[0]
        problem, remedy = f"It is {first['input']!r}.", f"{first['msg'].replace('Input', 'It')}."
        raise InputError(problem, file=f"--set fleet.{first['loc'][0]}", remedy=remedy) from None


def _emissions_g(
    trace: Trace, truck: TruckParameters, rates: Rates, used: TraceEnergy
) -> dict[str, float | None]:
    """None for a pollutant that the rates lack."""
    samples = (trace.speed_mps, trace.accel_mps2, trace.grade, trace.duration_s)
    totals = {name: float(grams.sum()) for name, grams in emitted_g(rates, truck, *samples).items()}
    return {"CO2": used.fuel_l * CO2_G_PER_L} | {name: totals.get(name) for name in POLLUTANTS}


def _idle(settings: dict[str, Any]) -> list[str]:
    idle = [name for name in settings if name in _SET_BY_THE_TRACE]
    return [f"{name} has no effect, since the trace says how the truck drives." for name in idle]


def _dropout_warnings(trace: Trace) -> list[str]:
    if not trace.dropouts_s:
        return []
    return [
        f"Speed dropouts: {len(trace.dropouts_s)}, the first at {trace.dropouts_s[0]:,.0f} s. The "
        "speed falls to 0 and jumps back faster than a truck can, so it is interpolated there."
    ]


def _describe(trace: Trace, used: TraceEnergy) -> str:
    distance = f"{used.distance_m / 1000:,.3f} km ({used.distance_m / _M_PER_MILE:,.3f} miles)"
    gaps = f"; gaps in the recording left out: {trace.gaps}" if trace.gaps else ""
    return f"{distance} in {trace.duration_s.sum():,.0f} s{gaps}"


def _table(used: TraceEnergy, emissions_g: dict[str, float | None]) -> Table:
    table = Table("", box=None)
    for heading in ("Total", "Per km", "Per mile"):
        table.add_column(heading, justify="right")
    for name, total in (
        ("Diesel truck: fuel, L", used.fuel_l),
        ("Diesel truck: CO2, kg", used.fuel_l * CO2_G_PER_L / 1000),
        *((f"Diesel truck: {name}, g", emissions_g[name]) for name in POLLUTANTS),
        ("Electric truck: kWh", used.electricity_kwh),
    ):
        if total is None:
            table.add_row(name, "no rates", "-", "-")
            continue
        rates = (
            f"{total * length_m / used.distance_m:,.3f}" if used.distance_m else "-"
            for length_m in (1000, _M_PER_MILE)
        )
        table.add_row(name, f"{total:,.3f}", *rates)
    return table
