"""What the plots need from a result beyond its tables: its settings, roads and nodes."""

import contextlib
import gzip
import tempfile
import tomllib
import xml.etree.ElementTree as ET
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple
from xml.parsers.expat import ExpatError

import pandas as pd

from cosim.arguments import require
from cosim.arrays import Floats
from cosim.errors import InputError
from cosim.report.roads import Roads, read_roads
from cosim.results.comparison import Comparison
from cosim.results.result import Result
from cosim.scenario.nodes import read_nodes
from cosim.scenario.type_names import type_colors

_UNREADABLE = (ValueError, ET.ParseError, ExpatError, EOFError, gzip.BadGzipFile, zlib.error)


class Place(NamedTuple):
    name: str
    point_xy: Floats
    is_charger: bool


def require_result(result: Result) -> None:
    require("result", result, Result, "Give what solve, evaluate or open_run returns.")


def require_result_or_comparison(result: Result | Comparison) -> None:
    remedy = "Give what solve, compare or an open function returns."
    require("result", result, (Result, Comparison), remedy)


def settings_of(result: Result) -> dict[str, Any]:
    with _reading(result, "scenario.toml") as content:
        return tomllib.loads(content.decode())


def colors_of_types(result: Result) -> dict[str, str]:
    return type_colors([*result.summary.get("by_type", ()), *result.trips["type"].unique()])


def battery_setting(result: Result, truck_type: str, key: str) -> float:
    """From the type's own table, else that of the type which it is like, else [charging]."""
    settings = settings_of(result)
    tables = settings.get("truck_types", {})
    own = tables.get(truck_type, {})
    return (settings["charging"] | tables.get(own.get("like"), {}) | own)[key]


def roads_of(result: Result) -> Roads:
    with _reading(result, "sumo/replay.sumocfg") as content:
        [net] = (option.attrib["value"] for option in ET.fromstring(content).iter("net-file"))
    with _reading(result, f"sumo/{net}") as content:
        return read_roads(content)


def places_of(result: Result) -> list[Place]:
    """The plan's origins and destinations, busiest first, and then the chargers."""
    roads, plan = roads_of(result), result.plan
    points_xy: dict[str, Floats] = {}
    for row in plan.itertuples():
        edges = row.edges.split()
        points_xy.setdefault(row.destination, roads.shapes_xy[edges[-1]][-1])
        points_xy[row.origin] = roads.shapes_xy[edges[0]][0]
    ends = plan.melt("trucks", ["origin", "destination"], value_name="node")
    trucks = ends.groupby("node")["trucks"].sum().sort_values(ascending=False, kind="stable")
    chargers = _chargers_xy(result, roads)
    points_xy = {name: points_xy[name] for name in trucks.index} | chargers
    return [Place(name, point_xy, name in chargers) for name, point_xy in points_xy.items()]


def trucks_by_edge(routes: pd.DataFrame) -> pd.DataFrame:
    """A column for each type, from rows with `edges`, `type` and a number of `trucks`."""
    routes = routes.groupby(["edges", "type"], as_index=False)["trucks"].sum()
    used = routes.assign(edge=routes["edges"].str.split()).explode("edge")
    return used.groupby(["edge", "type"])["trucks"].sum().unstack(fill_value=0)


def of_first_seed(result: Result, table: pd.DataFrame) -> pd.DataFrame:
    """The rows of the simulation that the links and the traces describe."""
    return table[table["seed"] == result.summary["seeds"]["score"][0]]


def waiting_over_time(from_s: pd.Series, for_s: pd.Series) -> pd.Series:
    """How many of these spans are under way from each time on."""
    changes = pd.concat([pd.Series(1, from_s), pd.Series(-1, from_s + for_s)])
    return changes.groupby(level=0).sum().cumsum()


def _chargers_xy(result: Result, roads: Roads) -> dict[str, Floats]:
    if not (names := set(result.chargers["charger"])):
        return {}
    copy = settings_of(result)["network"]["nodes"]
    with _reading(result, copy) as content, tempfile.TemporaryDirectory() as folder:
        path = Path(folder, Path(copy).name)
        path.write_bytes(content)
        nodes = [node for node in read_nodes(path) if node.id in names]
    return {
        node.id: roads.to_xy(*node.lon_lat)
        if node.lon_lat
        else roads.shapes_xy[str(node.edge_in or node.edge)][-1]
        for node in nodes
    }


@contextlib.contextmanager
def _reading(result: Result, name: str) -> Iterator[bytes]:
    remedy = "Restore it, or run again."
    if name not in result._files:
        raise InputError(f"The run's folder lacks {name}.", remedy=remedy)
    try:
        yield result._files[name]
    except _UNREADABLE as error:
        raise InputError(f"The run's {name} cannot be read: {error}.", remedy=remedy) from None
