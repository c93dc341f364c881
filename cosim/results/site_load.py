"""The power that a charging site draws from the grid, and the demand charge on its peak."""

import math

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.scenario.scenario import Scenario
from cosim.scenario.tariff import DemandCharge
from cosim.simulation.observation import draws_of

METERED_S = 900  # Utilities bill the highest mean over a quarter of an hour.
_TAKEOVER_S = 1e-6  # One span takes over as another ends, whatever the rounding.


class SiteLoad:
    """At one charger, in one simulation."""

    def __init__(self, outcome: Outcome, node: str) -> None:
        problem = outcome.problem
        begin_s, duration_s, kw = draws_of(x for _, site, x in outcome.charges() if site == node)
        times_s = np.append(begin_s, begin_s + duration_s)
        order = np.argsort(times_s, kind="stable")
        self._times_s = times_s[order]
        self._kw = np.append(kw, -kw)[order].cumsum()[:-1].clip(min=0)
        self._kw /= problem.settings.charging.charger_efficiency

    @property
    def peak_kw(self) -> float:
        return float(self._kw[np.diff(self._times_s) > _TAKEOVER_S].max(initial=0))

    def means_kw(self, span_s: float) -> tuple[Floats, Floats]:
        """When each span of the clock begins, and its mean, from the first charge to the last."""
        if not self._kw.size:
            return np.zeros(0), np.zeros(0)
        first, last = self._times_s[[0, -1]] / span_s
        edges_s = span_s * np.arange(math.floor(first), math.ceil(last) + 1, dtype=float)
        drawn = np.cumsum([0, *(self._kw * np.diff(self._times_s))])
        return edges_s[:-1], np.diff(np.interp(edges_s, self._times_s, drawn)) / span_s

    def demand_charge_usd(self, scenario: Scenario) -> float:
        """For a month in which no day has a higher peak."""
        own_usd = scenario.settings.costs.demand_usd_per_kw_month
        charges = scenario.tariff.demand_charges if scenario.tariff else ()
        begin_s, kw = self.means_kw(METERED_S)
        return (
            sum(
                x.usd_per_kw_month * kw[np.isin(begin_s // 3600 % 24, list(x.hours))].max(initial=0)
                for x in (charges if own_usd is None else [DemandCharge(own_usd)])
            )
            + 0.0
        )
