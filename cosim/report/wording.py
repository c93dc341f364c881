"""Figures and names as a reader sees them."""

import itertools
import math
from collections.abc import Iterable
from typing import Any

import pandas as pd

METHODS = {
    "cosim": "routes and departure times searched for with SUMO in the loop",
    "unbalanced": "each truck takes the route and time that are cheapest in background traffic",
    "historical": "load balancing on BPR curves, with no feedback from SUMO",
    "even": "the cheapest route, with departures spread evenly",
    "navigation": "departures spread evenly, and each truck following SUMO's live rerouting",
    "dispatcher": "each free truck takes the nearest job, and charges when it is low",
    "free-flow": "tours optimised on the times of empty roads",
    "given": "a plan that was supplied, scored as it is",
}
USERS_METHOD = "a function or a plan that was supplied"
COST_PARTS = {
    "driving_time": "Driving time",
    "charging_time": "Charging time",
    "diesel": "Diesel",
    "electricity": "Electricity",
    "lateness": "Lateness",
    "gate_time": "At gates and inside",
    "waiting": "Waiting for windows",
    "overtime": "Overtime",
    "fixed": "Trucks' fixed cost",
}
STOP_REASONS = {
    "gap": "little was left to gain",
    "noise": "further gains were within noise",
    "budget": "its budget of simulations was spent",
}
PRECISION_ENDINGS = {
    "precision": "was reached",
    "max_replications": "simulation.max_replications came first",
    "invalid": "an invalid result ended the scoring",
}
UNKNOWN = "\N{EN DASH}"
_MOST_DECIMALS = 4


def amount(value: Any, half_width: Any = None, unit: str = "", signed: bool = False) -> str:
    """Three figures or more, and enough that an error bar does not round to nothing."""
    return amounts([value], [half_width], unit, signed)[0]


def amounts(
    values: Iterable[Any], half_widths: Iterable[Any] = (), unit: str = "", signed: bool = False
) -> list[str]:
    """A column of figures, all with the decimals that the most exact of them needs."""
    pairs = list(itertools.zip_longest(values, half_widths))
    decimals = max((_needed(x, bar, signed) for x, bar in pairs if pd.notna(x)), default=0)
    if unit == "$" and decimals:
        decimals = 2
    return [_written(x, bar, decimals, unit, signed) for x, bar in pairs]


def pollutant(name: str) -> str:
    return name.replace("CO2", "CO₂")


def mass(grams: float) -> str:
    scale, unit = (1e6, "t") if grams >= 1e6 else (1e3, "kg") if grams >= 1e3 else (1, "g")
    return amount(grams / scale, unit=unit)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def setting_text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(setting_text, value))
    if pd.api.types.is_bool(value):
        return str(value).lower()
    if pd.isna(value):
        return UNKNOWN
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _needed(value: float, half_width: Any, is_difference: bool) -> int:
    if pd.isna(half_width) or not half_width:
        return _decimals(value, 2 if is_difference else 3)
    if abs(value) <= half_width:
        return _decimals(half_width, 1)
    return max(_decimals(half_width, 1), _decimals(value, 2 if is_difference else 3))


def _written(value: Any, half_width: Any, decimals: int, unit: str, signed: bool) -> str:
    if pd.isna(value):
        return UNKNOWN
    shown = round(value, decimals)
    sign = "\N{MINUS SIGN}" if shown < 0 else "+" if signed and shown else ""
    before, after = ("$", "") if unit == "$" else ("", unit if unit in "%" else f"\xa0{unit}")
    bar = "" if pd.isna(half_width) else f"\xa0±\xa0{half_width:,.{decimals}f}"
    return f"{sign}{before}{abs(shown):,.{decimals}f}{bar}{after}"


def _decimals(value: float, figures: int) -> int:
    if not value or not math.isfinite(value):
        return 0
    return min(max(figures - 1 - math.floor(math.log10(abs(value))), 0), _MOST_DECIMALS)
