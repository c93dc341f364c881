"""The power that a site's plugs share."""

import bisect
import math
from collections.abc import Iterable

Draw = tuple[tuple[float, float], ...]
"""Seconds and the kW that go into a battery, one span after another."""

_NO_KW = 1e-6


class SitePower:
    """A truck keeps all the power that it can take. Those that plug in later get what is left."""

    def __init__(self, limit_kw: float) -> None:
        self._times_s, self._spare_kw = [-math.inf, math.inf], [limit_kw, limit_kw]

    def draw(self, start_s: float, steps: Iterable[tuple[float, float]]) -> Draw:
        """Each step is an energy, and the power at which the truck would take it."""
        clock_s, spans = start_s, []
        at = self._cut(clock_s)
        for kwh, wanted_kw in steps:
            while True:
                kw = min(wanted_kw, self._spare_kw[at]) * (self._spare_kw[at] > _NO_KW)
                end_s = clock_s + 3600 * kwh / kw if kw else math.inf
                until_s = min(end_s, self._times_s[at + 1])
                if until_s > clock_s:
                    self._cut(until_s)
                    self._spare_kw[at] -= kw
                    spans.append((until_s - clock_s, kw))
                    kwh, clock_s, at = kwh - kw * (until_s - clock_s) / 3600, until_s, at + 1
                if until_s >= end_s or end_s <= clock_s:
                    break
        return tuple(spans)

    def _cut(self, time_s: float) -> int:
        """The index of the span that begins then."""
        at = bisect.bisect_left(self._times_s, time_s)
        if self._times_s[at] != time_s:
            self._times_s.insert(at, time_s)
            self._spare_kw.insert(at, self._spare_kw[at - 1])
        return at
