"""The containers to move, from a list of pairs or from a matrix."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from cosim.errors import InputError
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.numerals import readings
from cosim.scenario.shares import scale_counts
from cosim.scenario.tables import (
    MOST_TRIP_CELLS,
    MOST_TRIP_ROWS,
    Table,
    header_key,
    is_total,
    named,
    read_table,
)
from cosim.scenario.times import times_of_day

ORIGIN = ("origin", "origin_id", "origins", "from", "source", "orig")
_DESTINATION = ("destination", "destination_id", "destinations", "to", "dest")
_CONTAINERS = ("containers", "container", "demand", "count", "trucks", "trips", "quantity")
_NOTHING = ("", "-", "\u2013", "\u2014")  # in a matrix's cell
_WINDOW_ENDINGS = ("", "_s", "_time", "_departure", "_depart", "_depart_s", "_departure_time")
_Key = tuple[str, str, float, float]  # the ends and the window, in a form that sorts
_list_score = named(ORIGIN, _DESTINATION, _CONTAINERS)


@dataclass(frozen=True)
class Pair:
    """The containers from one node to another, and the first line that asks for them.

    They may leave from `earliest_s` to `latest_s`, in seconds since midnight. None is no limit.
    """

    origin: str
    destination: str
    containers: int
    line: int
    earliest_s: float | None = None
    latest_s: float | None = None


def read_demand(path: Path, node_ids: Collection[str], scale: float = 1.0) -> tuple[Pair, ...]:
    """Read origin,destination,containers[,earliest,latest], or a matrix with origins as rows.

    Rows with the same ends and window add up. Pairs that scaling leaves empty are dropped.
    """
    if not (math.isfinite(scale) and scale > 0):
        raise InputError(f"The demand's scale is {scale}.", remedy="Use a number above 0.")
    nodes = NodeIds(node_ids)

    def header_score(cells: Sequence[str]) -> int:
        return _list_score(cells) or any(cell in nodes for cell in cells if len(cells) > 1)

    expected = "origin,destination,containers, or the ids of the destinations for a matrix"
    table = read_table(path, header_score, expected, of_trips=True).without_totals(nodes)
    read = _from_list if _list_score(table.header.cells) else _from_matrix
    containers: Counter[_Key] = Counter()
    firsts: dict[_Key, Pair] = {}
    for pair in read(table, nodes):
        if not pair.containers:
            continue
        if pair.origin == pair.destination:
            problem = f"Containers go from '{pair.origin}' to itself."
            remedy = "Change the destination, or set them to 0."
            raise InputError(problem, file=path, line=pair.line, remedy=remedy)
        containers[_key(pair)] += pair.containers
        firsts.setdefault(_key(pair), pair)
    if not containers:
        raise table.error(table.header, "There are no containers to move.", "Add at least one.")
    scaled = scale_counts(containers, scale)
    if not any(scaled.values()):
        problem = f"A scale of {scale:g} leaves none of the {containers.total()} containers."
        raise table.error(table.header, problem, "Raise demand.scale.")
    return tuple(replace(firsts[key], containers=count) for key, count in scaled.items() if count)


def _key(pair: Pair) -> _Key:
    earliest_s = -math.inf if pair.earliest_s is None else pair.earliest_s
    latest_s = math.inf if pair.latest_s is None else pair.latest_s
    return pair.origin, pair.destination, earliest_s, latest_s


def _from_list(table: Table, nodes: NodeIds) -> Iterator[Pair]:
    origin, destination, containers = map(table.require, (ORIGIN, _DESTINATION, _CONTAINERS))
    earliest, latest = _window_column(table, "earliest"), _window_column(table, "latest")
    windows = zip(times_of_day(table, earliest), times_of_day(table, latest), strict=True)
    for row, count, window in zip(table.rows, table.counts(containers), windows, strict=True):
        earliest_s, latest_s = window
        if earliest_s is not None and latest_s is not None and latest_s < earliest_s:
            problem = (
                f"The latest departure, {row[latest]}, is before the earliest, {row[earliest]}."
            )
            raise table.error(row, problem, "Swap them; or, past midnight, write 25:30 for 01:30.")
        ends = table.node(row, origin, nodes), table.node(row, destination, nodes)
        yield Pair(*ends, count, row.line, *window)


def _window_column(table: Table, bound: str) -> int | None:
    column = table.find(tuple(bound + ending for ending in _WINDOW_ENDINGS))
    table.refuse_misspelt(bound, column)
    return column


def _from_matrix(table: Table, nodes: NodeIds) -> Iterator[Pair]:
    header, labels = table.header, _label_column(table, nodes)
    _refuse_transposed(table, labels)
    width = max(len(row.cells) for row in (header, *table.rows))
    columns = [column for column in range(width) if _is_destination(table, column, labels, nodes)]
    destinations = [table.node(header, column, nodes) for column in columns]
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
        origin = table.node(row, labels, nodes)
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
    if labels is None or (table.rows and labels > 0 and not nodes_in[labels]):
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
