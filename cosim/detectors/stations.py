"""Where the detectors are: PeMS metadata, the web site's station list, or a plain table."""

import re
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path

from cosim.detectors.layout import STATION
from cosim.tables.grids import Row
from cosim.tables.headers import header_key, named
from cosim.tables.numerals import readings
from cosim.tables.table import Table, read_table
from cosim.tables.text import refuse_unreadable

_LON = ("lon", "longitude", "lng", "long")
_LAT = ("lat", "latitude")
_EDGE = ("edge", "edge_id")
_ROUTE = ("fwy", "freeway", "route")
_DIRECTION = ("dir", "direction", "heading", "bearing")
_TYPE = ("type", "lane_type")
_POSTMILE = ("abs_pm", "absolute_postmile")
_MISSING = ("", "-", "na", "n/a", "#n/a", "nan", "null", "none")
_COMPASS = {name: 45.0 * n for n, name in enumerate(("n", "ne", "e", "se", "s", "sw", "w", "nw"))}
station_list_score = named(STATION, _LON, _LAT, _EDGE, _POSTMILE)
"""How much a row looks like the header of a list of stations."""


class Kind(StrEnum):
    """What a station counts. The values are PeMS's."""

    MAINLINE = "ML"
    HOV = "HV"
    ON_RAMP = "OR"
    OFF_RAMP = "FR"
    CONNECTOR = "FF"
    COLLECTOR = "CD"
    ROAD = "CH"  # a conventional highway, or any road where no type is given


_KINDS = {kind.value.casefold(): kind for kind in Kind} | {
    "mainline": Kind.MAINLINE,
    "hov": Kind.HOV,
    "onramp": Kind.ON_RAMP,
    "offramp": Kind.OFF_RAMP,
    "fwyfwy": Kind.CONNECTOR,
    "colldist": Kind.COLLECTOR,
    "conventionalhighway": Kind.ROAD,
    "": Kind.ROAD,
}


@dataclass(frozen=True)
class Station:
    id: str
    kind: Kind = Kind.ROAD
    lon_lat: tuple[float, float] | None = None
    bearing_deg: float | None = None  # clockwise from north; for a freeway, only as it is signed
    route: str = ""
    postmile: float | None = None
    district: str = ""
    edge: str = ""  # where the user pins it
    line: int | None = None


def read_stations(path: Path, notes: list[str] | None = None) -> dict[str, Station]:
    """The stations by id. Only the id is required, with a position or an edge.

    Warnings about what is not used are added to `notes`.
    """
    expected = "the stations' ID, Latitude and Longitude, as in PeMS metadata; or id,edge"
    table = read_table(path, station_list_score, expected).without_totals()
    id_column, edge = table.require(STATION), table.find(_EDGE)
    if edge is None:
        table.require(_LON), table.require(_LAT)
    lon, lat, postmile = (_numbers(table, names) for names in (_LON, _LAT, _POSTMILE))
    route, direction, district = map(table.find, (_ROUTE, _DIRECTION, ("district",)))
    kind = table.find(_TYPE)
    stations: dict[str, Station] = {}
    for row in table.rows:
        place = (lon[row], lat[row]) if row in lon and row in lat else None
        if place and (abs(place[0]) > 180 or abs(place[1]) > 90):
            problem = f"Longitude {place[0]:g} and latitude {place[1]:g} are not on the globe."
            raise table.error(row, problem, "Give degrees, and check that the two are not swapped.")
        number = re.search(r"\d+", row[route])
        signed = re.search(r"\d[- ]([NSEW])$", row[route])  # the web site writes I880-N
        station = Station(
            id=station_id(row[id_column]),
            kind=_kind(table, row, kind),
            lon_lat=place,
            bearing_deg=_bearing_deg(table, row, row[direction] or (signed[1] if signed else "")),
            route=number[0].lstrip("0") if number else "",
            postmile=postmile.get(row),
            district=station_id(row[district]),
            edge=row[edge],
            line=row.line,
        )
        if not station.id:
            raise table.error(row, "The station has no id.", "Give it one, or delete the row.")
        refuse_unreadable(station.id, path, row.line)
        first = stations.setdefault(station.id, station)
        if replace(first, line=row.line) != station:
            problem = f"The station '{station.id}' is described differently on line {first.line}."
            raise table.error(row, problem, "Keep one row for each station.")
    if not stations:
        raise table.error(table.header, "There are no stations.", "Add a row for each.")
    if notes is not None and not postmile:  # The user did not choose the columns of PeMS's lists.
        notes += table.unused_notes()
    return stations


def station_id(text: str) -> str:
    """An id as written, less the '.0' that it gains in a column of floats."""
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


def _numbers(table: Table, names: tuple[str, ...]) -> dict[Row, float]:
    column = table.find(names)
    rows = tuple(row for row in table.rows if row[column].casefold() not in _MISSING)
    if column is None:
        return {}
    return dict(zip(rows, replace(table, rows=rows).numbers(column), strict=True))


def _kind(table: Table, row: Row, column: int | None) -> Kind:
    kind = _KINDS.get(header_key(row[column]))
    if kind is None:
        remedy = f"Use one of {', '.join(Kind)}, or leave it empty for an ordinary road."
        raise table.error(row, f"There is no station type '{row[column]}'.", remedy)
    return kind


def _bearing_deg(table: Table, row: Row, text: str) -> float | None:
    if text.casefold() in _MISSING:
        return None
    if degrees := readings(text):
        return min(degrees.values()) % 360
    letters = re.sub("orth|outh|ast|est|b(ound)?$", "", header_key(text))
    if letters not in _COMPASS:
        remedy = "Write N, S, E or W, or degrees clockwise from north."
        raise table.error(row, f"'{text}' is not a direction.", remedy)
    return _COMPASS[letters]
