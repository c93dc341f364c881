"""Simulation time: seconds since midnight, and the intervals that cut it up."""

import datetime
import math
import re
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints

DAY_S = 86_400
LATEST_S = 366 * DAY_S

_CLOCK = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?")
_SHORTEST_BIN_S = 60


def parse_clock(value: object) -> int:
    """Whole seconds from "HH:MM", "HH:MM:SS" or a number. Hours may pass 24."""
    if isinstance(value, datetime.time):
        value = value.strftime("%H:%M:%S")
    text = str(value).strip()
    if match := _CLOCK.fullmatch(text):
        hours, minutes, seconds = (int(part or 0) for part in match.groups())
        return 3600 * hours + 60 * minutes + seconds
    if re.fullmatch(r"(0+|[1-9]\d{0,11})(\.0*)?", text):  # 0730 is a clock time in disguise
        return int(float(text))
    raise ValueError('should be a time such as "07:30", or whole seconds since midnight')


def format_clock(time_s: float) -> str:
    minutes, seconds = divmod(round(time_s), 60)
    clock = f"{minutes // 60:02d}:{minutes % 60:02d}"
    return f"{clock}:{seconds:02d}" if seconds else clock


@dataclass(frozen=True)
class Intervals:
    """Equal intervals from `start_s`. Trucks leave in those before `end_s`, and drive on after."""

    start_s: float
    end_s: float
    length_s: float

    @property
    def count(self) -> int:
        """How many intervals trucks may leave in. The last may be cut short."""
        return math.ceil((self.end_s - self.start_s) / self.length_s)

    def bounds_s(self, interval: int) -> tuple[float, float]:
        begin_s = self.start_s + interval * self.length_s
        return begin_s, min(begin_s + self.length_s, self.end_s)

    def slots_s(
        self, earliest_s: float | None, latest_s: float | None
    ) -> list[tuple[float, float]]:
        """The parts of the intervals that lie in a window. A window may be a single moment."""
        first_s = max(self.start_s, math.ceil(earliest_s or 0))
        last_s = self.end_s if latest_s is None else min(self.end_s, math.floor(latest_s))
        if first_s == last_s:
            return [(first_s, last_s)]
        bounds = map(self.bounds_s, range(self.count))
        parts = [(max(begin_s, first_s), min(end_s, last_s)) for begin_s, end_s in bounds]
        return [(begin_s, end_s) for begin_s, end_s in parts if begin_s < end_s]

    @property
    def bins(self) -> "Intervals":
        """Each interval in equal parts, in which a queue can be seen to grow and clear."""
        parts = next(n for n in (5, 4, 3, 2, 1) if n == 1 or self._divides_into(n))
        return Intervals(self.start_s, self.end_s, self.length_s // parts)

    def _divides_into(self, parts: int) -> bool:
        return self.length_s % parts == 0 and self.length_s / parts >= _SHORTEST_BIN_S

    def index(self, time_s: Floats) -> Ints:
        return np.floor((time_s - self.start_s) / self.length_s).astype(np.int64)
