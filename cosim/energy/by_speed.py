"""Energy and emissions from link times alone, for mesoscopic SUMO, which has no accelerations.

A trip is cut into pieces of about a kilometre, each of freeway or of street. A piece takes what
steady driving and idling would, and an excess for each metre. That excess is a curve in the
piece's speed, as a share of its free speed, and is fitted to traces from microscopic SUMO.
"""

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.energy.consumption import energy_used, greatest_accel_mps2
from cosim.errors import solving
from cosim.scenario.trace import Trace
from cosim.scenario.truck_types import TruckType
from cosim.scenario.trucks import TruckParameters

MICRO_TRACES = Path(__file__).with_name("micro_traces.csv.gz")

_RECORDED = TruckParameters()  # The truck that drove them.
_PIECE_M = 1000
FREEWAY_MPS = 21.0  # Between 45 and 50 mph.
_SPEED_SHARES = np.array([0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.85, 0.93, 1])
_KNOTS = np.eye(_SPEED_SHARES.size)
_SMOOTHING_M = 2000  # Neighbouring knots are tied as if by this much driving.
_BRISK_W_PER_KG = 6.5  # The trucks that drove the traces speed up with 5.4 or 8.2 W/kg at most.

PerSecond = Callable[[Floats, Floats], Mapping[str, Floats]]
"""Named quantities for each second of a trace, from its speeds and accelerations."""


@dataclass(frozen=True, eq=False)
class LinkRuns:
    """Stretches of road in driving order, one trip after another.

    `top_mps` is the top speed of the trucks that drove them, where one is costed on another's trip.
    """

    trip: Ints
    length_m: Floats
    time_s: Floats
    limit_mps: Floats
    top_mps: Floats | None = None

    def free_mps(self, truck: TruckParameters) -> Floats:
        top_mps = truck.max_speed_mps if self.top_mps is None else self.top_mps
        return np.minimum(self.limit_mps, top_mps)

    def delay_s(self, truck: TruckParameters) -> Floats:
        return self.time_s - self.length_m / self.free_mps(truck)

    def kinetic_gain(self, truck: TruckParameters) -> Floats:
        """The rise in v²/2 from each stretch's free speed to the next one's."""
        kinetic = self.free_mps(truck) ** 2 / 2
        return np.diff(kinetic, prepend=0) * (np.diff(self.trip, prepend=-1) == 0)

    @property
    def on_freeway(self) -> Bools:
        return self.limit_mps >= FREEWAY_MPS

    @functools.cached_property
    def piece(self) -> Ints:
        begins = np.diff(2 * self.trip + self.on_freeway, prepend=-1) != 0
        road, reached_m = np.cumsum(begins) - 1, np.cumsum(self.length_m)
        road_m = np.bincount(road, self.length_m)[road]
        along_m = reached_m - self.length_m / 2 - (reached_m - self.length_m)[begins][road]
        parts = np.maximum(np.round(road_m / _PIECE_M), 1)
        part = np.minimum(along_m / np.maximum(road_m, 1) * parts, parts - 1).astype(int)
        return np.cumsum(begins | (np.diff(part, prepend=0) != 0)) - 1

    def speed_share(self, truck: TruckParameters) -> Floats:
        """That of each stretch's piece."""
        free_s = np.bincount(self.piece, self.length_m / self.free_mps(truck))
        return (free_s / np.maximum(np.bincount(self.piece, self.time_s), 1e-9))[self.piece]


def cost_of_kinetic_energy(truck: TruckType) -> float:
    """Litres or kWh that raise v²/2 by 1 m²/s², at a fair pace."""
    steady, speeding_up = energy_used(truck, 15.0, [0, 0.1], 0.0, 1 / 15)
    return float(speeding_up - steady) / 0.1


def energy_by_speed(truck: TruckType, runs: LinkRuns, grade: Floats) -> Floats:
    """Litres or kWh for each stretch."""
    return (
        _steady_and_idle(truck, runs, grade)
        + cost_of_kinetic_energy(truck) * runs.kinetic_gain(truck)
        + _read_curves(_energy_curves(truck), truck, runs)
    )


def amount_by_speed(
    per_second: PerSecond, truck: TruckParameters, runs: LinkRuns
) -> dict[str, Floats]:
    """Pollutants for each stretch. Their binned rates must not be asked about steady driving."""
    _, speed_mps, accel_mps2 = _micro_traces()
    idle, amounts = per_second(np.zeros(1), np.zeros(1)), {}
    for name, each_second in per_second(speed_mps, accel_mps2).items():
        excess = _read_curves(_fit_curves(each_second - idle[name]), truck, runs)
        amounts[name] = (idle[name] * runs.time_s + excess).clip(min=0)
    return amounts


def _steady_and_idle(truck: TruckType, runs: LinkRuns, grade: Floats | float) -> Floats:
    free_mps = runs.free_mps(truck)
    steady = energy_used(truck, free_mps, 0.0, grade, runs.length_m / free_mps)
    return steady + energy_used(truck, 0.0, 0.0, 0.0, runs.delay_s(truck))


@functools.lru_cache(maxsize=256)  # A power model counts by the hash of its code.
def _energy_curves(truck: TruckType) -> Floats:
    traces, speed_mps, accel_mps2 = _micro_traces()
    as_recorded = truck.model_copy(update={"max_speed_mps": _RECORDED.max_speed_mps})
    used = energy_used(truck, speed_mps, accel_mps2, 0.0, 1.0)
    # A piece that brakes is charged for the speed that it loses, not the one that regains it.
    gain = accel_mps2 * (speed_mps - accel_mps2 / 2)
    used -= cost_of_kinetic_energy(truck) * gain
    excess = used - _steady_and_idle(as_recorded, traces, 0.0)
    # The last knot stays at 0: a truck that never slows takes what steady driving does.
    return _fit_curves(excess, _KNOTS[:-1], _driven_like(truck))


def _driven_like(truck: TruckType) -> Bools:
    """For each trace. A stop costs a brisk truck less time, so its delay stands for more energy."""
    traces, speed_mps, accel_mps2 = _micro_traces()
    firsts = np.flatnonzero(np.diff(traces.trip, prepend=-1))
    their_w_per_kg = np.maximum.reduceat(speed_mps * accel_mps2, firsts)
    own_w_per_kg = np.max(speed_mps * greatest_accel_mps2(truck, speed_mps))
    return (their_w_per_kg > _BRISK_W_PER_KG) == (own_w_per_kg > _BRISK_W_PER_KG)


def _fit_curves(excess: Floats, knots: Floats = _KNOTS, trips: Bools | None = None) -> Floats:
    """The excess for each metre at each of the speed shares, on streets and then on freeways."""
    traces = _micro_traces()[0]
    firsts = np.flatnonzero(np.diff(traces.piece, prepend=-1))
    length_m, total = (np.add.reduceat(x, firsts) for x in (traces.length_m, excess))
    shares = traces.speed_share(_RECORDED)[firsts]
    basis = np.column_stack([np.interp(shares, _SPEED_SHARES, knot) for knot in knots])
    ties = np.diff(knots.T, axis=0)
    curves = []
    counts = True if trips is None else trips[traces.trip[firsts]]
    for rows in (counts & ~traces.on_freeway[firsts], counts & traces.on_freeway[firsts]):
        normal = basis[rows].T * length_m[rows] @ basis[rows] + _SMOOTHING_M * ties.T @ ties
        with solving("the curves of cost by speed"):
            curves.append(np.linalg.solve(normal, basis[rows].T @ total[rows]) @ knots)
    return np.array(curves)


def _read_curves(curves: Floats, truck: TruckParameters, runs: LinkRuns) -> Floats:
    street, freeway = (np.interp(runs.speed_share(truck), _SPEED_SHARES, x) for x in curves)
    return np.where(runs.on_freeway, freeway, street) * runs.length_m


def micro_traces() -> list[Trace]:
    """The bundled traces, one for each trip."""
    runs, speed_mps, _ = _micro_traces()
    trips = np.split(speed_mps, np.flatnonzero(np.diff(runs.trip)) + 1)
    return [Trace(np.arange(trip.size, dtype=float), trip, np.zeros(trip.size)) for trip in trips]


@functools.cache
def _micro_traces() -> tuple[LinkRuns, Floats, Floats]:
    """Each second of the bundled traces as a stretch, with its speed and acceleration."""
    trip, limit_mps, speed_mps = np.loadtxt(MICRO_TRACES, delimiter=",", skiprows=1, unpack=True)
    accel_mps2 = np.diff(speed_mps, prepend=0) * (np.diff(trip, prepend=-1) == 0)
    runs = LinkRuns(trip.astype(int), speed_mps, np.ones(trip.size), limit_mps)
    return runs, speed_mps, accel_mps2
