"""Which way the traffic at a station moves.

A freeway's direction is only how it is signed: I-405 North runs due west through Long Beach.
The stations before and after one, by postmile, show the true heading.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from cosim.detectors.stations import Station
from cosim.units import M_PER_MILE

_NEIGHBOUR_M = (100.0, 3000.0)  # nearer ones show the scatter of positions, not the road
_MEASURED_DEG, _SIGNED_DEG = 70.0, 80.0
_POSTMILES_RISE = {0.0: 1, 90.0: 1, 180.0: -1, 270.0: -1}  # northward and eastward


@dataclass(frozen=True)
class Heading:
    direction: complex
    tolerance_deg: float

    def admits(self, direction: complex) -> bool:
        return abs(math.degrees(cmath.phase(direction / self.direction))) <= self.tolerance_deg


def station_headings(
    stations: Mapping[str, Station], points: Mapping[str, complex]
) -> dict[str, Heading]:
    """The heading of each station that has a point and a direction."""
    headings = {}
    roads: dict[tuple[str, float], dict[str, float]] = defaultdict(dict)
    for name in points:
        station = stations[name]
        if station.bearing_deg is None:
            continue
        compass = cmath.rect(1, math.radians(90 - station.bearing_deg))
        headings[name] = Heading(compass, _SIGNED_DEG)
        sign = _POSTMILES_RISE.get(station.bearing_deg)
        if sign and station.route and station.postmile is not None:
            roads[station.route, station.bearing_deg][name] = sign * station.postmile * M_PER_MILE
    for along_m in roads.values():
        for name in along_m:
            if direction := _from_neighbours(name, along_m, points):
                headings[name] = Heading(direction, _MEASURED_DEG)
    return headings


def _from_neighbours(
    name: str, along_m: dict[str, float], points: Mapping[str, complex]
) -> complex:
    """The directions from the last station and to the next, the nearer counting more; or 0."""
    least_m, most_m = _NEIGHBOUR_M
    direction = 0j
    for side in (-1, 1):
        ahead_m = ((side * (at_m - along_m[name]), other) for other, at_m in along_m.items())
        for road_m, other in sorted(pair for pair in ahead_m if least_m < pair[0] < most_m):
            chord = side * (points[other] - points[name])
            if road_m / 2 < abs(chord) < 1.5 * road_m:  # or else one of the two is misplaced
                direction += chord / abs(chord) ** 2
                break
    return direction
