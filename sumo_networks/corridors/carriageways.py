"""Cut a part out of the table, as one-way carriageways in projected metres."""

from dataclasses import dataclass
from typing import TypeVar

from pyproj import Proj

from cosim.units import MPS_PER_MPH
from sumo_networks.corridors.geometry import Line
from sumo_networks.corridors.table import CorridorTable, LonLat, Part, Road

HALF_MEDIAN_M = 4.0

Value = TypeVar("Value")


@dataclass(frozen=True)
class Carriageway:
    road_id: str
    road: Road
    side: int  # 0 runs along the road's course, 1 against it
    line: Line
    distance_m: dict[str, float]  # of each place, in driving order
    lanes: dict[str, int]  # on the stretch that leaves each place
    speed_mps: dict[str, float]

    @property
    def direction(self) -> str:
        return self.road.directions[self.side]

    @property
    def id(self) -> str:
        return f"{self.road_id}.{self.direction}"

    @property
    def places(self) -> list[str]:
        return list(self.distance_m)

    def arrives_at(self, place: str) -> bool:
        return place in self.places[1:]

    def leaves(self, place: str) -> bool:
        return place in self.places[:-1]

    def before(self, place: str) -> str:
        return self.places[self.places.index(place) - 1]


def utm_projection(table: CorridorTable) -> Proj:
    longitude, _ = next(iter(table.places.values())).at
    return Proj(proj="utm", zone=int((longitude + 180) // 6) + 1, ellps="WGS84")


def cut_part(table: CorridorTable, part: Part) -> list[Carriageway]:
    projection = utm_projection(table)
    carriageways = []
    for road_id in part.roads or table.roads:
        road = table.roads[road_id]
        ends = part.between.get(road_id, (road.places[0], road.places[-1]))
        first, last = sorted(road.course.index(end) for end in ends)
        course = list(road.course[first : last + 1])
        course[1:-1] = [_bend_if_idle(point, road, table) for point in course[1:-1]]
        positions = [table.places[p].at if isinstance(p, str) else p for p in course]
        points = tuple(complex(*projection(*position)) for position in positions)
        for side, step in enumerate((1, -1)):
            centre = Line(points[::step])
            line = Line(tuple(centre.point(at, HALF_MEDIAN_M) for at in centre.distances_m))
            along = zip(course[::step], line.distances_m, strict=True)
            distance_m = {place: float(at) for place, at in along if isinstance(place, str)}
            lanes = {
                place: count if isinstance(count, int) else count[side]
                for place, count in _by_stretch(road, road.lanes, side).items()
            }
            speeds_mph = _by_stretch(road, road.speed_mph, side)
            speed_mps = {place: mph * MPS_PER_MPH for place, mph in speeds_mph.items()}
            carriageways.append(
                Carriageway(road_id, road, side, line, distance_m, lanes, speed_mps)
            )
    return carriageways


def _bend_if_idle(point: str | LonLat, road: Road, table: CorridorTable) -> str | LonLat:
    """A place that only ends another part would cut a merge or a weave in two."""
    if not isinstance(point, str) or point in road.lanes or point in road.speed_mph:
        return point
    place = table.places[point]
    return place.at if place.kind == "plain" else point


def _by_stretch(road: Road, changes: dict[str, Value], side: int) -> dict[str, Value]:
    """Carry each value on to the next change, keyed by where this side enters the stretch."""
    places = road.places
    value, values = changes[places[0]], {}
    for index, place in enumerate(places[:-1]):
        value = changes.get(place, value)
        values[places[index + side]] = value
    return values
