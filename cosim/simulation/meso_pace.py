"""The time that a truck loses in speeding up and slowing down, which meso does not simulate.

In meso a vehicle takes up each speed limit at once. So each truck gets a speed factor, with which
its route takes as long as its power and brakes would make it.
"""

import functools

import numpy as np

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph, RoadPath
from cosim.simulation.motion import Motion

_STRIDE_M = 5.0  # Shorter than nearly every way across a junction.
_SIGHT_M = 4.5  # SUMO's drivers are ready to stop until they are this near a road with priority.
_FACTORS = np.linspace(1, 0.2, 81)  # SUMO's least speed factor is 0.2.
_SATURATION = 0.5  # A signal's load is not known beforehand: halfway from empty to full.
_NOTHING_S = 0.1  # A loss that is only rounding.


@functools.lru_cache(maxsize=8192)  # A search meets the same routes again and again.
def speed_factor(graph: RoadGraph, path: RoadPath, motion: Motion) -> float:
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
