"""A plan of tours as a table: a row for each leg, or only for each container."""

from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass
from pathlib import Path

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.plan_files.cells import edge_ids, is_yes, node_name, read_levels_kwh, unused_notes
from cosim.plan_files.rows import PlanRow
from cosim.results.folders import unguarded
from cosim.scenario.clock import format_clock
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.payloads import read_payloads
from cosim.scenario.type_names import type_in_cell
from cosim.scenario.windows import read_deadlines
from cosim.tables.grids import Grid
from cosim.tables.headers import named
from cosim.tables.table import Table, find_table, is_blank
from cosim.tables.times import times_of_day

_MOST_LEGS = 4 * MOST_TRUCKS
_MOST_KWH = 100_000
_TRUCK, _ORIGIN, _DESTINATION = ("truck", "truck_id", "tour"), ("origin",), ("destination",)
_OPTIONAL = {
    "type": ("truck_type",),
    "depot": (),
    "loaded": (),
    "edges": ("route",),
    "charge_edges": (),
    "charge_to_kwh": (),
    "reroutes": (),
    "depart_from_s": ("depart_from", "depart_s", "depart"),
    "depart_to_s": ("depart_to",),
    "shift_start_s": ("shift_start",),
    "shift_end_s": ("shift_end",),
    "leg": (),
    "then_charge_to_kwh": (),
}


@dataclass(frozen=True)
class LegRow:
    """What the table leaves unsaid is None. `trip` has no times of its own."""

    trip: PlanRow
    origin: str
    destination: str
    is_loaded: bool
    not_before_s: float | None = None
    expected_s: float | None = None
    charge_to_kwh: float = 0.0
    depot: str | None = None
    shift_s: tuple[float | None, float | None] = (None, None)


def read_tour_table(
    problem: Problem, path: Path, grids: list[Grid], notes: list[str]
) -> dict[str, list[LegRow]]:
    """By truck, in the order of `leg` or else of the rows."""
    expected = "truck,type,origin,destination"
    table = find_table(path, grids, named(_TRUCK, _ORIGIN, _DESTINATION), expected, of_trips=True)
    if not 0 < len(table.rows) <= _MOST_LEGS:
        problem_ = f"It holds {len(table.rows):,} legs, and may hold 1 to {_MOST_LEGS:,}."
        raise InputError(problem_, file=path, remedy="Give a row for each container.")
    if (truck := table.find(_TRUCK)) is None:
        problem_ = "With fleet.tours, a plan must say which truck drives each leg."
        raise table.error(table.header, problem_, "Add a column 'truck'.")
    turns, tours = table.optional(("leg",), 0, _MOST_LEGS), defaultdict(list)
    _refuse_counts(table)
    for row, leg in zip(table.rows, _legs(problem, table), strict=True):
        if not row[truck]:
            raise table.error(row, "The leg has no truck.", "Name one.")
        if turns and row not in turns:
            raise table.error(row, "The leg has no number.", "Number every leg, or none.")
        tours[row[truck]].append((turns.get(row, 0), row.line, leg))
    notes += unused_notes(table)
    return {
        name: [x[-1] for x in sorted(legs, key=lambda x: x[:2])] for name, legs in tours.items()
    }


def _refuse_counts(table: Table) -> None:
    for row, trucks in table.optional(("trucks",), 0, MOST_TRUCKS, whole=True).items():
        if trucks != 1:
            problem = f"The leg has {trucks:,.0f} trucks, and a leg of a tour has one."
            raise table.error(row, problem, "Give each truck rows of its own, and no others.")


def _is_unsaid(text: str, names: Container[str]) -> bool:
    """R writes NA for an empty cell, which could also be a name."""
    return is_blank(text) and text not in names


def _legs(problem: Problem, table: Table) -> Iterator[LegRow]:
    nodes, types = NodeIds(problem.service.node_links), problem.scenario.truck_types
    ends = [table.require(names) for names in (_ORIGIN, _DESTINATION)]
    column = {name: table.find((name, *others)) for name, others in _OPTIONAL.items()}
    for name, found in column.items():
        table.refuse_misspelt(name, found, table.used)
    places = [x for x in (*ends, column["depot"]) if x is not None]
    table = table.edited(places, lambda text: node_name(text, nodes))
    clocks = ("depart_from_s", "depart_to_s", "shift_start_s", "shift_end_s")
    then_kwh = table.optional(("then_charge_to_kwh",), 0, _MOST_KWH)
    for row, levels_kwh, payload_kg, due_s, from_s, to_s, *shift_s in zip(
        table.rows,
        read_levels_kwh(table, column["charge_to_kwh"]),
        read_payloads(table, []),
        read_deadlines(table),
        *(times_of_day(table, column[name], fractions=True) for name in clocks),
        strict=True,
    ):
        origin, destination = (nodes.in_cell(table, row, x) for x in ends)
        name, stops = (
            unguarded(row[column["type"]], "type"),
            edge_ids(problem, row[column["charge_edges"]]),
        )
        if len(levels_kwh) != len(stops):
            problem_ = "charge_to_kwh does not hold one number for each of charge_edges."
            raise table.error(row, problem_, "Say how full the truck leaves each stop.")
        trip = PlanRow(
            file=table.path,
            line=row.line,
            trucks=1,
            truck_type=None if _is_unsaid(name, types) else type_in_cell(table, row, name, types),
            begin_s=0,
            end_s=0,
            edges=edge_ids(problem, row[column["edges"]]),
            charge_edges=stops,
            leave_kwh=levels_kwh or None,
            reroutes=is_yes(table, row, column["reroutes"]),
            payload_kg=payload_kg,
            arrive_by_s=due_s,
        )
        is_loaded = is_blank(row[column["loaded"]]) or is_yes(table, row, column["loaded"])
        depot = column["depot"]
        depot_id = (
            None
            if depot is None or _is_unsaid(row[depot], nodes)
            else nodes.in_cell(table, row, depot)
        )
        if from_s is not None and from_s > (end_s := problem.settings.time.end):
            leaves, closes = format_clock(from_s), format_clock(end_s)
            problem_ = f"It leaves at {leaves}, but departures end at {closes}."
            raise table.error(row, problem_, "Let it leave earlier, or lengthen a shift.")
        times = (from_s, to_s, then_kwh.get(row, 0.0))
        yield LegRow(
            trip, origin, destination, is_loaded, *times, depot_id, (shift_s[0], shift_s[1])
        )
