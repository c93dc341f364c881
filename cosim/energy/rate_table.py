"""Emission rates by MOVES operating mode: the presets', or a user's own table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from cosim.arrays import Floats
from cosim.tables.headers import header_key
from cosim.tables.table import Table, read_table

POLLUTANTS = ("HC", "CO", "NOx", "PM2.5")
MODES = (0, 1, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25, 27, 28, 29, 30, 33, 35, 37, 38, 39, 40)

_MODE = ("mode", "op_mode", "op_mode_id", "operating_mode")
_DIVISOR = ("divisor", "fixed_mass_factor")
_NAMES = {"HC": "t?hc", "CO": "co", "NOx": "nox", "PM2.5": "pm2_?5"}
_PER_HOUR = {r"g(rams?)?_?(per_?)?(h|hr|hour)": 1.0, r"g(rams?)?_?(per_?)?(s|sec|second)": 3600.0}
# How any unit of mass begins, so that g_per_mile is refused and co_group is passed over.
_MASS = re.compile(
    r"[mk]?g(ms?|ram(me)?s?)?(per.*|p?(h|hr|hour|s|sec|second|mi?|mile|km|kwh))?(_|$)"
)


@dataclass(frozen=True, eq=False)
class Rates:
    """Grams an hour by pollutant, indexed by the mode's number. A missing pollutant has no key."""

    g_per_h: dict[str, Floats]
    divisor_t: float  # the fixed mass by which the table's modes scale power
    notes: tuple[str, ...] = ()  # warnings about unused columns


@cache
def preset_rates(name: str) -> Rates:
    """The rates that go with a truck preset."""
    return read_rates(Path(__file__).with_name("rates") / f"{name}.csv")


def read_rates(path: Path) -> Rates:
    """Read mode, divisor, and any of hc_g_per_h, co_g_per_h, nox_g_per_h and pm25_g_per_h."""
    table = read_table(path, _header_score, "mode,divisor and a rate such as nox_g_per_h")
    table = table.without_totals()
    modes = _modes(table)
    g_per_h = {}
    for pollutant in POLLUTANTS:
        if (rates := _rates_g_per_h(table, pollutant)) is not None:
            g_per_h[pollutant] = np.full(max(MODES) + 1, np.nan)
            g_per_h[pollutant][modes] = rates
    if not g_per_h:
        problem = f"There are no rates for any of {', '.join(POLLUTANTS)}."
        raise table.error(table.header, problem, "Add a column such as nox_g_per_h.")
    return Rates(g_per_h, _divisor_t(table), tuple(table.unused_notes()))


def _header_score(cells: Sequence[str]) -> int:
    has_mode = not set(map(header_key, _MODE)).isdisjoint(map(header_key, cells))
    return len(cells) if has_mode and len(cells) > 1 else 0


def _modes(table: Table) -> list[int]:
    modes = table.counts(table.require(_MODE))
    for place, (row, mode) in enumerate(zip(table.rows, modes, strict=True)):
        if mode not in MODES:
            problem = f"{mode} is not one of MOVES's {len(MODES)} running modes."
            raise table.error(row, problem, "Delete the row.")
        if mode in modes[:place]:
            problem = f"Mode {mode} is already on line {table.rows[modes.index(mode)].line}."
            raise table.error(row, problem, "Keep the rows of one kind and age of truck.")
    if absent := [str(mode) for mode in MODES if mode not in modes]:
        raise table.error(
            table.header, f"These modes have no row: {', '.join(absent)}.", "Add them."
        )
    return modes


def _rates_g_per_h(table: Table, pollutant: str) -> Floats | None:
    words = ["_".join(re.findall(r"[^\W_]+", name.casefold())) for name in table.header.cells]
    found = [
        (column, name["unit"] or "")
        for column, text in enumerate(words)
        if (
            name := re.fullmatch(
                rf"(?:{_NAMES[pollutant]})(?:_?rate)?(?:_?(?P<unit>[a-z].*))?", text
            )
        )
        and (not name["unit"] or _MASS.match(name["unit"]))
        and table.filled(column).rows
    ]
    if not found:
        return None
    if len(found) > 1:
        problem = f"More than one column gives {pollutant}."
        raise table.error(table.header, problem, "Remove all but one.")
    column, unit = found[0]
    table.used.add(column)
    factor = next((f for pattern, f in _PER_HOUR.items() if re.fullmatch(pattern, unit)), None)
    if factor is None:
        problem = f"The column '{table.header[column]}' is not stated in grams an hour or a second."
        remedy = f"Call it {header_key(pollutant)}_g_per_h, if that is its unit."
        raise table.error(table.header, problem, remedy)
    rates = np.array(table.numbers(column))
    if rates.min() < 0:
        row = table.rows[rates.argmin()]
        raise table.error(row, f"The rate of {pollutant} is negative.", "Use 0 or more.")
    return rates * factor


def _divisor_t(table: Table) -> float:
    """No default, since the wrong one puts most seconds in the wrong mode."""
    remedy = "MOVES uses 17.1 for heavy trucks, and 10 from model year 2010 on in MOVES5."
    column = table.find(_DIVISOR)
    given = table.filled(column)
    if column is None or not given.rows:
        problem = "The table does not give the divisor by which its modes scale power."
        raise table.error(table.header, problem, f"Add a column 'divisor'. {remedy}")
    divisors = given.numbers(column)
    for row, divisor in zip(given.rows, divisors, strict=True):
        if divisor != divisors[0] or not 1 <= divisor <= 100:
            raise table.error(row, "The divisor must be one number, from 1 to 100.", remedy)
    return divisors[0]
