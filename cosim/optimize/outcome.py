"""A simulated plan: its trips, its cost, and whether that cost can be trusted."""

import functools
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cosim.optimize.problem import Problem
from cosim.optimize.trip_costs import cost_trips
from cosim.scenario.clock import format_clock
from cosim.simulation.observation import Observation, TruckTrace
from cosim.simulation.plan import Plan

_PLACES_NAMED = 5


@dataclass(frozen=True, eq=False)
class Outcome:
    problem: Problem
    plan: Plan
    observation: Observation

    @functools.cached_property
    def trips(self) -> pd.DataFrame:
        return cost_trips(self.problem, self.observation)

    @property
    def cost_usd(self) -> float:
        return float(self.trips["cost_usd"].sum())

    @property
    def counts(self) -> dict[str, int]:
        return {
            "planned": sum(self.plan.values()),
            "arrived": int(self.trips["arrive_s"].notna().sum()),
            "teleported": int((self.trips["teleports"] > 0).sum()),
            "stranded": int((self.trips["min_soc"] < 0).sum()),
        }

    @property
    def valid(self) -> bool:
        return not self.faults

    @property
    def rank(self) -> tuple[bool, float]:
        """Lower is better. No saving makes up for being invalid."""
        return not self.valid, self.cost_usd

    @functools.cached_property
    def faults(self) -> list[str]:
        """Why the result is invalid, with where the trucks stuck."""
        counts, traces, faults = self.counts, self.observation.trucks, []
        planned = counts["planned"]
        if unfinished := planned - counts["arrived"]:
            places = _commonest(self._last_seen(x) for x in traces if x.arrived_s is None)
            faults.append(
                f"{unfinished} of {planned} trucks had not arrived by "
                f"{format_clock(self.observation.end_s)}. They stuck {places}."
            )
        limit = self.problem.settings.simulation.max_teleported_share
        if counts["teleported"] > limit * planned:
            places = _commonest(self._teleported_from(x) for x in traces if x.teleports)
            faults.append(
                f"{counts['teleported']} of {planned} trucks were teleported, more than "
                f"simulation.max_teleported_share allows. They stuck {places}."
            )
        if counts["stranded"]:
            flat = self.trips[self.trips["min_soc"] < 0]
            pairs = _commonest(f"from '{x.origin}' to '{x.destination}'" for x in flat.itertuples())
            faults.append(f"{counts['stranded']} of {planned} trucks ran out of charge {pairs}.")
        return faults

    def _last_seen(self, trace: TruckTrace) -> str:
        if not trace.place.size:
            return f"waiting to enter edge '{self.problem.graph.edge_ids[trace.path[0]]}'"
        return self._on_edge(trace, -1)

    def _teleported_from(self, trace: TruckTrace) -> str:
        if not trace.place.size:
            return self._last_seen(trace)
        gaps = np.flatnonzero(np.isnan(trace.speed_mps))
        return self._on_edge(trace, max(int(gaps[0]) - 1, 0) if gaps.size else -1)

    def _on_edge(self, trace: TruckTrace, sample: int) -> str:
        return f"on edge '{self.problem.graph.edge_ids[trace.path[trace.place[sample]]]}'"


def _commonest(places: Iterable[str]) -> str:
    counted = Counter(places).most_common()
    words = [f"{place} ({trucks})" for place, trucks in counted[:_PLACES_NAMED]]
    if rest := sum(trucks for _, trucks in counted[_PLACES_NAMED:]):
        words.append(f"elsewhere ({rest})")
    return ", ".join(words)
