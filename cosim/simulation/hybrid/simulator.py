"""A simulator that runs micro around given roads, among traffic from the whole network in meso."""

import threading
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from cosim.network.net_file import read_road_graph
from cosim.simulation.hybrid.cutting import CutTraffic, cut_journeys
from cosim.simulation.hybrid.inputs import WholeInputs, cut_inputs
from cosim.simulation.hybrid.region import Region, queued_links, region_around
from cosim.simulation.observation import HybridPart, Observation, Simulator, Tick
from cosim.simulation.plan import Departure
from cosim.simulation.sumo_inputs import SumoInputs

SimulatorFactory = Callable[[SumoInputs, str], Simulator]
"""Gives the simulator of a fidelity, "micro" or "meso"."""


def check_hybrid(inputs: SumoInputs) -> None:
    simulation, source = inputs.scenario.settings.simulation, inputs.scenario.source
    for stage in ("search", "score"):
        if getattr(simulation, stage) == "hybrid" and "load-state" in inputs.traffic.options:
            problem = "A hybrid simulation cannot start from a saved state."
            raise source.error(f"simulation.{stage}", problem, 'Use "micro", or drop load-state.')


class WholeNetwork:
    """The other traffic in meso, with no fleet, so that one run serves every plan on a seed."""

    def __init__(self, inputs: SumoInputs, make: SimulatorFactory) -> None:
        self.inputs = WholeInputs(inputs.scenario, inputs.service, inputs.traffic)
        self.simulator = make(self.inputs, "meso")
        self._seen: dict[int, Observation] = {}

    def observe(self, seeds: Sequence[int], on_tick: Callable[[Tick], None]) -> list[Observation]:
        scenario = self.inputs.scenario
        until_s = scenario.settings.time.end + 60 * scenario.settings.simulation.drain_min

        def keep_waiting(tick: Tick) -> None:
            on_tick(Tick(tick.seed, scenario.begin_s, 0, 0.0))

        if missing := [seed for seed in seeds if seed not in self._seen]:
            self._seen |= {
                x.seed: x for x in self.simulator.observe([], missing, keep_waiting, until_s)
            }
        return [self._seen[seed] for seed in seeds]


class HybridSimulator:
    """All its simulations share one region, and on each seed one background."""

    def __init__(self, whole: WholeNetwork, links: Collection[int], make: SimulatorFactory) -> None:
        self._whole, self._inputs, self._make = whole, whole.inputs, make
        self._fleet_edges = [whole.inputs.graph.edge_ids[link] for link in sorted(links)]
        self._region: Region | None = None
        self._cuts: dict[int, CutTraffic] = {}
        self.workers = whole.simulator.workers

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None] = lambda tick: None,
        until_s: float | None = None,
    ) -> list[Observation]:
        wholes, has_stopped = self._whole.observe(seeds, on_tick), threading.Event()

        def tick_or_stop(tick: Tick) -> None:
            """An interrupt reaches only the main thread."""
            if has_stopped.is_set():
                raise CancelledError
            on_tick(tick)

        def in_micro(whole: Observation, cut: CutTraffic) -> Observation:
            micro = self._make(cut_inputs(self._inputs, cut.route_file), "micro")
            [seen] = micro.observe(departures, [whole.seed], tick_or_stop, until_s)
            return self._joined(seen, whole, cut)

        with ThreadPoolExecutor(self.workers) as threads:
            try:
                return list(threads.map(in_micro, wholes, map(self._cut, wholes)))
            finally:
                has_stopped.set()

    def _cut(self, whole: Observation) -> CutTraffic:
        inputs = self._inputs
        if self._region is None:
            roads = read_road_graph(inputs.scenario.sumo.net, "ignoring")
            self._region = region_around(self._fleet_edges, roads, inputs.graph, whole)
        if whole.seed not in self._cuts:
            begin_s, prefix = cut_inputs(inputs, b"").scenario.begin_s, inputs.traffic.id_prefix
            self._cuts[whole.seed] = cut_journeys(
                whole.journeys, inputs.vehicle_types(), self._region, begin_s, prefix
            )
        return self._cuts[whole.seed]

    def _joined(self, micro: Observation, whole: Observation, cut: CutTraffic) -> Observation:
        """Off the region's core, micro saw only part of the traffic, so the figures are meso's."""
        assert self._region
        graph, roads = self._inputs.graph, self._region.roads
        is_core = np.array([roads.link_of[x] in self._region.core for x in graph.edge_ids])
        periods = min(micro.link_vehicles.shape[1], whole.link_vehicles.shape[1])
        vehicles, speed_mps = micro.link_vehicles.copy(), micro.link_speed_mps.copy()
        vehicles[~is_core, :periods] = whole.link_vehicles[~is_core, :periods]
        start_s = self._inputs.scenario.settings.time.start
        watched = np.clip((micro.end_s - start_s) / micro.period_s - np.arange(periods), 0, 1)
        vehicles[~is_core, :periods] *= watched  # Micro may have ended within its last period.
        speed_mps[~is_core, :periods] = whole.link_speed_mps[~is_core, :periods]
        seen = replace(whole, link_vehicles=vehicles, link_speed_mps=speed_mps)
        queued = {graph.edge_ids[x] for x in np.flatnonzero(queued_links(graph, seen) & ~is_core)}
        part = HybridPart(
            edges_share=len(cut.edges) / roads.size,
            traffic_share=cut.kept_share,
            boundary_queues=tuple(sorted(queued.intersection(cut.edges).union(micro.backed_up))),
            route_file=cut.route_file,
        )
        return replace(micro, link_vehicles=vehicles, link_speed_mps=speed_mps, hybrid=part)


def replay_files(inputs: SumoInputs, seen: Observation) -> dict[str, bytes]:
    """For an observation of any fidelity."""
    simulated = cut_inputs(inputs, seen.hybrid.route_file) if seen.hybrid else inputs
    return simulated.replay_files(seen)
