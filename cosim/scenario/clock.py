"""Simulation time: seconds since midnight, and the intervals that cut it up."""

import datetime
import math
import re
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints

_CLOCK = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d))?")


def parse_clock(value: object) -> int:
    """Whole seconds from "HH:MM", "HH:MM:SS" or a number. Hours may pass 24."""
    if isinstance(value, datetime.time):
        value = value.strftime("%H:%M:%S")
    text = str(value).strip()
    if match := _CLOCK.fullmatch(text):
        hours, minutes, seconds = (int(part or 0) for part in match.groups())
        return 3600 * hours + 60 * minutes + seconds
    if re.fullmatch(r"\d+(\.0*)?", text):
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

    def middle_s(self, interval: int) -> float:
        return sum(self.bounds_s(interval)) / 2

    def index(self, time_s: Floats) -> Ints:
        return np.floor((time_s - self.start_s) / self.length_s).astype(np.int64)
