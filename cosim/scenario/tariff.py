"""The price of electricity through a day. Every day is the same."""

import functools
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cosim.arrays import Floats
from cosim.scenario.clock import DAY_S

_INSTANT_S = 1e-3


@dataclass(frozen=True)
class DemandCharge:
    """On a site's highest quarter of an hour, among these hours of the day."""

    usd_per_kw_month: float
    hours: frozenset[int] = frozenset(range(24))


@dataclass(frozen=True)
class Tariff:
    """`bounds_s` run from 0 to 24:00, with a price between each two."""

    bounds_s: tuple[float, ...]
    usd_per_kwh: tuple[float, ...]
    demand_charges: tuple[DemandCharge, ...] = ()
    has_seasons: bool = False  # Then it is one day of many that its file holds.

    @property
    def least_usd_per_kwh(self) -> float:
        return min(self.usd_per_kwh)

    def surcharge_usd_per_kwh(self, begin_s: ArrayLike, duration_s: ArrayLike) -> Floats:
        """The mean price over each span, less the least of the day."""
        duration_s = np.maximum(duration_s, _INSTANT_S)
        return (self._integral(begin_s + duration_s) - self._integral(begin_s)) / duration_s

    def _integral(self, time_s: ArrayLike) -> Floats:
        days, clock_s = np.divmod(time_s, DAY_S)
        return days * self._totals[-1] + np.interp(clock_s, self.bounds_s, self._totals)

    @functools.cached_property
    def _totals(self) -> Floats:
        above = np.array(self.usd_per_kwh) - self.least_usd_per_kwh
        return np.cumsum([0, *(above * np.diff(self.bounds_s))])
