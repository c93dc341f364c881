"""What each truck of an observation met at its destination: the gate, and the time inside."""

import math
from collections import defaultdict
from typing import NamedTuple

from cosim.scenario.scenario import Scenario
from cosim.simulation.gate_queue import GateQueue, Turn
from cosim.simulation.observation import Observation


class GateVisit(NamedTuple):
    """`road_wait_s` comes before the truck's arrival, and the rest after it."""

    road_wait_s: float = 0.0
    gate_wait_s: float = 0.0
    gate_service_s: float = 0.0
    dwell_s: float = 0.0
    done_s: float = math.nan

    @property
    def idle_s(self) -> float:
        """Inside, a truck is switched off."""
        return self.gate_wait_s + self.gate_service_s


class GateVisits:
    """`by_truck` is in the order of the observation. `turns` has other fleets' trucks too."""

    def __init__(self, scenario: Scenario, observation: Observation) -> None:
        self._scenario, self._observation = scenario, observation
        self.by_truck = [GateVisit()] * len(observation.trucks)
        self.turned_away: list[str] = []  # The node, for each such truck.
        arrivals: dict[str, list[tuple[float, int]]] = defaultdict(list)
        for truck, trace in enumerate(observation.trucks):
            if trace.arrived_s is not None:
                pair, tour = trace.departure.option.pair, trace.departure.option.tour
                dwell_s = scenario.dwell_after_s(pair, tour is not None and tour.reloads)
                self.by_truck[truck] = GateVisit(dwell_s=dwell_s, done_s=trace.arrived_s + dwell_s)
                if gate := scenario.gate_of(pair):
                    arrived_s = trace.stay.arrived_s if trace.stay else trace.arrived_s
                    arrivals[gate.node].append((arrived_s, truck))
        self.turns = {node: self._serve(node, sorted(arrivals[node])) for node in scenario.gates}

    def _serve(self, node: str, arrivals: list[tuple[float, int]]) -> list[Turn]:
        gate, traces = self._scenario.gates[node], self._observation.trucks
        queue = GateQueue(gate, self._observation.seed)
        holds = [(arrived_s, traces[truck].hold) for arrived_s, truck in arrivals]
        # Trucks that pass each other on the road change places in the queue.
        places_s = sorted(min(x, hold.joined_s) if hold else x for x, hold in holds)
        for joined_s, (arrived_s, truck) in zip(places_s, arrivals, strict=True):
            if stay := traces[truck].stay:  # The next leg has already waited for this turn.
                joined_s = stay.joined_s
            turn, road_s = queue.join(joined_s, arrived_s), arrived_s - joined_s
            if turn.start_s == math.inf:
                self.turned_away.append(node)
                night_s = 60 * self._scenario.settings.simulation.drain_min
                self.by_truck[truck] = GateVisit(
                    road_s, max(gate.closes_s - arrived_s, 0) + night_s
                )
            else:
                inside = (turn.start_s - arrived_s, turn.service_s, self.by_truck[truck].dwell_s)
                self.by_truck[truck] = GateVisit(road_s, *inside, arrived_s + sum(inside))
        queue.run_until(math.inf)
        return queue.turns
