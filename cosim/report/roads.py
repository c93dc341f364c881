"""The shapes of a network's roads, for drawing."""

import functools
import gzip
from collections.abc import Iterable
from dataclasses import dataclass
from xml.parsers import expat

import numpy as np
import pyproj

from cosim.arrays import Floats
from cosim.tables.text import GZIP_START


@dataclass(frozen=True, eq=False)
class Roads:
    """Each edge's middle lane, in the network's metres, and its street's name if it has one."""

    shapes_xy: dict[str, Floats]
    lengths_m: dict[str, float]
    names: dict[str, str]
    keeps_left: bool
    projection: str | None
    offset_xy: Floats

    def line_xy(self, edges: Iterable[str]) -> Floats:
        """One line for many edges, with NaN between them. It draws far faster than one each."""
        gap = np.full((1, 2), np.nan)
        return np.concatenate([gap, *(x for edge in edges for x in (self.shapes_xy[edge], gap))])

    def to_lon_lat(self, points_xy: Floats) -> Floats:
        x, y = (points_xy - self.offset_xy).T
        return np.column_stack(self._proj(x, y, inverse=True))

    def to_xy(self, lon: float, lat: float) -> Floats:
        return self._proj(lon, lat) + self.offset_xy

    @functools.cached_property
    def _proj(self) -> pyproj.Proj:
        return pyproj.Proj(self.projection)


@functools.lru_cache(maxsize=1)
def read_roads(net: bytes) -> Roads:
    """Shapes alone take a small part of the time that sumolib needs for a whole network."""
    lanes: dict[str, list[tuple[str, str]]] = {}
    names: dict[str, str] = {}
    header: dict[str, str] = {}
    own: list[tuple[str, str]] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal own
        if tag == "edge":
            own = []
            if attributes.get("function", "normal") == "normal":
                lanes[attributes["id"]] = own
                names[attributes["id"]] = attributes.get("name", "")
        elif tag == "lane":
            own.append((attributes["shape"], attributes["length"]))
        elif tag in ("net", "location"):
            header.update(attributes)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.Parse(gzip.decompress(net) if net.startswith(GZIP_START) else net, True)
    projection = header.get("projParameter", "!")
    middles = {edge: x[len(x) // 2] for edge, x in lanes.items()}
    return Roads(
        {edge: _points_xy(shape) for edge, (shape, _) in middles.items()},
        {edge: float(length) for edge, (_, length) in middles.items()},
        names,
        header.get("lefthand") in ("true", "1"),
        None if projection in ("!", "-", ".") else projection,
        _points_xy(header.get("netOffset", "0,0"))[0],
    )


def _points_xy(shape: str) -> Floats:
    return np.array([point.split(",")[:2] for point in shape.split()], dtype=float)
