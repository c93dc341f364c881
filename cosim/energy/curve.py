"""h(v): the energy that a truck uses for each metre, by its mean speed.

The paper regresses energy per distance on mean speed with a cubic (equation 29), and its cubics
turn negative. Ours is the cubic plus the exact cost of idling, which no polynomial can follow:

    h(v) = idle / v + cubic(v, held inside the speeds that were observed)

The cubic is written in the Bernstein basis, where positive coefficients make it positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import BPoly
from scipy.optimize import nnls

from cosim.arrays import Floats
from cosim.energy.by_speed import cost_of_kinetic_energy
from cosim.energy.consumption import energy_used
from cosim.errors import solving
from cosim.scenario.trace import Trace
from cosim.scenario.truck_types import TruckType

_DEGREE = 3
_STANDSTILL_MPS = 1e-3  # h is held below this, to stay finite
_DISTINCT_MPS = 2.0  # speeds closer than this tell more about noise than about slope
_LEAST_WEIGHT = 1e-6  # a lighter point would raise the degree and leave the fit singular
_FLOOR_SHARE = 0.01  # the least coefficient, as a share of steady driving at walking pace


@dataclass(frozen=True)
class EnergyCurve:
    """Litres or kWh for each metre. Times a price, it is the paper's h(v)."""

    idle_per_s: float
    coefficients: tuple[float, ...]
    slowest_mps: float
    fastest_mps: float

    def per_m(self, speed_mps: ArrayLike) -> Floats:
        """h(v), equation 29: positive and finite at every speed."""
        speed = np.asarray(speed_mps, dtype=float)
        held = np.clip(speed, self.slowest_mps, self.fastest_mps)
        return self.idle_per_s / np.maximum(speed, _STANDSTILL_MPS) + self._polynomial()(held)

    def slope(self, speed_mps: ArrayLike) -> Floats:
        """dh/dv, as equations 28 and 30 need it."""
        speed = np.asarray(speed_mps, dtype=float)
        held = np.clip(speed, self.slowest_mps, self.fastest_mps)
        moving = np.where(speed == held, self._polynomial()(held, nu=1), 0.0)
        idling = -self.idle_per_s / np.maximum(speed, _STANDSTILL_MPS) ** 2
        return moving + np.where(speed >= _STANDSTILL_MPS, idling, 0.0)

    def _polynomial(self) -> BPoly:
        return _bernstein(np.array(self.coefficients), self.slowest_mps, self.fastest_mps)


def fit_energy_curve(
    truck: TruckType,
    mean_speed_mps: Floats,
    energy_per_m: Floats,
    distance_m: Floats,
) -> EnergyCurve:
    """The paper's regression (section III), each point weighted by the distance behind it.

    Few distinct speeds lower the degree. With no points, the fit is to steady driving.
    """
    points = np.array([mean_speed_mps, energy_per_m, distance_m], dtype=float)
    usable = np.isfinite(points).all(axis=0) & (points[0] >= _STANDSTILL_MPS) & (points[2] > 0)
    usable &= points[2] >= _LEAST_WEIGHT * points[2, usable].max(initial=0)
    speed, per_m, distance = points[:, usable]
    if not speed.size:
        speed = np.linspace(0.05, 1.0, 20) * truck.max_speed_mps
        per_m = energy_used(truck, speed, 0.0, 0.0, 1 / speed)
        distance = np.ones_like(speed)

    idle_per_s, walking_per_s = energy_used(truck, [0.0, 1.0], 0.0, 0.0, 1.0)
    floor = _FLOOR_SHARE * (walking_per_s - idle_per_s)
    slowest, fastest = float(speed.min()), float(speed.max())
    basis = _bernstein(np.eye(_supported_degree(speed) + 1), slowest, fastest)(speed)
    # The basis sums to one, so fitting what lies above the floor bounds each coefficient by it.
    above_floor = per_m - idle_per_s / speed - floor
    weight = np.sqrt(distance / distance.max())
    with solving("the curve of energy by speed"):
        coefficients, _ = nnls(basis * weight[:, None], above_floor * weight)
    return EnergyCurve(float(idle_per_s), tuple((coefficients + floor).tolist()), slowest, fastest)


def curve_from_traces(
    truck: TruckType, traces: Sequence[Trace], piece_m: float | None = None
) -> EnergyCurve:
    """Fit h(v) to whole traces, as the paper does, or to pieces of about `piece_m` of them.

    A piece that brakes lives on energy bought in an earlier one, so each piece is charged for
    the speed and height that it loses, and credited for what it gains.
    """
    if piece_m is not None and not piece_m > 0:
        raise ValueError(f"piece_m must be positive, not {piece_m}")
    per_kinetic = cost_of_kinetic_energy(truck)
    per_climb_m = _cost_of_height(truck)
    totals = [np.empty((3, 0))]
    for trace in traces:
        speed, accel, duration_s = trace.speed_mps, trace.accel_mps2, trace.duration_s
        metres = speed * duration_s
        if not metres.any():
            continue
        energy = energy_used(truck, speed, accel, trace.grade, duration_s)
        starts = np.array([0])
        if piece_m is not None:
            speed_before = speed - accel * duration_s
            energy -= per_kinetic * (speed**2 - speed_before**2) / 2
            energy -= per_climb_m * trace.grade * metres
            starts = _piece_starts(metres, piece_m)
        totals.append(np.add.reduceat([metres, duration_s, energy], starts, axis=1))
    distance_m, time_s, used = np.hstack(totals)
    return fit_energy_curve(truck, distance_m / time_s, used / distance_m, distance_m)


def _piece_starts(metres: Floats, piece_m: float) -> np.ndarray:
    """The first sample of each piece. Pieces are equal in length, and each one moves."""
    reached_m = np.cumsum(metres)
    pieces = int(np.clip(round(reached_m[-1] / piece_m), 1, metres.size))
    cuts_m = reached_m[-1] * np.arange(pieces) / pieces
    starts = np.unique(np.searchsorted(reached_m, cuts_m, side="right"))
    starts[0] = 0
    return starts


def _cost_of_height(truck: TruckType) -> float:
    """Litres or kWh that lift the truck by 1 m, at a fair pace."""
    speed_mps, grade = 15.0, 0.01
    steady, climbing = energy_used(truck, speed_mps, 0.0, [0, grade], 1 / speed_mps)
    return (climbing - steady) / grade


def _supported_degree(speed_mps: Floats) -> int:
    """One less than the number of clearly different speeds, up to the cubic."""
    degree, last = 0, speed_mps.min()
    while degree < _DEGREE and (faster := speed_mps[speed_mps >= last + _DISTINCT_MPS]).size:
        degree, last = degree + 1, faster.min()
    return degree


def _bernstein(coefficients: Floats, slowest_mps: float, fastest_mps: float) -> BPoly:
    # A single speed gives a constant, for which any interval will do.
    interval = [slowest_mps, max(fastest_mps, slowest_mps + _DISTINCT_MPS)]
    return BPoly(coefficients[:, None], interval)
