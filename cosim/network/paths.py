"""Least-cost paths where a link's time and cost depend on when it is entered."""

import functools
import heapq
import math
from collections.abc import Collection
from dataclasses import dataclass

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph, RoadPath


@dataclass(frozen=True, eq=False)
class LinkCosts:
    """Time and cost by link and period, and by turn. The last period goes on for ever."""

    graph: RoadGraph
    start_s: float
    period_s: float
    time_s: Floats
    cost_usd: Floats
    turn_time_s: Floats
    turn_cost_usd: Floats

    @functools.cached_property
    def _as_lists(self) -> tuple[list[list[float]], list[list[float]], list[float], list[float]]:
        # Indexing a list is several times faster than indexing an array.
        return (
            self.time_s.tolist(),
            self.cost_usd.tolist(),
            self.turn_time_s.tolist(),
            self.turn_cost_usd.tolist(),
        )

    def path_cost_usd(self, path: RoadPath, depart_s: float) -> float:
        """Equations 7 to 9: each link is priced at the time that the truck reaches it."""
        times, costs, turn_times, turn_costs = self._as_lists
        last_period = self.time_s.shape[1] - 1
        turns = self.graph.turns_along(path)
        clock_s, total_usd = depart_s - self.start_s, sum(turn_costs[turn] for turn in turns)
        for link, turn_s in zip(path, [*(turn_times[turn] for turn in turns), 0.0], strict=True):
            period = min(int(clock_s // self.period_s), last_period)
            total_usd += costs[link][period]
            clock_s += times[link][period] + turn_s
        return total_usd

    def cheapest_paths(
        self, origin: int, destinations: Collection[int], depart_s: float
    ) -> dict[int, RoadPath]:
        """Dijkstra's search with a clock on each label; ties go to the faster path.

        One label for each link makes it exact for costs that do not change with time. It can
        miss a dearer start that pays off by reaching a link in a cheaper period.
        """
        times, costs, turn_times, turn_costs = self._as_lists
        turns_from, last_period = self.graph.turns_from, self.time_s.shape[1] - 1
        waiting = set(destinations)
        came_from: dict[int, int] = {}
        best_usd = [math.inf] * self.graph.size
        labels = [(0.0, depart_s - self.start_s, origin, -1)]
        while labels and waiting:
            cost_usd, clock_s, link, previous = heapq.heappop(labels)
            if link in came_from:
                continue
            came_from[link] = previous
            waiting.discard(link)
            period = min(int(clock_s // self.period_s), last_period)
            # Regeneration can make a link's cost negative, which the search cannot use.
            cost_usd += max(costs[link][period], 0.0)
            clock_s += times[link][period]
            for after, turn in turns_from[link].items():
                onward_usd = cost_usd + turn_costs[turn]
                if onward_usd <= best_usd[after]:
                    best_usd[after] = onward_usd
                    heapq.heappush(labels, (onward_usd, clock_s + turn_times[turn], after, link))
        return {link: _trace_back(link, came_from) for link in destinations if link in came_from}


def _trace_back(link: int, came_from: dict[int, int]) -> RoadPath:
    path = [link]
    while came_from[path[-1]] >= 0:
        path.append(came_from[path[-1]])
    return tuple(reversed(path))
