"""The road paths found so far for each way and truck type."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.costing.problem import Problem
from cosim.network.graph import RoadPath
from cosim.network.paths import StepCosts
from cosim.network.places import Access
from cosim.optimize.openings import Openings
from cosim.optimize.tours.rules import FROM_STOP, TO_STOP, Rules, Way
from cosim.scenario.profiles import LoadedTruck

NO_ROUTE = 0
_MOST_TIMES = 8  # At which paths are sought. Each path is then priced at every time.
_TRIP_S = 3600.0  # A closure that begins this soon after a departure calls for a detour too.


class Route(NamedTuple):
    """`shares` are of `movements`. One below 0 takes off a part of a link that is not driven."""

    kind: int
    way: int
    path: RoadPath
    loaded: LoadedTruck
    movements: Ints
    shares: Floats


class Routes:
    def __init__(self, problem: Problem, rules: Rules) -> None:
        self._problem, self._rules = problem, rules
        self._types = list(problem.scenario.truck_types)
        nothing = problem.profiles.of(0, self._types[0]), np.zeros(0, int), np.zeros(0)
        self.all = [Route(0, 0, (), *nothing)]
        self._numbers: dict[tuple[int, int, RoadPath], int] = {}

    def number(self, kind: int, way: int, path: RoadPath) -> int:
        if (key := (kind, way, path)) not in self._numbers:
            self._numbers[key], own = len(self.all), self._rules.ways[way]
            self.all.append(Route(*key, self._loaded(kind, own), *self._driven(own, path)))
        return self._numbers[key]

    def add_cheapest(self, costs: Sequence[StepCosts], openings: Openings) -> None:
        """`costs` are by profile."""
        together = defaultdict(list)
        for kind in np.unique(self._rules.crews.kind).tolist():
            for number, way in enumerate(self._rules.ways):
                loaded = self._loaded(kind, way)
                if loaded.truck.has_battery or not way.part:
                    together[kind, loaded.nearest, way.origin, way.part == FROM_STOP].append(number)
        is_steady = costs[0].time_s.shape[1] == 1
        for time_s, barred in self._departures(openings, is_steady):
            for (kind, profile, *_), ways in together.items():
                leaving, arriving = zip(
                    *(self._ends(self._rules.ways[x]) for x in ways), strict=True
                )
                paths = costs[profile].cheapest_trips(leaving[0], arriving, time_s, barred)
                for number, path in zip(ways, paths, strict=True):
                    if path:
                        self.number(kind, number, path)

    def _departures(self, openings: Openings, is_steady: bool) -> Iterator[tuple[float, frozenset]]:
        problem, own = self._problem, self._problem.intervals
        count = 1 if is_steady else min(own.count, _MOST_TIMES)
        for share in (np.arange(count) + 0.5) / count:
            yield own.start_s + share * (own.end_s - own.start_s), problem.off_limits
        spans = [own.bounds_s(index) for index in range(own.count if problem.shut_steps else 0)]
        shut = {
            openings.shut_during((begin_s, end_s + more_s)): begin_s
            for begin_s, end_s in spans
            for more_s in (0, _TRIP_S)
        }
        yield from ((time_s, steps | problem.off_limits) for steps, time_s in shut.items() if steps)

    def _loaded(self, kind: int, way: Way) -> LoadedTruck:
        return self._problem.profiles.carrying(self._types[kind], way.payload_kg)

    def _ends(self, way: Way) -> tuple[Access, Access]:
        """A truck that stops on the way does so at the end of the charger's link."""
        origin, destination = (self._problem.service.places[x] for x in way[:2])
        return (
            {origin.link: 1.0} if way.part == FROM_STOP else origin.leaving,
            {destination.link: 1.0} if way.part == TO_STOP else destination.arriving,
        )

    def _driven(self, way: Way, path: RoadPath) -> tuple[Ints, Floats]:
        graph, (leaving, arriving) = self._problem.graph, self._ends(way)
        entry = [] if way.part == FROM_STOP else [self._problem.movements.entry_to[path[0]]]
        first, last = len(graph.turns) + path[0], len(graph.turns) + path[-1]
        movements = np.array([*entry, *graph.steps_along(path), first, last])
        begin, end = leaving.get(path[0], 1.0), arriving.get(path[-1], 1.0)
        shares = np.array([*[1.0] * (movements.size - 2), -begin, end - 1])
        return movements[shares != 0], shares[shares != 0]
