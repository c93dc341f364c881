"""The names of truck types. They become SUMO ids, column names, cells and labels."""

import itertools
import re
from collections.abc import Collection, Iterable

from cosim.errors import did_you_mean, quoted
from cosim.scenario.trucks import BUILT_IN_TYPES, DIESEL, ELECTRIC
from cosim.tables.grids import Row
from cosim.tables.headers import header_key
from cosim.tables.table import Table

LONGEST_NAME = 40
PAYLOAD_MARK = "+"
"""In a SUMO id, it stands between a type's name and its payload."""
FUEL_COLOR, BATTERY_COLOR = "#d95f02", "#1b9e77"

_NAME = re.compile(rf"[^\W_][\w-]{{0,{LONGEST_NAME - 1}}}")
_TAKEN_IN_SUMO = ("fleet", "stand-in")  # By the route files that load the fleet.
_MORE_COLORS = ("#7570b3", "#e7298a", "#e6ab02", "#1f78b4", "#a6761d", "#66a61e", "#666666")
_ELECTRIC_CLASSES = ("energy", "mmpevem", "zero")


def name_fault(name: str, others: Iterable[str]) -> tuple[str, str] | None:
    """What is wrong with a new type's name, and the remedy."""
    if not _NAME.fullmatch(name):
        return (
            f"A truck type cannot be called {quoted([name])}.",
            f"Use up to {LONGEST_NAME} letters, digits, _ and -, with a letter or a digit first.",
        )
    if name in _TAKEN_IN_SUMO:
        return f"The name '{name}' has another use in SUMO's files.", "Choose another."
    if twins := [x for x in others if x != name and header_key(x) == header_key(name)]:
        return (
            f"A table could not tell the truck type '{name}' from '{twins[0]}'.",
            f"Write it as '{twins[0]}', or choose a name with other letters.",
        )
    return None


def type_in_cell(table: Table, row: Row, text: str, names: Collection[str]) -> str:
    """The type that a cell names, whatever its case and spacing."""
    if text in names:
        return text
    if name := next((x for x in names if header_key(x) == header_key(text)), None):
        return name
    remedy = did_you_mean(text, names) or (
        f"Use {' or '.join(names)}, or define it in a [truck_types.NAME] table."
    )
    raise table.error(row, f"There is no truck type '{text}'.", remedy)


def type_of_vehicle(type_id: str, emission_class: str, names: Iterable[str]) -> str | None:
    """The type that a SUMO vehicle type stands for: by the longest name in its id, if any."""
    type_id, emission_class = type_id.casefold(), emission_class.casefold()
    words = type_id.partition(PAYLOAD_MARK)[0].rpartition(".")[2]
    named = [x for x in names if re.search(rf"(?<![^\W_]){x.casefold()}(?![^\W_])", words)]
    named = named or [x for x in BUILT_IN_TYPES if x in type_id]
    if named or not emission_class:
        return max(named, key=len, default=None)
    is_electric = emission_class.startswith(_ELECTRIC_CLASSES) or "bev" in emission_class
    return ELECTRIC if is_electric else DIESEL


def capitalised(name: str) -> str:
    """To begin a label with. LNG stays LNG."""
    return name[:1].upper() + name[1:]


def type_colors(names: Iterable[str]) -> dict[str, str]:
    """The same in sumo-gui and in the plots."""
    own = sorted(set(names).difference(BUILT_IN_TYPES))
    built_in = {DIESEL: FUEL_COLOR, ELECTRIC: BATTERY_COLOR}
    return built_in | dict(zip(own, itertools.cycle(_MORE_COLORS)))
