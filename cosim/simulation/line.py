"""The line at a server, which is a charger with its plugs or a gate with its lanes."""

import bisect
import math
from collections.abc import Sequence

from cosim.scenario.gates import Shift

NOTICE_S = 3.0  # For a stop that is booked ahead: more than meso can skip between two steps.


class Line:
    """First come, first served. A service that has begun goes on when its lane shuts."""

    def __init__(self, shifts: Sequence[Shift]) -> None:
        self._shifts = [shift for shift in shifts if shift.lanes]
        self._most = max(shift.lanes for shift in shifts)
        self._ends_s: list[float] = []  # Of the services that end last, in order.

    def start_s(self, arrive_s: float) -> float:
        """When the next truck's turn comes, which is never if the last shift ends first."""
        first = bisect.bisect_right(self._shifts, arrive_s, key=lambda shift: shift.end_s)
        for index in range(first, len(self._shifts)):
            shift = self._shifts[index]
            free_s = self._ends_s[-shift.lanes] if shift.lanes <= len(self._ends_s) else 0.0
            if (start_s := max(arrive_s, shift.begin_s, free_s)) < shift.end_s:
                return start_s
        return math.inf

    def serve_until(self, end_s: float) -> None:
        bisect.insort(self._ends_s, end_s)
        del self._ends_s[: -self._most]
