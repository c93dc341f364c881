"""Lines on the map. A point is a complex number, east + i north, in metres."""

import cmath
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cosim.arrays import Floats

LANE_WIDTH_M = 3.2  # SUMO's default
RIGHT = -1j  # turns a heading a quarter clockwise


@dataclass(frozen=True)
class Line:
    points: tuple[complex, ...]

    @cached_property
    def distances_m(self) -> Floats:
        return np.concatenate([[0.0], np.cumsum(np.abs(np.diff(self.points)))])

    @property
    def length_m(self) -> float:
        return float(self.distances_m[-1])

    def point(self, distance_m: float, right_m: float = 0.0) -> complex:
        on_line = complex(np.interp(distance_m, self.distances_m, self.points))
        return on_line + right_m * RIGHT * self.heading(distance_m)

    def heading(self, distance_m: float) -> complex:
        """The unit direction of travel; at a bend, halfway between its two sides."""
        behind, ahead = (
            complex(np.interp(distance_m + step_m, self.distances_m, self.points))
            for step_m in (-1, 1)
        )
        return (ahead - behind) / abs(ahead - behind)

    def piece(self, start_m: float, end_m: float, right_m: float = 0.0) -> "Line":
        # A bend close to an end would twist the junction there.
        bends_m = [bend for bend in self.distances_m if start_m + 20 < bend < end_m - 20]
        return Line(tuple(self.point(at, right_m) for at in [start_m, *bends_m, end_m]))


def curve(start: complex, leaving: complex, end: complex, arriving: complex) -> Line:
    """A cubic Bezier curve that leaves and arrives on the given headings."""
    pull_m = 0.4 * abs(end - start)
    first, second = start + pull_m * leaving, end - pull_m * arriving
    t = np.linspace(0, 1, 9)
    s = 1 - t
    points = s**3 * start + 3 * s**2 * t * first + 3 * s * t**2 * second + t**3 * end
    return Line(tuple(map(complex, points)))


def turn_rad(before: complex, after: complex) -> float:
    """The angle from one heading to another: negative to the right, positive to the left."""
    return cmath.phase(after / before)
