"""The columns of the nodes table that give a node a charger, a gate or a time inside."""

import re
from typing import Any

from cosim.tables.grids import Row
from cosim.tables.numerals import readings
from cosim.tables.table import Table

MOST_LANES = 1_000

_CHARGER_KW = ("charger_kw", "charger", "charger_power", "charger_power_kw", "power_kw", "kw")
_PLUGS = ("plugs", "plug_count", "number_of_plugs", "num_plugs")
_CONNECTORS = ("connectors", "connector_count", "num_connectors")  # which may name their kind
_MOST_CHARGER_KW = 10_000
_DAY_MIN = 1440
_OPTIONAL = {  # The least, the most, and whether it is a count.
    "site_kw": (1, 1_000_000, False),
    "gate_lanes": (0, MOST_LANES, True),
    "gate_min": (0, _DAY_MIN, False),
    "gate_cv": (0, 5, False),
    "gate_room": (0, 1_000_000, True),
    "dwell_min": (0, _DAY_MIN, False),
}
_UNITS = {"site_kw": "kW", "gate_min": "min", "dwell_min": "min"}
_SHORTEST_SERVICE_MIN = 0.01


def read_equipment(table: Table) -> dict[Row, dict[str, Any]]:
    """For each row, the fields of a `Node` that it fills."""
    fields: dict[Row, dict[str, Any]] = {
        row: {"charger_kw": power_kw, "plugs": plugs}
        for row, (power_kw, plugs) in _chargers(table).items()
    }
    for name, (least, most, whole) in _OPTIONAL.items():
        table.refuse_other_unit((name,), _UNITS.get(name))
        for row, value in table.optional((name,), least, most, whole=whole).items():
            fields[row][name] = int(value) if whole else value
    for row, own in fields.items():
        if "site_kw" in own and not own["plugs"]:
            problem = "The node has a site_kw, but no charger."
            raise table.error(row, problem, "Give it charger_kw and plugs, or leave site_kw empty.")
        if any(value for name, value in own.items() if name.startswith("gate_")):
            _check_gate(table, row, own)
            own.setdefault("gate_lanes", 1)
    return fields


def _check_gate(table: Table, row: Row, own: dict[str, Any]) -> None:
    remedy = "For no gate, leave all of its columns empty."
    if own.get("gate_min", 0) < _SHORTEST_SERVICE_MIN:
        problem = f"The gate has no gate_min of {_SHORTEST_SERVICE_MIN} or more."
        raise table.error(row, problem, f"Give the mean minutes for one truck. {remedy}")
    if own.get("gate_lanes") == 0:
        problem = "The gate has zero lanes, so it never opens."
        raise table.error(row, problem, f"Give it 1 or more. {remedy}")


def _chargers(table: Table) -> dict[Row, tuple[float, int]]:
    """The power of each plug at each node, and the number of plugs: 1 if the cell is empty."""
    power, count = table.find(_CHARGER_KW), table.find(_PLUGS)
    if count is None and power is not None:
        count = table.find_holding(_CONNECTORS, readings)
    table.refuse_misspelt("charger_kw", power)
    table.refuse_misspelt("plugs", count)
    powers_kw, plugs = {}, {}
    if power is not None:
        given = table.filled(power)
        bare = given.edited([power], lambda text: re.sub("(?i) ?kw$", "", text))
        powers_kw = dict(zip(given.rows, bare.numbers(power, whole_usual=True), strict=True))
    if count is not None:
        given = table.filled(count)
        plugs = dict(zip(given.rows, given.counts(count), strict=True))
    chargers = {}
    for row in table.rows:
        power_kw = powers_kw.get(row, 0.0)
        chargers[row] = power_kw, plugs.get(row, int(power_kw > 0))
        remedy = "For no charger, leave both charger_kw and plugs empty."
        if not 0 <= power_kw <= _MOST_CHARGER_KW:
            fault = "is negative" if power_kw < 0 else f"is over {_MOST_CHARGER_KW:,} kW"
            problem = f"The charger's power, {row[power]}, {fault}."
            raise table.error(row, problem, f"Give each plug's power in kW. {remedy}")
        if power_kw and not chargers[row][1]:
            raise table.error(row, "The charger has zero plugs.", f"Give it 1 or more. {remedy}")
        if chargers[row][1] and not power_kw:
            problem = "The node has plugs, but no power."
            raise table.error(row, problem, f"Give it a charger_kw above 0. {remedy}")
    return chargers
