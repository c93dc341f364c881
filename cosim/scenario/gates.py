"""The gates that arriving trucks pass, with their shifts and other fleets' trucks."""

import bisect
import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from cosim.errors import InputError
from cosim.scenario.cells import CellEdits
from cosim.scenario.clock import LATEST_S, format_clock
from cosim.scenario.equipment import MOST_LANES
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.nodes import Node
from cosim.tables.grids import Row
from cosim.tables.headers import named
from cosim.tables.spans import FROM, TO, read_spans
from cosim.tables.table import Table, read_table

MOST_SHIFTS = 10_000
MOST_OTHERS = 200_000

_NODE = ("node", "node_id", "gate", "id", "terminal")
_LANES = ("lanes", "gate_lanes", "open_lanes")
_OTHERS = ("others_per_h", "others_per_hour", "others")


@dataclass(frozen=True)
class Shift:
    """A span with so many lanes open. One with none is a break, in which trucks still arrive."""

    begin_s: float
    end_s: float
    lanes: int
    others_per_h: float = 0.0
    line: int = 0

    @property
    def others(self) -> float:
        return self.others_per_h and self.others_per_h * (self.end_s - self.begin_s) / 3600


@dataclass(frozen=True)
class Gate:
    """It is shut outside its shifts, which are in order. With no `room`, any number can wait."""

    node: str
    service_s: float
    cv: float
    room: int | None
    shifts: tuple[Shift, ...]

    @functools.cached_property
    def open_shifts(self) -> list[Shift]:
        return [shift for shift in self.shifts if shift.lanes]

    @property
    def closes_s(self) -> float:
        """For the last time."""
        return self.open_shifts[-1].end_s

    def shut_spans_s(self) -> list[tuple[float, float]]:
        """The first has no beginning, and the last no end."""
        bounds_s = [-math.inf, *(x for y in self.open_shifts for x in (y.begin_s, y.end_s))]
        spans = zip(bounds_s[::2], [*bounds_s[1::2], math.inf], strict=True)
        return [(begin_s, end_s) for begin_s, end_s in spans if begin_s < end_s]

    def lane_seconds(self, begin_s: float, end_s: float) -> float:
        return sum(x.lanes * overlap_s for x, overlap_s in self._overlaps_s(begin_s, end_s))

    def others_between(self, begin_s: float, end_s: float) -> float:
        """On average."""
        return sum(
            x.others_per_h * y / 3600 for x, y in self._overlaps_s(begin_s, end_s) if x.others_per_h
        )

    def _overlaps_s(self, begin_s: float, end_s: float) -> Iterator[tuple[Shift, float]]:
        first = bisect.bisect_right(self.shifts, begin_s, key=lambda shift: shift.end_s)
        last = bisect.bisect_left(self.shifts, end_s, key=lambda shift: shift.begin_s)
        for shift in self.shifts[first:last]:
            yield shift, min(shift.end_s, end_s) - max(shift.begin_s, begin_s)


def read_gates(
    nodes: Sequence[Node], schedule: Path | None, notes: list[str], edits: CellEdits
) -> dict[str, Gate]:
    """By node. A gate that the schedule does not list is always open, to the fleet alone."""
    gates = {
        x.id: Gate(x.id, 60 * x.gate_min, x.gate_cv, x.gate_room, always_open(x.gate_lanes))
        for x in nodes
        if x.gate_min
    }
    for node, shifts in _read_schedule(schedule, nodes, notes, edits).items() if schedule else ():
        gates[node] = replace(gates[node], shifts=tuple(shifts))
    return gates


def always_open(lanes: int) -> tuple[Shift, ...]:
    return (Shift(0.0, math.inf, lanes),)


def _read_schedule(
    path: Path, nodes: Sequence[Node], notes: list[str], edits: CellEdits
) -> dict[str, list[Shift]]:
    table = read_table(path, named(_NODE, FROM, TO, _LANES), "node,from,to,lanes,others_per_h")
    name, by_id = table.require(_NODE), {node.id: node for node in nodes}
    ids = NodeIds(by_id)
    table = table.without_totals(ids)
    if not 0 < len(table.rows) <= MOST_SHIFTS:
        problem = f"The schedule has {len(table.rows):,} rows, and may have 1 to {MOST_SHIFTS:,}."
        raise table.error(table.header, problem, "Give a row for each shift and break.")
    table = edits.of("gates")(table, [name, table.find(FROM)])
    spans = read_spans(table)
    lanes = table.optional(_LANES, 0, MOST_LANES, whole=True)
    table.refuse_other_unit(_OTHERS, "h")
    others = table.optional(_OTHERS, 0, MOST_OTHERS)
    for names in (_LANES, _OTHERS):
        table.refuse_misspelt(names[0], table.find(names), table.used)
    shifts = defaultdict(list)
    for row, span in zip(table.rows, spans, strict=True):
        node = by_id[ids.in_cell(table, row, name)]
        _check_row(table, row, node, *span)
        open_lanes = int(lanes.get(row, node.gate_lanes))
        shifts[node.id].append(Shift(*span, open_lanes, others.get(row, 0.0), row.line))
    for gate, own in shifts.items():
        own.sort(key=lambda shift: shift.begin_s)
        _check_shifts(path, gate, own)
        if {shift.line for shift in own} <= {row.line for row in lanes}:
            problem = f"{path.name} gives the lanes of '{gate}' in every shift."
            remedy = f"Change cells.gates.{gate},FROM.lanes, or empty its lanes in that table."
            edits.refuse_overruled(by_id[gate].line, "gate_lanes", problem, remedy)
    if (total := sum(x.others for own in shifts.values() for x in own)) > MOST_OTHERS:
        problem = (
            f"It brings {total:,.0f} trucks of other fleets, and the limit is {MOST_OTHERS:,}."
        )
        raise InputError(problem, file=path, remedy="Keep to the hours that you simulate.")
    notes += table.unused_notes()
    return shifts


def _check_row(table: Table, row: Row, node: Node, begin_s: float, end_s: float) -> None:
    if not node.gate_min:
        problem = f"The node '{node.id}' has no gate."
        raise table.error(row, problem, "Give it gate_lanes and gate_min in the nodes table.")
    if not begin_s < end_s <= LATEST_S:
        problem = f"The row runs from {format_clock(begin_s)} to {format_clock(end_s)}."
        remedy = "End it after it begins, and within a year. Past midnight, write 27:00 for 03:00."
        raise table.error(row, problem, remedy)


def _check_shifts(path: Path, gate: str, shifts: list[Shift]) -> None:
    for before, after in itertools.pairwise(shifts):
        if after.begin_s < before.end_s:
            raise InputError(
                f"The rows of '{gate}' on lines {before.line} and {after.line} overlap, from "
                f"{format_clock(after.begin_s)} to {format_clock(min(before.end_s, after.end_s))}.",
                file=path,
                line=after.line,
                remedy="End one where the other begins. A break is a row of its own.",
            )
    if not any(shift.lanes for shift in shifts):
        problem, remedy = f"The gate of '{gate}' never opens.", "Give it a row with 1 lane or more."
        raise InputError(problem, file=path, line=shifts[0].line, remedy=remedy)
