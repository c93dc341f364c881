"""How long a charge takes, when its power tapers as the battery fills."""

import functools
import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from cosim.scenario.truck_types import TruckType

_STEP_SOC = 0.01  # Along a slope, power is held for each such step.


def charge_steps(
    truck: TruckType, plug_kw: float, from_kwh: float, to_kwh: float
) -> Iterator[tuple[float, float]]:
    """Energy and power, step by step. Each takes exactly as long as it does on the curve."""
    for (low, low_share), (high, high_share) in pairwise(_whole_curve(truck.taper)):
        begin = max(low, from_kwh / truck.battery_kwh)
        end = min(high, to_kwh / truck.battery_kwh)
        if begin >= end:
            continue
        if low_share == high_share:
            yield (end - begin) * truck.battery_kwh, plug_kw * low_share
            continue
        socs = np.linspace(begin, end, math.ceil((end - begin) / _STEP_SOC) + 1)
        shares = np.interp(socs, (low, high), (low_share, high_share)).tolist()
        for before, after in pairwise(shares):
            yield (socs[1] - socs[0]) * truck.battery_kwh, plug_kw * _log_mean(before, after)


@functools.lru_cache(maxsize=65_536)  # A search asks about the same stops again and again.
def charge_time_s(
    truck: TruckType, plug_kw: float, site_kw: float, from_kwh: float, to_kwh: float
) -> float:
    """For a truck that has the site to itself."""
    steps = charge_steps(truck, plug_kw, from_kwh, to_kwh)
    return sum(3600 * kwh / min(kw, site_kw) for kwh, kw in steps)


def _whole_curve(points: tuple[tuple[float, float], ...]) -> list[tuple[float, float]]:
    """Level before the first point and after the last. A flat battery can be below 0."""
    first, last = (points[0][1], points[-1][1]) if points else (1.0, 1.0)
    return [(-math.inf, first), *points, (math.inf, last)]


def _log_mean(one: float, other: float) -> float:
    return one if math.isclose(one, other) else (one - other) / math.log(one / other)
