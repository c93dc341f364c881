"""The containers to move, from a list of pairs, a matrix or one of SUMO's formats."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from cosim.errors import InputError, quoted
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.od_files import Relation, read_relations
from cosim.scenario.payloads import read_payloads
from cosim.scenario.shares import scale_counts
from cosim.scenario.windows import read_deadlines, read_windows
from cosim.tables.edits import Edit, unedited
from cosim.tables.grids import split_grids
from cosim.tables.headers import Names, header_key, named, not_a_header
from cosim.tables.numerals import readings
from cosim.tables.table import MOST_TRIP_CELLS, MOST_TRIP_ROWS, Table, find_table, is_total
from cosim.tables.text import read_bytes

ORIGIN: Names = ("origin", "origin_id", "origins", "from", "source", "orig")
ORIGIN += ("from_node", "origin_node", "from_zone", "origin_zone", "from_taz", "o")
_DESTINATION: Names = ("destination", "destination_id", "destinations", "to", "dest")
_DESTINATION += ("to_node", "destination_node", "to_zone", "destination_zone", "to_taz", "d")
_CONTAINERS: Names = ("containers", "container", "demand", "count", "trucks", "trips", "quantity")
_CONTAINERS += ("loads", "vehicles", "volume", "flow", "number", "amount", "qty")
_EXPECTED = "origin,destination,containers, or the ids of the destinations for a matrix"
_NOTHING = ("", "-", "\u2013", "\u2014")  # in a matrix's cell
_Key = tuple[str, str, float, float, float, float]  # the ends, window, payload and deadline
_columns_named = named(ORIGIN, _DESTINATION, _CONTAINERS)


@dataclass(frozen=True)
class Pair:
    """The containers from one node to another, and the first line that asks for them.

    They may leave from `earliest_s` to `latest_s`, in seconds since midnight. None is no limit.
    With no `payload_kg`, a truck carries its usual load. They are due at `arrive_by_s`.

    A tour's empty leg has no containers. Unless it `calls`, to pick one up, it passes no gate.
    """

    origin: str
    destination: str
    containers: int
    line: int
    earliest_s: float | None = None
    latest_s: float | None = None
    payload_kg: float | None = None
    arrive_by_s: float | None = None
    calls: bool = True


_Entry = tuple[Pair, Fraction]
"""A pair, and its containers before they are rounded."""


def read_demand(
    path: Path,
    node_ids: Collection[str],
    scale: float = 1.0,
    notes: list[str] | None = None,
    edit: Edit = unedited,
) -> tuple[Pair, ...]:
    """Read origin,destination,containers[,further columns], a matrix, or SUMO's.

    Rows with the same ends and further columns add up. Pairs that scaling empties are dropped.
    Warnings about what is not used are added to `notes`.
    """
    if not (math.isfinite(scale) and scale > 0):
        raise InputError(f"The demand's scale is {scale}.", remedy="Use a number above 0.")
    nodes, content, notes = NodeIds(node_ids), read_bytes(path), [] if notes is None else notes
    if (relations := read_relations(content, path, notes)) is not None:
        entries, line = _from_relations(relations, nodes, path, notes), None
    else:
        table = _demand_table(content, path, nodes)
        is_list = _list_score(table.header.cells, nodes)
        if is_list:
            table = edit(table, [table.require(ORIGIN), table.require(_DESTINATION)])
        pairs = _from_list(table, nodes, notes) if is_list else _from_matrix(table, nodes)
        entries = [(pair, Fraction(pair.containers)) for pair in pairs]
        line = table.header.line
        notes += table.unused_notes()
    containers, firsts = _added_up(entries, path)
    if not containers:
        problem = "There are no containers to move."
        raise InputError(problem, file=path, line=line, remedy="Add at least one.")
    scaled, total = scale_counts(containers, scale), float(sum(containers.values()))
    if not any(scaled.values()):
        problem = f"A scale of {scale:g} leaves none of the {total:.10g} containers."
        raise InputError(problem, file=path, line=line, remedy="Raise demand.scale.")
    if emptied := sum(not count for count in scaled.values()):
        notes.append(
            f"{path.name}: Rounding to whole containers leaves none for {emptied:,} of its "
            f"{len(scaled):,} pairs."
        )
    return tuple(replace(firsts[key], containers=count) for key, count in scaled.items() if count)


def _added_up(entries: list[_Entry], path: Path) -> tuple[dict[_Key, Fraction], dict[_Key, Pair]]:
    """The containers for each key, and the first entry that asks for them."""
    containers: dict[_Key, Fraction] = defaultdict(Fraction)
    firsts: dict[_Key, Pair] = {}
    for pair, amount in entries:
        if not amount:
            continue
        if pair.origin == pair.destination:
            problem = f"Containers go from '{pair.origin}' to itself."
            remedy = "Change the destination, or set them to 0."
            raise InputError(problem, file=path, line=pair.line, remedy=remedy)
        containers[_key(pair)] += amount
        firsts.setdefault(_key(pair), pair)
    return containers, firsts


def _from_relations(
    relations: list[Relation], nodes: NodeIds, path: Path, notes: list[str]
) -> list[_Entry]:
    """Each zone is a node, and each trip a container."""
    entries = []
    for x in (x for x in relations if x.origin != x.destination):
        origin, destination = (nodes.require(z, path, x.line) for z in (x.origin, x.destination))
        pair = Pair(origin, destination, round(x.trips), x.line, x.begin_s, x.end_s)
        entries.append((pair, Fraction(f"{x.trips:.12g}")))
    if within := sum(x.trips for x in relations if x.origin == x.destination):
        notes.append(f"{path.name}: Trips that stay within a zone are left out: {within:,.10g}.")
    if any(amount.denominator > 1 for _, amount in entries):
        notes.append(f"{path.name}: Its trips are not whole, and are rounded to keep their total.")
    types = dict.fromkeys(x.vehicle_type for x in relations if x.vehicle_type)
    if types.keys() - {"truck"}:
        notes.append(
            f"{path.name}: Its vehicle types are not used: {quoted(types)}. Every trip counts as "
            "a container, and [fleet] says which trucks there are."
        )
    return entries


def _demand_table(content: bytes, path: Path, nodes: NodeIds) -> Table:
    def header_score(cells: Sequence[str]) -> int:
        return _list_score(cells, nodes) or any(cell in nodes for cell in cells if len(cells) > 1)

    table = find_table(path, split_grids(content, path), header_score, _EXPECTED, of_trips=True)
    return table.without_totals(nodes)


def _list_score(cells: Sequence[str], nodes: NodeIds) -> int:
    """A matrix's header may hold a node called D. Only a list's names all three columns."""
    score = _columns_named(cells)
    return _columns_named([cell for cell in cells if cell not in nodes]) if score == 2 else score


def _key(pair: Pair) -> _Key:
    earliest_s = -math.inf if pair.earliest_s is None else pair.earliest_s
    latest_s = math.inf if pair.latest_s is None else pair.latest_s
    payload_kg = math.inf if pair.payload_kg is None else pair.payload_kg
    due_s = math.inf if pair.arrive_by_s is None else pair.arrive_by_s
    return pair.origin, pair.destination, earliest_s, latest_s, payload_kg, due_s


def _from_list(table: Table, nodes: NodeIds, notes: list[str]) -> Iterator[Pair]:
    origin, destination, containers = map(table.require, (ORIGIN, _DESTINATION, _CONTAINERS))
    deadlines = read_deadlines(table)
    columns = read_windows(table), read_payloads(table, notes), deadlines, table.counts(containers)
    for row, window, payload_kg, due_s, count in zip(table.rows, *columns, strict=True):
        ends = nodes.in_cell(table, row, origin), nodes.in_cell(table, row, destination)
        yield Pair(*ends, count, row.line, *window, payload_kg, due_s)


def _from_matrix(table: Table, nodes: NodeIds) -> Iterator[Pair]:
    header, labels = table.header, _label_column(table, nodes)
    _refuse_transposed(table, labels)
    width = max(len(row.cells) for row in (header, *table.rows))
    columns = [column for column in range(width) if _is_destination(table, column, labels, nodes)]
    destinations = [nodes.in_cell(table, header, column) for column in columns]
    table.used.update((labels, *columns, *(c for c in range(width) if is_total(header[c]))))
    filled = tuple(row for row in table.rows if any(row[column] for column in columns))
    if len(filled) * len(columns) > MOST_TRIP_CELLS:  # short rows stand for more than they hold
        problem = f"The matrix has more than the limit of {MOST_TRIP_CELLS:,} cells."
        raise table.error(header, problem, "List its pairs as origin,destination,containers.")
    if sum(row[c] not in ("0", *_NOTHING) for row in filled for c in columns) > MOST_TRIP_ROWS:
        problem = f"The matrix has more than the limit of {MOST_TRIP_ROWS:,} pairs."
        raise table.error(header, problem, "Merge nodes that are close together.")
    table = replace(table, rows=filled).edited(set(columns), lambda c: "0" if c in _NOTHING else c)
    counts = iter(table.counts(*columns))
    for row in table.rows:
        origin = nodes.in_cell(table, row, labels)
        for destination in destinations:
            if count := next(counts):
                yield Pair(origin, destination, count, row.line)


def _label_column(table: Table, nodes: NodeIds) -> int:
    """The column of origins: of those that are no destination, the one that names most nodes."""
    nodes_in = {
        column: sum(row[column] in nodes for row in table.rows)
        for column, name in enumerate(table.header.cells)
        if name not in nodes and not is_total(name)
    }
    # An index column can hold numeric ids too, but it stands first and has no name.
    labels = max(nodes_in, key=lambda c: (nodes_in[c], bool(table.header[c]), -c), default=None)
    # Under a header that was not recognised, the first trip passes for a matrix's header.
    is_headed = table.above and len(table.above[-1].cells) == len(table.header.cells)
    if is_headed and not any(nodes_in.values()):
        raise not_a_header(table.path, table.above[-1], _EXPECTED)
    if labels is None or (labels > 0 and not nodes_in[labels]):
        raise table.error(
            table.header,
            "This is not a header, or no column below it names the origins.",
            "Start with origin,destination,containers; or, for a matrix, with 'origin' and then "
            "the destinations.",
        )
    return labels


def _is_destination(table: Table, column: int, labels: int, nodes: NodeIds) -> bool:
    """Any column of figures but an index or totals is one, so that a misspelt id is noticed."""
    name = table.header[column]
    if name in nodes or column == labels:
        return name in nodes
    is_index = column < labels and not any(cell in nodes for cell in table.header.cells[:labels])
    return not (is_index or is_total(name)) and any(readings(row[column]) for row in table.rows)


def _refuse_transposed(table: Table, labels: int) -> None:
    """A corner that says 'destination' may name the rows, unless 'origin' stands below it."""
    corner = header_key(table.header[labels])
    below = header_key(table.rows[0][labels]) if table.rows else ""
    if corner in (*_DESTINATION, "tofrom", "destinationorigin") and below not in ORIGIN:
        raise table.error(
            table.header,
            f"The corner '{table.header[labels]}' suggests that the rows are destinations.",
            "Give each origin a row, and write 'origin' in the corner.",
        )
