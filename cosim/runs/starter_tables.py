"""The tables of a new scenario: copies of the user's, or examples that run as they stand."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyproj

from cosim.detectors.stations import read_stations
from cosim.errors import InputError
from cosim.network.far_apart import far_apart_links
from cosim.network.graph import RoadGraph
from cosim.scenario.nodes import read_nodes
from cosim.tables.text import open_unpacked

DEMAND = "demand.csv"

_CONTAINERS_A_PAIR = 10
_MOST_EXAMPLE_PAIRS = 4
_DEMAND_HEADER = ("origin", "destination", "containers")


@dataclass(frozen=True)
class OwnTables:
    """Those that the user has already."""

    nodes: Path | None = None
    stations: Path | None = None
    counts: tuple[Path, ...] = ()

    def background(self) -> tuple[dict[str, Any], dict[str, bytes]]:
        """The settings under [background], and the copies that they name."""
        if bool(self.counts) != bool(self.stations):
            problem = "--counts says what was counted, and --stations where."
            raise InputError(problem, remedy="Give both.")
        if not self.stations:
            return {}, {}
        read_stations(self.stations)
        # A count file's name can say what it holds, so the copies keep their names.
        paths = {f"counts/{path.name}": path for path in (self.stations, *self.counts)}
        if len(paths) <= len(self.counts):
            raise InputError("Two of the detector files have one name.", remedy="Rename one.")
        stations, *counts = paths
        copies = {name: _content(path) for name, path in paths.items()}
        return {"stations": stations, "counts": counts}, copies


def nodes_and_demand(
    graph: RoadGraph, roads: Path, own_nodes: Path | None, *, by_position: bool
) -> tuple[str, dict[str, bytes]]:
    """The name of the nodes table, and both tables by name."""
    if own_nodes:
        first, *others = read_nodes(own_nodes)
        if not others:
            remedy = "List at least an origin and a destination."
            raise InputError("It has only one node.", file=own_nodes, remedy=remedy)
        demand = [(first.id, x.id, _CONTAINERS_A_PAIR) for x in others[:_MOST_EXAMPLE_PAIRS]]
        name = f"nodes{own_nodes.suffix}"
        return name, {name: _content(own_nodes), DEMAND: _csv([_DEMAND_HEADER, *demand])}
    origins, destinations = far_apart_links(graph)
    if not destinations:
        raise InputError(
            "No two of its edges are joined by a turn that is open to trucks.",
            file=roads,
            remedy="Use a larger area, or open some in netedit.",
        )
    terminals = {f"terminal-{n}": link for n, link in enumerate(origins, 1)}
    yards = {f"yard-{n}": link for n, link in enumerate(destinations, 1)}
    nodes = [
        (name, *(_position(graph, link) if by_position else [graph.edge_ids[link]]))
        for name, link in (terminals | yards).items()
    ]
    demand = [(terminal, yard, _CONTAINERS_A_PAIR) for terminal in terminals for yard in yards]
    header = ("id", "lon", "lat") if by_position else ("id", "edge")
    tables = {"nodes.csv": _csv([header, *nodes]), DEMAND: _csv([_DEMAND_HEADER, *demand])}
    return "nodes.csv", tables


def _position(graph: RoadGraph, link: int) -> list[str]:
    shape_xy = graph.shapes_xy[link]
    middle = (len(shape_xy) - 1) // 2
    east_m, north_m = np.subtract(shape_xy[middle : middle + 2].mean(axis=0), graph.offset_xy)
    return [f"{x:.6f}" for x in pyproj.Proj(graph.projection)(east_m, north_m, inverse=True)]


def _content(path: Path) -> bytes:
    with open_unpacked(path):  # It says why, if the file cannot be read.
        return path.read_bytes()


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().encode()
