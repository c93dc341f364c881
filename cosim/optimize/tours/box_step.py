"""Steady the LP's prizes, by Marsten's box-step method.

Few tours cover many containers, so countless sets of prizes are optimal, and most are wild. The
tours that those favour are of no use. So the prizes stay in a box around the best yet.
"""

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.tours.prices import LegPrices
from cosim.optimize.tours.programs import Box, Relaxed

_WIDTH_SHARE = 0.1  # Of the mean prize.
_EMPTY_SHARE = 0.2


class BoxStep:
    """`centre_usd` is by pair. Without one, the prizes begin at a rough guess."""

    def __init__(self, prices: LegPrices, left: Ints, centre_usd: Floats | None) -> None:
        self.centre_usd = _rough_prizes_usd(prices) if centre_usd is None else centre_usd
        self._width_usd = _WIDTH_SHARE * np.average(np.abs(self.centre_usd), weights=left)
        self._bound_usd, self._stretch = -np.inf, 1

    @property
    def box(self) -> Box:
        width_usd = self._stretch * self._width_usd
        return Box(self.centre_usd - width_usd, self.centre_usd + width_usd)

    def restart(self) -> None:
        """For another set of containers."""
        self._bound_usd = -np.inf

    def step(self, relaxed: Relaxed, to_gain_usd: float) -> None:
        """Move to prizes that give a higher Lagrangian bound, and faster while no tour pays."""
        self._stretch = 1 if relaxed.flows.any() or to_gain_usd else 2 * self._stretch
        if (bound_usd := relaxed.usd - to_gain_usd) > self._bound_usd:
            self.centre_usd, self._bound_usd = relaxed.prize_usd, bound_usd


def _rough_prizes_usd(prices: LegPrices) -> Floats:
    """A container's loaded leg and its handling, and a share for the empty legs."""
    rules, loaded = prices.rules, slice(prices.rules.containers.size)
    way_usd = np.full(len(rules.ways), np.inf)
    np.minimum.at(way_usd, prices.roads.way, prices.roads.usd.min(axis=1))
    way, node_s = rules.pairs.way[loaded], rules.nodes.dwell_s + rules.nodes.service_s
    handling_s = node_s[rules.pairs.origin[loaded]] + node_s[rules.way_end[way]]
    own_usd = np.minimum(way_usd[way], rules.broken_usd) + rules.time_usd_per_s * handling_s
    return (1 + _EMPTY_SHARE) * own_usd
