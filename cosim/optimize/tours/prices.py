"""What each route, gate and plug costs a truck through the day."""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.battery_range import SPARE_SHARE
from cosim.optimize.tours.rules import Rules
from cosim.scenario.clock import Intervals

_STOPS_TRIED = 2  # For each loaded pair: the chargers that lie most nearly on its way.


class Margins(NamedTuple):
    """For errors of the model, which add up through a day where chance would cancel.

    `drift` is the share of its time so far by which a truck may be late at a gate, and `energy`
    the share by which it may use more.
    """

    drift: float
    energy: float


# Before any simulation of the fleet, the model's energy and times can be a tenth low.
UNTRIED, TRIED = Margins(0.12, 0.10), Margins(0.01, SPARE_SHARE)


class RoadPrices(NamedTuple):
    """By route, and the first two by period too. A route that cannot be driven costs infinity."""

    usd: Floats
    time_s: Floats
    doubt_s: Floats  # The standard deviation of that time.
    kwh: Floats
    peak_kwh: Floats
    kind: Ints
    way: Ints
    periods: Intervals


class ServerPrices(NamedTuple):
    """By node and bin. `others_usd` is what a second of service costs the other trucks."""

    wait_s: Floats
    others_usd: Floats
    bins: Intervals


@dataclass(frozen=True, eq=False)
class LegPrices:
    """`gate_kwh` is by type and node. `drift` is as in `Margins`.

    Unless `is_strict`, a limit on time costs by how far it is passed, and no lump sum besides.
    """

    rules: Rules
    roads: RoadPrices
    gates: ServerPrices
    plugs: ServerPrices
    gate_kwh: Floats
    drift: float = 0.0
    is_strict: bool = True

    def cheapest_route(self, kind: Ints, way: Ints, depart_s: Floats) -> Ints:
        period = self.roads.periods.index(depart_s).clip(0, self._cheapest.shape[2] - 1)
        return self._cheapest[kind, way, period]

    @functools.cached_property
    def near_stops(self) -> Ints:
        """As `Rules.stops`, with only the nearest chargers."""
        stops, roads = self.rules.stops, self.roads
        least_s = np.full(len(self.rules.ways) + 1, np.inf)  # The last stands for no way.
        np.minimum.at(least_s, roads.way[1:], roads.time_s[1:].mean(axis=1))
        by_way_s = least_s[stops].sum(axis=2)
        nearest = np.argsort(by_way_s, axis=1, kind="stable")[:, :_STOPS_TRIED, None]
        return np.take_along_axis(np.where(by_way_s[..., None] < np.inf, stops, -1), nearest, 1)

    @functools.cached_property
    def _cheapest(self) -> Ints:
        roads = self.roads
        shape = len(self.gate_kwh), len(self.rules.ways), roads.usd.shape[1]
        least_usd, cheapest = np.full(shape, np.inf), np.zeros(shape, dtype=int)
        np.minimum.at(least_usd, (roads.kind, roads.way), roads.usd)
        route, period = np.nonzero(
            (roads.usd == least_usd[roads.kind, roads.way]) & (roads.usd < np.inf)
        )
        np.maximum.at(cheapest, (roads.kind[route], roads.way[route], period), route)
        return cheapest
