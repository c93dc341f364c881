"""How long each type takes to charge at each node, for many trucks at once."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.problem import Problem
from cosim.energy.charge_curve import charge_time_s

SOCS = np.linspace(0, 1, 101)


@dataclass(frozen=True, eq=False)
class ChargeCurves:
    """`time_s` is by type, node and each of `SOCS`: the time that it takes from empty."""

    time_s: Floats

    def time_to_s(self, kind: Ints, node: Ints, soc: Floats) -> Floats:
        return np.interp(2 * self._row(kind, node) + soc.clip(0, 1), *self._end_to_end)

    def soc_after(self, kind: Ints, node: Ints, soc: Floats, time_s: Floats) -> Floats:
        clock_s = self.time_to_s(kind, node, soc) + time_s
        return np.minimum(
            np.interp(clock_s, *self._end_to_end[::-1]) - 2 * self._row(kind, node), 1
        )

    def even_socs(self, count: int) -> Floats:
        """By type and node: charges that take equally long to go from one to the next."""
        kind, node, step = np.indices((*self.time_s.shape[:2], count))
        return self.soc_after(kind, node, 0.0 * step, self.time_s[..., -1:] * (step + 1) / count)

    def _row(self, kind: Ints, node: Ints) -> Ints:
        return kind * self.time_s.shape[1] + node

    @functools.cached_property
    def _end_to_end(self) -> tuple[Floats, Floats]:
        """All the curves as one that rises, so that one interpolation serves every truck."""
        rows = self.time_s.reshape(-1, SOCS.size)
        before_s = np.cumsum([0, *(rows[:-1, -1] + 1)])
        socs = 2 * np.arange(len(rows))[:, None] + SOCS
        return socs.ravel(), (before_s[:, None] + rows).ravel()


def charge_curves(problem: Problem, nodes: Sequence[str]) -> ChargeCurves:
    types = problem.scenario.truck_types.values()
    time_s = np.tile(SOCS, (len(types), len(nodes), 1))  # Where nothing charges, any will do.
    for site in problem.service.charger_sites:
        for kind, truck in enumerate(types):
            if truck.has_battery:
                time_s[kind, nodes.index(site.node)] = [
                    charge_time_s(truck, site.power_kw, site.site_kw, 0.0, kwh)
                    for kwh in SOCS * truck.battery_kwh
                ]
    return ChargeCurves(time_s)
