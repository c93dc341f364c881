"""Least-cost paths where a step's time and cost depend on when it begins."""

import functools
import heapq
import math
from collections.abc import Collection
from dataclasses import dataclass

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph, RoadPath


@dataclass(frozen=True, eq=False)
class StepCosts:
    """Time and cost by step (see `RoadGraph.steps_along`) and period. The last never ends."""

    graph: RoadGraph
    start_s: float
    period_s: float
    time_s: Floats
    cost: Floats

    @functools.cached_property
    def _columns(self) -> list[tuple[memoryview, memoryview]]:
        # Indexing a memoryview is several times faster than indexing an array.
        columns = zip(self.time_s.T.copy(), self.cost.T.copy(), strict=True)
        return [(times.data, costs.data) for times, costs in columns]

    def along(self, path: RoadPath, depart_s: float) -> tuple[float, float]:
        """Cost and time (equations 7 to 9): each link is priced when the truck reaches it."""
        columns, clock_s, total = self._columns, depart_s - self.start_s, 0.0
        for step in self.graph.steps_along(path):
            times, costs = columns[min(int(clock_s // self.period_s), len(columns) - 1)]
            total += costs[step]
            clock_s += times[step]
        return total, clock_s + self.start_s - depart_s

    def cheapest_paths(
        self, origin: int, destinations: Collection[int], depart_s: float
    ) -> dict[int, RoadPath]:
        """Dijkstra's search with a clock on each label; ties go to the faster path.

        One label for each link makes it exact for costs that do not change with time. It can
        miss a dearer start that pays off by reaching a link in a cheaper period.
        """
        columns, last_period = self._columns, len(self._columns) - 1
        turns_from, period_s = self.graph.turns_from, self.period_s
        waiting = set(destinations)
        came_from: dict[int, int] = {}
        least = [math.inf] * self.graph.size
        labels = [(0.0, depart_s - self.start_s, origin, -1)]
        while labels and waiting:
            cost, clock_s, link, previous = heapq.heappop(labels)
            if link in came_from:
                continue
            came_from[link] = previous
            waiting.discard(link)
            times, costs = columns[min(int(clock_s // period_s), last_period)]
            for after, turn in turns_from[link].items():
                # Regeneration can make a step's cost negative, which the search cannot use.
                onward = cost + max(costs[turn], 0.0)
                if onward <= least[after]:
                    least[after] = onward
                    heapq.heappush(labels, (onward, clock_s + times[turn], after, link))
        return {link: _trace_back(link, came_from) for link in destinations if link in came_from}


def _trace_back(link: int, came_from: dict[int, int]) -> RoadPath:
    path = [link]
    while came_from[path[-1]] >= 0:
        path.append(came_from[path[-1]])
    return tuple(reversed(path))
