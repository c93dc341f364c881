"""The service network's nodes, as the user lists them."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

from cosim.errors import quoted
from cosim.scenario.equipment import read_equipment
from cosim.tables.edits import Edit, unedited
from cosim.tables.grids import Row
from cosim.tables.headers import named
from cosim.tables.table import Table, is_blank, is_total, read_table
from cosim.tables.text import refuse_unreadable

_ID = ("id", "node_id", "node", "name")
_EDGE = ("edge", "edge_id")
_EDGE_IN = ("edge_in", "in_edge")
_EDGE_OUT = ("edge_out", "out_edge")
_LON = ("lon", "longitude", "lng", "long")
_LAT = ("lat", "latitude")


@dataclass(frozen=True)
class Node:
    """A place on the network. It has one or more edges, or else `lon_lat`.

    Trucks arrive on `edge_in` and leave on `edge_out`. `edge` stands in for either that is None.

    A charger has `plugs`, each of `charger_kw`. Any other node has 0 of both. Likewise, a
    gate has `gate_lanes` and `gate_min`. A `site_kw` or a `gate_room` of None is no limit.
    """

    id: str
    edge: str | None
    lon_lat: tuple[float, float] | None
    line: int
    charger_kw: float = 0.0
    plugs: int = 0
    edge_in: str | None = None
    edge_out: str | None = None
    site_kw: float | None = None
    gate_lanes: int = 0
    gate_min: float = 0.0
    gate_cv: float = 0.0
    gate_room: int | None = None
    dwell_min: float = 0.0


def read_nodes(
    path: Path, notes: list[str] | None = None, edit: Edit = unedited
) -> tuple[Node, ...]:
    """Read id, the node's edges or lon,lat, and its equipment. Edges beat a position.

    Warnings about what is not used are added to `notes`.
    """
    header_score = named(_ID, _EDGE, _EDGE_IN, _EDGE_OUT, _LON, _LAT)
    table = read_table(path, header_score, "id,edge or id,lon,lat or id,edge_in,edge_out")
    id_column = table.require(_ID)
    if table.rows and is_total(table.rows[-1][id_column]) and _ends_in_sums(table):
        table = replace(table, rows=table.rows[:-1])
    if not table.rows:
        raise table.error(table.header, "There are no nodes.", "Add a row for each node.")
    table = edit(table, [id_column])
    edges = _edges(table)
    places = _places(replace(table, rows=tuple(row for row in table.rows if not any(edges[row]))))
    equipment = read_equipment(table)
    nodes: dict[str, Node] = {}
    for row in table.rows:
        name = row[id_column]
        if not name:
            raise table.error(row, "The node has no id.", "Give it one, or delete the row.")
        refuse_unreadable(name, path, row.line)
        if name in nodes:
            problem = f"The node '{name}' is already on line {nodes[name].line}."
            raise table.error(row, problem, "Give each node its own id.")
        edge, edge_in, edge_out = edges[row]
        nodes[name] = Node(
            name,
            edge,
            places.get(row),
            row.line,
            edge_in=edge_in,
            edge_out=edge_out,
            **equipment[row],
        )
    if notes is not None:
        notes += _unused_positions(table, [row for row in table.rows if row not in places])
        notes += table.unused_notes()
    return tuple(nodes.values())


def _unused_positions(table: Table, on_edges: list[Row]) -> list[str]:
    name, lon, lat = map(table.find, (_ID, _LON, _LAT))
    both = [row[name] for row in on_edges if not (is_blank(row[lon]) and is_blank(row[lat]))]
    note = f"{table.path.name}: The position is not used where an edge is given: {quoted(both)}."
    return [note] if both else []


def _edges(table: Table) -> dict[Row, list[str | None]]:
    """Each row's edge, edge_in and edge_out."""
    columns, lon = [table.find(names) for names in (_EDGE, _EDGE_IN, _EDGE_OUT)], table.find(_LON)
    edges = {}
    for row in table.rows:
        # NA can be an edge's id, unless another place stands beside it.
        has_place = not all(is_blank(row[column]) for column in (*columns, lon))
        cells = (row[column] for column in columns)
        edges[row] = [None if has_place and is_blank(cell) else cell or None for cell in cells]
    return edges


def _ends_in_sums(table: Table) -> bool:
    """Whether the last row has no place of its own, as a node called Total would."""
    lat, last = table.find(_LAT), table.rows[-1]
    if not all(is_blank(last[table.find(names)]) for names in (_EDGE, _EDGE_IN, _EDGE_OUT)):
        return False
    if lat is None or is_blank(last[lat]):
        return True
    *others, total = table.filled(lat).numbers(lat)
    return bool(others) and math.isclose(total, sum(others), abs_tol=1e-4)


def _places(table: Table) -> dict[Row, tuple[float, float]]:
    """The longitude and latitude of each row."""
    if not table.rows:
        return {}
    lon, lat = table.find(_LON), table.find(_LAT)
    for row in table.rows:
        if not (row[lon] or row[lat]):
            raise table.error(row, "The node has no place.", "Give its edge, or its lon and lat.")
    lon_lat = zip(
        table.numbers(table.require(_LON)), table.numbers(table.require(_LAT)), strict=True
    )
    places = dict(zip(table.rows, lon_lat, strict=True))
    for row, (east, north) in places.items():
        if abs(east) > 180 or abs(north) > 90:
            problem = f"Longitude {row[lon]} and latitude {row[lat]} are not on the globe."
            raise table.error(row, problem, "Give degrees, and check that the two are not swapped.")
    return places
