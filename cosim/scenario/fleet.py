"""How many trucks of each type stand at each origin."""

from collections import Counter
from collections.abc import Collection, Iterable
from pathlib import Path

from cosim.errors import InputError, quoted
from cosim.scenario.demand import ORIGIN, Pair
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.shares import scale_counts
from cosim.scenario.trucks import BUILT_IN_TYPES, DIESEL, ELECTRIC
from cosim.scenario.type_names import type_in_cell
from cosim.tables.edits import Edit, unedited
from cosim.tables.headers import named
from cosim.tables.table import Table, read_table

Fleet = dict[tuple[str, str], int]
"""Trucks by origin and truck type, at every origin that has demand."""

SHIFT_START = ("shift_start", "shift_start_s", "shift_from", "shift_begin")
SHIFT_END = ("shift_end", "shift_end_s", "shift_to")

_DEPOT = (*ORIGIN, "depot")
_TYPE = ("type", "truck_type", "vehicle_type", "powertrain", "fuel")
_COUNT = ("count", "trucks", "number", "quantity", "vehicles")


def fleet_from_share(pairs: Iterable[Pair], electric_share: float) -> Fleet:
    """A truck for each container, split so that the whole fleet is nearest to the share."""
    if not 0 <= electric_share <= 1:
        problem = f"The electric share is {electric_share}."
        raise InputError(problem, remedy="Use a number from 0 to 1.")
    containers = _containers_by_origin(pairs)
    fleet: Fleet = {}
    for origin, electric in scale_counts(containers, electric_share).items():
        fleet[origin, DIESEL] = containers[origin] - electric
        fleet[origin, ELECTRIC] = electric
    return fleet


def read_fleet(
    path: Path,
    pairs: Iterable[Pair],
    node_ids: Collection[str],
    notes: list[str] | None = None,
    types: Collection[str] = BUILT_IN_TYPES,
    edit: Edit = unedited,
) -> Fleet:
    """Read origin,type,count. Repeated rows add up, and an origin may have spare trucks.

    Warnings about what is not used are added to `notes`.
    """
    table, rows = read_fleet_rows(path, node_ids, types, edit)
    trucks: Counter[tuple[str, str]] = Counter()
    first_rows = {}
    for row, (origin, truck_type, count) in zip(table.rows, rows, strict=True):
        trucks[origin, truck_type] += count
        if origin not in first_rows:
            first_rows[origin] = row

    containers = _containers_by_origin(pairs)
    for origin, needed in containers.items():
        available = sum(trucks[origin, truck_type] for truck_type in types)
        if available < needed:
            raise table.error(
                first_rows.get(origin, table.header),
                f"Too few trucks at '{origin}': {available} for {needed} containers.",
                f"Each container needs a truck: add {needed - available}, or lower the demand.",
            )
    if notes is not None:
        notes += table.unused_notes()
        if idle := dict.fromkeys(x for (x, _), n in trucks.items() if n and x not in containers):
            notes.append(f"{path.name}: The trucks at {quoted(idle)} have no containers to move.")
    return {(origin, kind): trucks[origin, kind] for origin in containers for kind in types}


def read_fleet_rows(
    path: Path, node_ids: Collection[str], types: Collection[str], edit: Edit
) -> tuple[Table, list[tuple[str, str, int]]]:
    """The table, and the origin, type and count of each row."""
    table = read_table(path, named(_DEPOT, _TYPE, _COUNT), "origin,type,count")
    nodes = NodeIds(node_ids)
    table = table.without_totals(nodes)
    origin, kind, count = map(table.require, (_DEPOT, _TYPE, _COUNT))
    table = edit(table, [origin, kind])
    return table, [
        (nodes.in_cell(table, row, origin), type_in_cell(table, row, row[kind], types), trucks)
        for row, trucks in zip(table.rows, table.counts(count), strict=True)
    ]


def _containers_by_origin(pairs: Iterable[Pair]) -> Counter[str]:
    containers: Counter[str] = Counter()
    for pair in pairs:
        containers[pair.origin] += pair.containers
    return containers
