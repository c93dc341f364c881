"""The wait at a gate whose lanes come and go, for the link model's fluid queue.

Work is in lane-seconds. A truck's *position* is all the work that the gate could have done by its
arrival, plus the backlog. It is served when the gate could have done that much.
"""

import functools
import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.model.queues import run_backlogs
from cosim.scenario.clock import Intervals
from cosim.scenario.gates import Gate

_FAR_S = 1e7
_LEAST_WIDTH = 0.01  # Of work, so that a bin with no arrivals has a mean.
_LEAST_ARRIVAL_VARIANCE = 0.3  # Evenly spaced trucks bunch somewhat on the way. Random ones have 1.
_MOST_EARLIER_BINS = 2_000
_SHUT_OUT_S = 6 * 3600.0  # What a truck is taken to lose if the last shift ends before its turn.
_ARRIVAL_DEVIATION_S = 60.0
_MEMORY_S = 3600.0  # Chance adds up in a queue for as long as it lasts, which is taken as this.
# The normal distribution: the chance of being shut out, by standard deviations past the end.
_DEVIATIONS, _SHUT_OUT_CHANCE = np.arange(-3.0, 3.0), np.array([0, 0.02, 0.16, 0.5, 0.84, 1])


@dataclass(frozen=True, eq=False)
class _Curve:
    """Linear between its points. It jumps where two share a position."""

    position: Floats
    value: Floats

    @functools.cached_property
    def _areas(self) -> Floats:
        return np.cumsum([0, *(np.diff(self.position) * (self.value[1:] + self.value[:-1]) / 2)])

    def value_and_area(self, at: Floats) -> Floats:
        piece = np.searchsorted(self.position[1:-1], at, "right")
        value = np.interp(at, self.position, self.value)
        area = self._areas[piece] + (at - self.position[piece]) * (self.value[piece] + value) / 2
        return np.array([value, area])


@dataclass(frozen=True, eq=False)
class GateWaits:
    """By bin. `doubt` is how far chance may move the backlog that other fleets cause.

    `parts_s` cut the bins where lanes come or go, and `done` is the work possible by each cut.
    """

    lanes: Floats
    others_work: Floats
    randomness: float
    first_backlog: float
    usual_visit_s: float  # The median wait behind other fleets alone, and the service.
    doubt: Floats
    bin_s: float
    parts_s: Floats
    done: Floats
    served_s: _Curve
    shut_out_s: _Curve

    def waits(self, backlog: Floats) -> tuple[Floats, Floats, Floats]:
        """The mean in each bin, and its slopes in the backlogs at the bin's two ends."""
        share, each = self.parts_s / self.bin_s % 1, self._bin_of_part
        shares = share[:-1], np.where(share[1:] > 0, share[1:], 1.0)
        low, high = (
            done + backlog[each] * (1 - x) + backlog[each + 1] * x + sign * self.doubt[each]
            for done, x, sign in zip((self.done[:-1], self.done[1:]), shares, (-1, 1), strict=True)
        )
        high = np.where(np.abs(high - low) < _LEAST_WIDTH, low + _LEAST_WIDTH, high)
        (low_s, low_area), (high_s, high_area) = (
            self.served_s.value_and_area(x) + self.shut_out_s.value_and_area(x) for x in (low, high)
        )
        mean_s = (high_area - low_area) / (high - low)
        slopes = np.array([mean_s - low_s, high_s - mean_s]) / (high - low)
        wait_s = mean_s - (self.parts_s[:-1] + self.parts_s[1:]) / 2
        to_end, weight = (slopes * shares).sum(axis=0), np.diff(self.parts_s) / self.bin_s
        return (
            np.bincount(each, weight * wait_s).astype(float),
            np.bincount(each, weight * (slopes.sum(axis=0) - to_end)).astype(float),
            np.bincount(each, weight * to_end).astype(float),
        )

    @functools.cached_property
    def _bin_of_part(self) -> Ints:
        return (self.parts_s[:-1] // self.bin_s).astype(np.int64)


def gate_waits(gate: Gate, fleet: int, bins: Intervals, count: int) -> GateWaits:
    """`fleet` is how many of its trucks are bound for the gate."""
    start_s, bin_s, service_s = bins.start_s, bins.length_s, gate.service_s
    others = gate.others_between(start_s, bins.end_s)
    variance = max(others / max(others + fleet, 1), _LEAST_ARRIVAL_VARIANCE) + gate.cv**2
    randomness = service_s * variance / 2  # That of Pollaczek and Khinchine.
    # The gate is taken to stay open after its last shift, and `shut_out_s` prices that.
    *earlier, last = gate.open_shifts
    endless = replace(gate, shifts=(*earlier, replace(last, end_s=math.inf)))

    def follow(edges_s: Floats, first: float) -> tuple[Floats, Floats, Floats]:
        spans = list(itertools.pairwise(edges_s))
        can_do = np.array([endless.lane_seconds(*span) for span in spans])
        work = service_s * np.array([gate.others_between(*span) for span in spans])
        backlog = run_backlogs(work[None], can_do[None], np.array([randomness]), np.array([first]))
        return can_do, work, backlog[0][0]

    opened_s = min(start_s, *(x.begin_s if x.others_per_h else start_s for x in gate.shifts))
    steps = min(math.ceil((start_s - opened_s) / bin_s), _MOST_EARLIER_BINS)
    first = follow(np.linspace(opened_s, start_s, steps + 1), 0.0)[2][-1] if steps else 0.0
    edges_s = start_s + bin_s * np.arange(count + 1)
    can_do, work, backlog = follow(edges_s, first)
    lately = np.array([gate.others_between(x - _MEMORY_S, x) for x in edges_s[1:]])
    chance = service_s * np.sqrt(3 * lately * (1 + gate.cv**2))  # A uniform spread's half-width.
    changes_s = [x for shift in gate.open_shifts for x in (shift.begin_s, shift.end_s)]
    parts_s = np.union1d(edges_s, np.clip(changes_s, start_s, edges_s[-1]))
    return GateWaits(
        lanes=can_do / bin_s,
        others_work=work,
        randomness=randomness,
        first_backlog=first,
        usual_visit_s=service_s + float(np.median(backlog)) / last.lanes,
        doubt=np.minimum(chance, np.minimum(backlog[:-1], backlog[1:])),
        bin_s=bin_s,
        parts_s=parts_s - start_s,
        done=np.cumsum([0, *(endless.lane_seconds(*x) for x in itertools.pairwise(parts_s))]),
        served_s=_served_s(endless, start_s),
        shut_out_s=_shut_out_s(gate, fleet, start_s),
    )


def _served_s(gate: Gate, start_s: float) -> _Curve:
    """By position, in seconds from `start_s`."""
    work, positions, times_s = 0.0, [], []
    for shift in (x for x in gate.open_shifts if x.end_s > start_s):
        begin_s = max(shift.begin_s - start_s, 0.0)
        end_s = min(shift.end_s - start_s, begin_s + _FAR_S)
        positions += [work, work := work + shift.lanes * (end_s - begin_s)]
        times_s += [begin_s, end_s]
    return _Curve(np.array(positions), np.array(times_s))


def _shut_out_s(gate: Gate, fleet: int, start_s: float) -> _Curve:
    if gate.closes_s == math.inf:
        return _Curve(np.array([0.0, _FAR_S]), np.zeros(2))
    lanes, last_span = gate.open_shifts[-1].lanes, (gate.closes_s - _MEMORY_S, gate.closes_s)
    others = gate.others_between(*last_span)
    served = min(others + fleet, gate.lane_seconds(*last_span) / gate.service_s)
    by_chance = gate.service_s * math.sqrt(others + served * gate.cv**2)
    deviation = math.hypot(by_chance, lanes * _ARRIVAL_DEVIATION_S)
    positions = gate.lane_seconds(start_s, gate.closes_s) + deviation * _DEVIATIONS
    # It goes on rising, so that a truck which is surely shut out still gains by coming earlier.
    ends = min(positions[0], 0.0) - 1, positions[-1] + _FAR_S
    values_s = [0, *(_SHUT_OUT_S * _SHUT_OUT_CHANCE), _SHUT_OUT_S + _FAR_S]
    return _Curve(np.array([ends[0], *positions, ends[1]]), np.array(values_s))
