"""A simulated plan: its trips, its cost, and whether that cost can be trusted."""

import functools
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.passages import Passages, cut_into_passages
from cosim.costing.problem import Problem
from cosim.costing.samples import Samples
from cosim.costing.trip_costs import cost_trips
from cosim.scenario.clock import format_clock
from cosim.scenario.truck_types import TruckType
from cosim.simulation.observation import Observation, TruckTrace, Visit
from cosim.simulation.plan import Option, Plan

_PLACES_NAMED = 5
_RESERVE_PRICE = 3  # Times that of the slowest charging.


@dataclass(frozen=True, eq=False)
class Outcome:
    """`without_fleet` is the same seed with background traffic alone, where that is known."""

    problem: Problem
    plan: Plan
    observation: Observation
    without_fleet: Observation | None = None

    @functools.cached_property
    def samples(self) -> Samples:
        return Samples(self.problem, self.observation)

    @functools.cached_property
    def passages(self) -> Passages:
        return cut_into_passages(self.samples)

    @functools.cached_property
    def trips(self) -> pd.DataFrame:
        return cost_trips(self.samples)

    def charges(self) -> Iterator[tuple[TruckTrace, str, Visit]]:
        """Each visit to a charger, with the charger's node."""
        chargers, pairs = self.problem.service.chargers, self.problem.scenario.pairs
        for trace in self.observation.trucks:
            option = trace.departure.option
            nodes = [chargers[option.path[visit.place]].node for visit in trace.visits]
            for node, visit in zip(
                [*nodes, pairs[option.pair].destination], trace.charges, strict=False
            ):
                yield trace, node, visit

    @property
    def cost_usd(self) -> float:
        return float(self.trips["cost_usd"].sum())

    @property
    def objective_usd(self) -> float:
        """What the search minimises: the cost, the weighted delay to others, and spent reserve."""
        others_usd = 0.0
        if self.without_fleet:
            delay_h = self.observation.background.delay_h(self.without_fleet.background)
            others_usd = self.problem.settings.costs.background_delay_usd_per_h * delay_h
        return self.cost_usd + others_usd + float(self.reserve_usd.sum())

    @property
    def reserve_usd(self) -> Floats:
        """For each trip: a price on the reserve, so high that dipping into it is never a saving."""
        problem, usd = self.problem, np.zeros(len(self.trips))
        at_chargers_s = [3600 / charger.power_kw for charger in problem.service.chargers.values()]
        for truck, below in self.below_reserve():
            slowest_s_per_kwh = max([truck.seconds_per_kwh, *at_chargers_s])
            used_kwh = below.fillna(0).to_numpy(float) * truck.battery_kwh
            usd += _RESERVE_PRICE * problem.time_usd_per_s * slowest_s_per_kwh * used_kwh
        return usd

    def below_reserve(self) -> Iterator[tuple[TruckType, pd.Series]]:
        """Each type with a battery, and the share of it by which each trip undercut the reserve."""
        for name, truck in self.problem.scenario.truck_types.items():
            if truck.has_battery:
                own_soc = self.trips["min_soc"].where(self.trips["type"] == name)
                yield truck, (truck.reserve_soc - own_soc).clip(lower=0)

    @functools.cached_property
    def noise_usd(self) -> float:
        """The least standard deviation that the cost has, judged from this one simulation.

        Trucks that follow each other on one route differ by chance alone. What chance does to all
        of them at once does not show.
        """
        options = [trace.departure.option for trace in self.observation.trucks]
        kinds = [(self.problem.loaded(x).nearest, x.path) for x in options]
        alike = pd.factorize(pd.Series(kinds))[0]
        cost_usd = self.trips["cost_usd"] - [self._payload_usd(option) for option in options]
        if self.problem.scenario.crews:  # The rest of a leg's cost differs by plan, not by chance.
            cost_usd = self.problem.time_usd_per_s * (
                self.trips["time_s"] + self.trips["gate_wait_s"]
            )
        steps_usd = cost_usd.groupby(alike).diff().dropna()
        return float(np.sqrt(len(options) * (steps_usd**2).mean() / 2)) if len(steps_usd) else 0.0

    def _payload_usd(self, option: Option) -> float:
        """About what a trip costs more than its nearest profile's, which is no chance."""
        problem, loaded = self.problem, self.problem.loaded(option)
        if not loaded.share:
            return 0.0
        free_usd, along = problem.free_flow_usd, problem.movements.along(option)
        return float((loaded.of(free_usd, along) - free_usd[loaded.nearest, along]).sum())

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
        return not self.valid, self.objective_usd

    @functools.cached_property
    def faults(self) -> list[str]:
        """Why the result is invalid, with what SUMO did to the trucks or where they stuck."""
        counts, traces, faults = self.counts, self.observation.trucks, []
        planned = counts["planned"]
        breaches = Counter(trace.breach for trace in traces if trace.breach).most_common()
        for breach, trucks in breaches[:_PLACES_NAMED]:
            faults.append(f"{self._some(trucks)} {breach}.")
        if rest := sum(trucks for _, trucks in breaches[_PLACES_NAMED:]):
            faults.append(f"{rest} more trucks were kept from their plans in other places.")
        if stuck := [x for x in traces if x.arrived_s is None and x.was_sent and not x.breach]:
            places = _commonest(map(self._last_seen, stuck))
            faults.append(
                f"{self._some(len(stuck))} had not arrived by "
                f"{format_clock(self.observation.end_s)}. They stuck {places}."
            )
        limit = self.problem.settings.simulation.max_teleported_share
        if counts["teleported"] > limit * planned:
            places = _commonest(self._teleported_from(x) for x in traces if x.teleports)
            faults.append(
                f"{self._some(counts['teleported'])} were teleported, more than "
                f"simulation.max_teleported_share allows. They stuck {places}."
            )
        if counts["stranded"]:
            flat = self.trips[self.trips["min_soc"] < 0]
            pairs = _commonest(f"from '{x.origin}' to '{x.destination}'" for x in flat.itertuples())
            faults.append(f"{self._some(counts['stranded'])} ran out of charge {pairs}.")
        if turned_away := self.samples.gates.turned_away:
            places = _commonest(f"'{node}'" for node in turned_away)
            faults.append(
                f"{self._some(len(turned_away))} were not served before the gate's last "
                f"shift ended, at {places}."
            )
        if unsent := sum(not trace.was_sent for trace in traces):
            faults.append(f"{unsent} later legs of their tours never began.")
        return faults

    def _some(self, trips: int) -> str:
        share = f"{trips} of {sum(self.plan.values())}"
        return f"The trucks on {share} legs" if self.problem.scenario.crews else f"{share} trucks"

    def _last_seen(self, trace: TruckTrace) -> str:
        if not trace.place.size:
            return f"waiting to enter edge '{self.problem.graph.edge_ids[trace.path[0]]}'"
        return self._on_edge(trace, -1)

    def _teleported_from(self, trace: TruckTrace) -> str:
        if not trace.place.size:
            return self._last_seen(trace)
        return self._on_edge(trace, trace.stuck_sample)

    def _on_edge(self, trace: TruckTrace, sample: int) -> str:
        return f"on edge '{self.problem.graph.edge_ids[trace.path[trace.place[sample]]]}'"


def _commonest(places: Iterable[str]) -> str:
    counted = Counter(places).most_common()
    words = [f"{place} ({trucks})" for place, trucks in counted[:_PLACES_NAMED]]
    if rest := sum(trucks for _, trucks in counted[_PLACES_NAMED:]):
        words.append(f"elsewhere ({rest})")
    return ", ".join(words)
