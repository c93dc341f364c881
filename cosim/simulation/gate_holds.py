"""Keep a truck on the road until a full gate has room for it.

Each truck that is bound for a gate with limited room passes a waypoint at the end of its road. As
it comes near, it takes its place in the queue, and the waypoint becomes a stop if it must wait.
"""

import functools
import math
from collections import Counter
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass
from typing import Any

from cosim.network.graph import RoadGraph
from cosim.scenario.gates import Gate
from cosim.scenario.scenario import Scenario
from cosim.scenario.truck_types import STANDING_GAP_M, TruckType
from cosim.simulation.gate_queue import GateQueue
from cosim.simulation.line import NOTICE_S
from cosim.simulation.observation import Hold

_SLOW_SERVICE_DEVIATIONS = 10
_LONGEST_RUSH_S = 3600.0
_LONGEST_UNWATCHED_S = 10.0  # A queue on the road grows toward the trucks behind it.


@dataclass(frozen=True)
class Approach:
    """A truck's trip to a gate, which lies `end_m` along the last of its `edges`."""

    gate: Gate
    truck: TruckType
    edges: tuple[str, ...]
    begin_m: float
    end_m: float
    follows_a_leg: bool


def longest_standstill_s(scenario: Scenario) -> float:
    """For which a full gate may keep a truck in one place: a break, and then a slow service."""
    start_s, longest_s = scenario.settings.time.start, 0.0
    for gate in (gate for gate in scenario.gates.values() if gate.room is not None):
        shut_s = (y - max(x, start_s) for x, y in gate.shut_spans_s() if y < math.inf)
        slow_s = gate.service_s * (1 + _SLOW_SERVICE_DEVIATIONS * gate.cv * max(gate.cv, 1))
        # Others may fill the room as fast as it empties, for as long as their own queue lasts.
        others_s = gate.service_s * sum(x.others / max(x.lanes, 1) for x in gate.shifts)
        longest_s = max(longest_s, max([0.0, *shut_s]) + slow_s + min(others_s, _LONGEST_RUSH_S))
    return longest_s


class GateHolds:
    def __init__(
        self, graph: RoadGraph, trips: dict[str, Approach], seed: int, segment_m: float | None
    ) -> None:
        """`segment_m` is the length into which meso cuts an edge, and is None in micro."""
        self._trips, self._seed, self._segment_m = trips, seed, segment_m
        roads = zip(graph.length_m.tolist(), graph.speed_limit_mps.tolist(), strict=True)
        self._roads = dict(zip(graph.edge_ids, roads, strict=True))
        self._look_at_s = {x: -math.inf for x, trip in trips.items() if not trip.follows_a_leg}
        self._standing: set[str] = set()
        self.holds: dict[str, Hold] = {}

    def __contains__(self, truck: str) -> bool:
        return truck in self._trips

    def watch(self, truck: str) -> None:
        """A leg of a tour has been sent off."""
        if truck in self._trips:
            self._look_at_s[truck] = -math.inf

    @functools.cached_property
    def _queues(self) -> dict[str, GateQueue]:
        """Made in the worker, since a queue cannot be pickled."""
        gates = {trip.gate.node: trip.gate for trip in self._trips.values()}
        return {node: GateQueue(gate, self._seed) for node, gate in gates.items()}

    def book_ahead(
        self, sumo: Any, clock_s: float, unfinished: Container[str], free_s: Callable[[str], float]
    ) -> Iterator[tuple[str, Hold]]:
        """The trucks that must now be held. `free_s` is when one sets out on its last leg."""
        self._standing = {truck for truck in self._standing if truck in unfinished}
        queue_m = Counter[str]()
        for trip in map(self._trips.__getitem__, self._standing):
            queue_m[trip.gate.node] += math.ceil(trip.truck.length_m + STANDING_GAP_M)
        near = []
        for truck in [x for x, time_s in self._look_at_s.items() if time_s <= clock_s]:
            trip, leaves_s = self._trips[truck], free_s(truck)
            if truck not in unfinished:
                del self._look_at_s[truck]
            elif leaves_s > clock_s + NOTICE_S:
                self._look_at_s[truck] = leaves_s - NOTICE_S if leaves_s < math.inf else clock_s
            else:
                left_m, early_m = self._way_left_m(sumo, truck, trip)
                if (early_m := early_m - queue_m[trip.gate.node]) <= 0:
                    due_s = max(clock_s, leaves_s) + left_m / self._last_speed_mps(trip)
                    near.append((due_s, truck))
                    del self._look_at_s[truck]
                elif not self._segment_m:
                    unwatched_s = min(early_m / trip.truck.max_speed_mps, _LONGEST_UNWATCHED_S)
                    self._look_at_s[truck] = clock_s + unwatched_s
        for due_s, truck in sorted(near):
            queue = self._queues[self._trips[truck].gate.node]
            queue.join(due_s, due_s)
            if (room_s := queue.room_from_s()) > due_s:
                until_s = float(math.ceil(room_s - self._driven_after_stop_s(self._trips[truck])))
                self.holds[truck] = Hold(due_s, until_s)
                self._standing.add(truck)
                yield truck, self.holds[truck]

    def _way_left_m(self, sumo: Any, truck: str, trip: Approach) -> tuple[float, float]:
        """To the gate, and to where the truck must know whether it stops."""
        top_mps, place = trip.truck.max_speed_mps, sumo.vehicle.getRouteIndex(truck)
        edges = trip.edges if place < 0 else sumo.vehicle.getRoute(truck)[place:]
        lengths_m = [self._roads.get(edge, (0.0,))[0] for edge in edges[:-1]]
        left_m, notice_m = sum(lengths_m) + trip.end_m, NOTICE_S * top_mps
        if self._segment_m:  # Meso fixes a stop as the truck enters the edge.
            return left_m, sum(lengths_m[place >= 0 :]) - notice_m
        left_m -= trip.begin_m if place < 0 else self._along_m(sumo, truck, edges[0])
        return left_m, left_m - top_mps**2 / (2 * trip.truck.decel_mps2) - notice_m

    def _along_m(self, sumo: Any, truck: str, edge: str) -> float:
        """A truck in the junction after an edge has all of it behind."""
        is_on_it = sumo.vehicle.getRoadID(truck) == edge
        return sumo.vehicle.getLanePosition(truck) if is_on_it else self._roads.get(edge, (0.0,))[0]

    def _last_speed_mps(self, trip: Approach) -> float:
        return min(self._roads[trip.edges[-1]][1], trip.truck.max_speed_mps)

    def _driven_after_stop_s(self, trip: Approach) -> float:
        """Meso makes a stop at the start of a segment."""
        if not self._segment_m:
            return 0.0
        segments = max(round(trip.end_m / self._segment_m), 1)
        return trip.end_m / segments / self._last_speed_mps(trip)
