"""The time that a truck loses in speeding up and slowing down, which meso does not simulate.

In meso a vehicle takes up each speed limit at once. So each truck gets a speed factor, with which
its route takes as long as its power and brakes would make it, and each type a longer headway.
"""

import functools
import xml.etree.ElementTree as ET
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph, RoadPath

_STRIDE_M = 5.0  # Shorter than nearly every way across a junction.
_SIGHT_M = 4.5  # SUMO's drivers are ready to stop until they are this near a road with priority.
_FACTORS = np.linspace(1, 0.2, 81)  # SUMO's least speed factor is 0.2.
_SATURATION = 0.5  # A signal's load is not known beforehand: halfway from empty to full.
_NOTHING_S = 0.1  # A loss that is only rounding.
_CAR_ACCEL_MPS2 = 2.6  # SUMO's default car, for which meso's headways hold.
_STREET_MPS = 14.0  # 50 km/h, which a queue reaches soon after its stop line.


@dataclass(frozen=True, eq=False)
class Motion:
    """A truck's greatest acceleration at speeds from rest to its top speed, and its braking."""

    speeds_mps: Floats
    accels_mps2: Floats
    decel_mps2: float

    @classmethod
    def of(cls, vehicle_type: ET.Element) -> "Motion":
        tables = (vehicle_type.attrib[x].split() for x in ("speedTable", "maxAccelProfile"))
        speeds_mps, accels_mps2 = (np.array(table, dtype=float) for table in tables)
        return cls(speeds_mps, accels_mps2, float(vehicle_type.attrib["decel"]))

    @property
    def headway_factor(self) -> float:
        """Against a car. The time to clear a distance from rest goes with 1 / √acceleration."""
        speeds_mps = np.linspace(0, min(_STREET_MPS, self.speeds_mps[-1]))
        s_per_mps = np.mean(1 / np.interp(speeds_mps, self.speeds_mps, self.accels_mps2))
        return max(float(np.sqrt(_CAR_ACCEL_MPS2 * s_per_mps)), 1.0)

    def speeding_up(self, at_m: Floats, limit_mps: Floats) -> Floats:
        """The speed at each point of a truck that is never over the limit, and has no brakes."""
        mean_accels_mps2 = (self.accels_mps2[1:] + self.accels_mps2[:-1]) / 2
        squares = self.speeds_mps**2
        run_up_m = np.cumsum([0, *(np.diff(squares) / (2 * mean_accels_mps2))])
        rested_at_m = np.maximum.accumulate(at_m - np.interp(limit_mps**2, squares, run_up_m))
        return np.sqrt(np.interp(at_m - rested_at_m, run_up_m, squares))

    def slowing_down(self, at_m: Floats, limit_mps: Floats) -> Floats:
        """The greatest speed at each point from which the truck can meet every limit ahead."""
        rests_at_m = at_m + limit_mps**2 / (2 * self.decel_mps2)
        ahead_m = np.minimum.accumulate(rests_at_m[::-1])[::-1] - at_m
        return np.sqrt(2 * self.decel_mps2 * ahead_m)


def pace_for_meso(routes: ET.Element, graph: RoadGraph) -> None:
    """Add the headways and the speed factors to the fleet's route file."""
    motions = {}
    for vehicle_type in routes.iter("vType"):
        motion = motions[vehicle_type.attrib["id"]] = Motion.of(vehicle_type)
        vehicle_type.set("tau", f"{motion.headway_factor:.2f}")

    factor_of = functools.cache(functools.partial(_speed_factor, graph))
    for truck, route in zip(routes.iter("vehicle"), routes.iter("route"), strict=True):
        path = tuple(graph.link_of[edge] for edge in route.attrib["edges"].split())
        truck.set("speedFactor", f"{factor_of(path, motions[truck.attrib['type']]):.3f}")


def _speed_factor(graph: RoadGraph, path: RoadPath, motion: Motion) -> float:
    turns = [graph.turns[x] for x in graph.turns_along(path)]
    # Links and the turns between them, in driving order.
    between = np.arange(1, len(path))
    length_m = np.insert(graph.length_m[list(path)], between, [x.length_m for x in turns])
    limit_mps = np.insert(
        graph.speed_limit_mps[list(path)], between, [x.speed_limit_mps for x in turns]
    )
    ends_m = np.cumsum(length_m)
    at_m = np.union1d(np.arange(0, ends_m[-1], _STRIDE_M), ends_m)
    before, after = (np.searchsorted(ends_m[:-1], at_m, side) for side in ("left", "right"))
    allowed_mps = np.minimum(limit_mps[before], limit_mps[after])
    lines = np.searchsorted(at_m, ends_m[:-1:2])
    yields = lines[np.array([x.right_of_way == "minor" for x in turns], bool)]
    allowed_mps[yields] = allowed_mps[yields].clip(max=np.sqrt(2 * motion.decel_mps2 * _SIGHT_M))
    allowed_mps = motion.slowing_down(at_m, allowed_mps)

    def driving_s(limits_mps: Floats) -> float:
        speed_mps = motion.speeding_up(at_m, limits_mps)
        return float(np.sum(2 * np.diff(at_m) / (speed_mps[1:] + speed_mps[:-1])))

    total_s = unstopped_s = driving_s(allowed_mps)
    for line, turn in zip(lines, turns, strict=True):
        if turn.green_share < 1:  # Meso has the wait for green, and braking is a part of that.
            from_rest_s = driving_s(np.where(np.arange(at_m.size) == line, 0.0, allowed_mps))
            stopped = (1 - turn.green_share) / (1 - _SATURATION * turn.green_share)  # Webster's.
            total_s += stopped * (from_rest_s - unstopped_s)
    # A factor leaves alone the roads whose limit is well over the truck's top speed.
    meso_mps = np.minimum(np.outer(_FACTORS, limit_mps), motion.speeds_mps[-1])
    meso_s = np.sum(length_m / meso_mps, axis=1)
    return float(np.interp(total_s, meso_s, _FACTORS)) if total_s > meso_s[0] + _NOTHING_S else 1.0
