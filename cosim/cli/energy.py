"""`cosim energy`: what a speed trace takes in each type of truck, and what it emits."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import ValidationError
from rich.console import Console
from rich.table import Table

from cosim.energy.consumption import TraceEnergy, energy_over, trace_energy
from cosim.energy.emissions import emitted_g
from cosim.energy.rate_table import POLLUTANTS, Rates, preset_rates, read_rates
from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path
from cosim.plugins.registry import Plugins
from cosim.results.emissions import emission_rates
from cosim.scenario.bundled import find_scenario
from cosim.scenario.own_code import named_code
from cosim.scenario.settings_file import parse_overrides, read_settings
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.truck_types import TruckType, built_in_types, resolve_types
from cosim.scenario.trucks import DIESEL, PRESETS, TruckParameters
from cosim.scenario.type_names import capitalised
from cosim.units import M_PER_MILE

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
        str | None,
        typer.Option(metavar="NAME", help=f"The truck preset: {', '.join(PRESETS)}. Else paper."),
    ] = None,
    overrides: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="fleet.KEY=VALUE", help="Set a truck parameter, or emissions.rates."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    scenario: Annotated[
        str | None, typer.Option(metavar="FILE", help="Take the truck types from this scenario.")
    ] = None,
    plugins: Annotated[
        list[Path] | None,
        typer.Option("--plugin", metavar="FILE.py", help="Load its power models. Repeatable."),
    ] = None,
) -> None:
    """Work out the diesel, the electricity and the emissions of a truck on a speed trace."""
    settings = ({"fleet.trucks": trucks} if trucks else {}) | parse_overrides(overrides or [])
    if plugins and not scenario:
        raise InputError("A plugin's power models belong to a scenario.", remedy="Add --scenario.")
    types, rates = _of_scenario(scenario, settings, plugins or []) if scenario else _alone(settings)
    samples = read_trace(user_path(trace))
    used = trace_energy(samples, types)
    by_type = {name: _figures(samples, truck, rates) for name, truck in types.items()}
    warnings = [*samples.notes, *rates.notes, *_dropout_warnings(samples), *_idle(settings)]
    if as_json:
        more = {"emissions_g": by_type[DIESEL]["emissions_g"], "warnings": warnings}
        typer.echo(json.dumps(asdict(used) | more | ({"by_type": by_type} if scenario else {})))
    else:
        console = Console(markup=False, emoji=False, highlight=False)
        console.print(f"{trace.name}: {_describe(samples, used)}", soft_wrap=True)
        console.print(_table(used, types, by_type))
    for warning in warnings:
        typer.echo(f"Warning: {warning}", err=True)


def _of_scenario(
    name: str, overrides: dict[str, Any], plugins: list[Path]
) -> tuple[dict[str, TruckType], Rates]:
    settings, source = read_settings(find_scenario(name), overrides)
    code = named_code(settings, source, Plugins().plus(plugins))
    return resolve_types(settings, code), emission_rates(settings)


def _alone(overrides: dict[str, Any]) -> tuple[dict[str, TruckType], Rates]:
    settings = dict(overrides)
    preset = str(settings.pop("fleet.trucks", "paper"))
    rates_file = settings.pop("emissions.rates", None)
    types = _built_in(preset, settings)
    return types, read_rates(user_path(str(rates_file))) if rates_file else preset_rates(preset)


def _built_in(preset: str, settings: dict[str, Any]) -> dict[str, TruckType]:
    if preset not in PRESETS:
        remedy = did_you_mean(preset, PRESETS) or f"Choose from: {', '.join(PRESETS)}."
        raise InputError(f"There is no truck preset '{preset}'.", remedy=remedy)
    keys = {f"fleet.{key}": key for key in TruckParameters.model_fields}
    for name in settings:
        if name.startswith("truck_types."):
            remedy = "Name one with --scenario."
            raise InputError(
                "Truck types belong to a scenario.", file=f"--set {name}", remedy=remedy
            )
        if name not in keys:
            remedy = did_you_mean(name, keys) or f"Choose from: {', '.join(keys)}."
            raise InputError("It is no truck parameter.", file=f"--set {name}", remedy=remedy)
    try:
        return built_in_types(trucks=preset, **{keys[n]: v for n, v in settings.items()})
    except ValidationError as error:
        first = error.errors()[0]
        problem, remedy = f"It is {first['input']!r}.", f"{first['msg'].replace('Input', 'It')}."
        raise InputError(problem, file=f"--set fleet.{first['loc'][0]}", remedy=remedy) from None


def _figures(trace: Trace, truck: TruckType, rates: Rates) -> dict[str, Any]:
    """An emission that is not known is None."""
    used, co2_g_per_unit = energy_over(trace, truck), truck.co2_g_per_unit
    grams = dict.fromkeys(POLLUTANTS, 0.0 if truck.exhaust == "none" else None)
    if truck.has_exhaust_rates:
        samples = (trace.speed_mps, trace.accel_mps2, trace.grade, trace.duration_s)
        emitted = emitted_g(preset_rates(truck.trucks) if truck.trucks else rates, truck, *samples)
        grams |= {name: float(each.sum()) for name, each in emitted.items()}
    return {
        "fuel_l": 0.0 if truck.has_battery else used,
        "electricity_kwh": used if truck.has_battery else 0.0,
        "emissions_g": {"CO2": None if co2_g_per_unit is None else used * co2_g_per_unit} | grams,
    }


def _totals(truck: TruckType, figures: dict[str, Any]) -> list[tuple[str, float | None]]:
    if truck.has_battery:
        return [("kWh", figures["electricity_kwh"])]
    grams = figures["emissions_g"]
    co2_kg = grams["CO2"] and grams["CO2"] / 1000
    pollutants = [(f"{name}, g", grams[name]) for name in POLLUTANTS]
    return [("fuel, L", figures["fuel_l"]), ("CO2, kg", co2_kg), *pollutants]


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
    distance = f"{used.distance_m / 1000:,.3f} km ({used.distance_m / M_PER_MILE:,.3f} miles)"
    gaps = f"; gaps in the recording left out: {trace.gaps}" if trace.gaps else ""
    return f"{distance} in {trace.duration_s.sum():,.0f} s{gaps}"


def _table(used: TraceEnergy, types: dict[str, TruckType], by_type: dict[str, Any]) -> Table:
    table = Table("", box=None)
    for heading in ("Total", "Per km", "Per mile"):
        table.add_column(heading, justify="right")
    for name, total in (
        (f"{capitalised(kind)} truck: {what}", total)
        for kind, truck in types.items()
        for what, total in _totals(truck, by_type[kind])
    ):
        if total is None:
            table.add_row(name, "no rates", "-", "-")
            continue
        rates = (
            f"{total * length_m / used.distance_m:,.3f}" if used.distance_m else "-"
            for length_m in (1000, M_PER_MILE)
        )
        table.add_row(name, f"{total:,.3f}", *rates)
    return table
