"""One gate's queue on one seed: other fleets' trucks, with the fleet's taken in among them."""

import math
import zlib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.scenario.gates import Gate
from cosim.simulation.line import Line

_DRAWS_AT_ONCE = 256
_ARRIVALS, _OTHERS_SERVICES, _FLEET_SERVICES = range(3)
_FIXED_CV = 1e-6


class Turn(NamedTuple):
    """A truck takes its place at `joined_s`, and is off the road from `arrived_s`.

    `start_s` is infinite if the gate shut for good before its turn.
    """

    joined_s: float
    arrived_s: float
    start_s: float
    service_s: float
    is_fleet: bool


class GateQueue:
    """What is random depends on the seed and the node alone, so every plan meets the same day."""

    def __init__(self, gate: Gate, seed: int) -> None:
        self._gate, self._seed, self._line = gate, seed, Line(gate.shifts)
        self._others_s = self._arrivals_of_others_s()[::-1].tolist()
        self._services_s = {
            x: self._draw_services_s(x) for x in (_OTHERS_SERVICES, _FLEET_SERVICES)
        }
        self.turns: list[Turn] = []

    def join(self, joined_s: float, arrived_s: float) -> Turn:
        """For the fleet's next truck."""
        self.run_until(joined_s)
        return self._serve(joined_s, arrived_s, _FLEET_SERVICES)

    def run_until(self, time_s: float) -> None:
        while self._others_s and self._others_s[-1] <= time_s:
            arrived_s = self._others_s.pop()
            self._serve(arrived_s, arrived_s, _OTHERS_SERVICES)

    def room_from_s(self) -> float:
        """When the truck that joined last can leave the road: at once, if it is turned away."""
        room = self._gate.room
        if room is None or room >= len(self.turns) or self.turns[-1].start_s == math.inf:
            return -math.inf
        return self.turns[-1 - room].start_s

    def _serve(self, joined_s: float, arrived_s: float, stream: int) -> Turn:
        ahead_s = self.turns[-1].start_s if self.turns else 0.0
        start_s = self._line.start_s(max(arrived_s, ahead_s))
        service_s = next(self._services_s[stream])
        self._line.serve_until(start_s + service_s)
        self.turns.append(Turn(joined_s, arrived_s, start_s, service_s, stream == _FLEET_SERVICES))
        return self.turns[-1]

    def _random(self, stream: int) -> np.random.Generator:
        return np.random.default_rng([self._seed, zlib.crc32(self._gate.node.encode()), stream])

    def _arrivals_of_others_s(self) -> Floats:
        """A Poisson process of unit rate, stretched, so that splitting a row moves no truck."""
        shifts = [shift for shift in self._gate.shifts if shift.others_per_h]
        random, totals = self._random(_ARRIVALS), np.cumsum([0.0, *(x.others for x in shifts)])
        marks = np.zeros(1)
        while marks[-1] < totals[-1]:
            more = random.exponential(size=max(marks.size, _DRAWS_AT_ONCE))
            marks = np.append(marks, marks[-1] + more.cumsum())
        marks = marks[1:][marks[1:] < totals[-1]]
        shift = np.searchsorted(totals, marks, "right") - 1
        begin_s, per_h = np.array([(x.begin_s, x.others_per_h) for x in shifts]).reshape(-1, 2).T
        return begin_s[shift] + 3600 * (marks - totals[shift]) / per_h[shift]

    def _draw_services_s(self, stream: int) -> Iterator[float]:
        """From a gamma distribution, which is the exponential one where the spread is 1."""
        mean_s, cv, random = self._gate.service_s, self._gate.cv, self._random(stream)
        while cv < _FIXED_CV:
            yield mean_s
        while True:
            yield from random.gamma(cv**-2, mean_s * cv**2, _DRAWS_AT_ONCE).tolist()
