"""A diesel truck's exhaust, by the operating modes of the US EPA's MOVES.

The rates jump from mode to mode, so they describe driven traces and must not steer a search.
"""

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats, Ints
from cosim.energy.rate_table import Rates
from cosim.scenario.trucks import TruckParameters
from cosim.units import MPS_PER_MPH

_GRAVITY_MPS2 = 9.81
_ROLLING_KW_PER_MPS_PER_T = 2.08126 / 31.4038  # MOVES's A for a combination truck, over its mass
_DRAG_KW_PER_MPS3 = 0.00418844  # its C
_BRAKING, _IDLING = 0, 1
_SPEED_EDGES_MPH = (25, 50)
_POWER_EDGES = (0, 3, 6, 9, 12, 18, 24, 30)
_RUNNING = np.array(
    [
        [11, 12, 13, 14, 15, 16, 16, 16, 16],
        [21, 22, 23, 24, 25, 27, 28, 29, 30],
        [33, 33, 33, 35, 35, 37, 38, 39, 40],
    ]
)
_ROUNDING = 1e-6  # so that 50 mph is still 50 after its trip through m/s


def emitted_g(
    rates: Rates,
    truck: TruckParameters,
    speed_mps: ArrayLike,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
    step_s: ArrayLike,
) -> dict[str, Floats]:
    """Grams in each sample of one trace, for each pollutant that has rates. NaN speed gives 0."""
    speed = np.atleast_1d(np.asarray(speed_mps, dtype=float))
    modes = operating_modes(truck, speed, accel_mps2, grade, step_s, rates.divisor_t)
    hours = np.where(np.isnan(speed), 0.0, np.asarray(step_s, dtype=float) / 3600)
    return {pollutant: rate[modes] * hours for pollutant, rate in rates.g_per_h.items()}


def operating_modes(
    truck: TruckParameters,
    speed_mps: Floats,
    accel_mps2: ArrayLike,
    grade: ArrayLike,
    step_s: ArrayLike,
    divisor_t: float,
) -> Ints:
    """Each sample's mode, by speed and scaled tractive power. Samples are in order of time."""
    if speed_mps.ndim != 1:
        raise ValueError("needs the samples of one trace, in one dimension")
    accel = np.where(np.isnan(speed_mps), 0.0, np.nan_to_num(accel_mps2))
    steps_s = np.broadcast_to(step_s, accel.shape)
    speed, slope = np.nan_to_num(speed_mps), np.where(np.isnan(speed_mps), 0, np.nan_to_num(grade))
    climb_mps2 = _GRAVITY_MPS2 * slope / np.sqrt(1 + slope**2)
    pull = _ROLLING_KW_PER_MPS_PER_T + _by_second(accel, steps_s)[0] + climb_mps2
    power = speed * (truck.mass_kg / 1000 * pull + _DRAG_KW_PER_MPS3 * speed**2) / divisor_t

    mph = speed / MPS_PER_MPH + _ROUNDING
    modes = _RUNNING[np.digitize(mph, _SPEED_EDGES_MPH), np.digitize(power, _POWER_EDGES)]
    # Holding its speed down a slope, a truck brakes as it would to slow down on the level.
    now, *before = _by_second(accel + climb_mps2, steps_s)
    brakes_hard = now <= -2 * MPS_PER_MPH + _ROUNDING
    brakes_long = np.maximum(now, np.maximum(*before)) < -MPS_PER_MPH - _ROUNDING
    modes[brakes_hard | brakes_long] = _BRAKING
    modes[mph < 1] = _IDLING
    return modes


def _by_second(accel_mps2: Floats, step_s: Floats) -> Floats:
    """The mean acceleration in the second up to each sample, and in the two seconds before it.

    MOVES defines its modes on whole seconds, so a jolt of a tenth of one must not count in full.
    """
    clock_s = np.concatenate([[0.0], np.cumsum(step_s)])
    gained_mps = np.concatenate([[0.0], np.cumsum(accel_mps2 * step_s)])
    earlier = [np.interp(clock_s[1:] - ago_s, clock_s, gained_mps) for ago_s in (1, 2, 3)]
    return -np.diff([gained_mps[1:], *earlier], axis=0)
