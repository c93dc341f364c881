"""Least-cost paths where a step's time and cost depend on when it begins."""

import functools
import heapq
import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from cosim.arrays import Floats
from cosim.network.graph import RoadGraph, RoadPath
from cosim.network.places import Access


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
        self,
        origin: int,
        destinations: Collection[int],
        depart_s: float,
        barred: Collection[int] = (),
    ) -> dict[int, RoadPath]:
        """From the start of one link to the end of each of several."""
        ends = [{link: 1.0} for link in destinations]
        paths = self.cheapest_trips({origin: 0.0}, ends, depart_s, barred)
        return {link: path for link, path in zip(destinations, paths, strict=True) if path}

    def cheapest_trips(
        self,
        leaving: Access,
        destinations: Sequence[Access],
        depart_s: float,
        barred: Collection[int] = (),
    ) -> list[RoadPath]:
        """A path to each destination that takes no barred step, or an empty one.

        This is Dijkstra's search with a clock on each label; ties go to the faster path. One label
        for each link makes it exact for costs that do not change with time. It can miss a dearer
        start that pays off by reaching a link in a cheaper period.
        """
        columns, last_period, period_s = self._columns, len(self._columns) - 1, self.period_s
        size, first_end = self.graph.size, len(self.graph.turns)
        turns_from = self._turns_without(barred)
        # Labels past the links stand for a first link, which a trip may come round to again, and
        # then for the destinations.
        ends_on = defaultdict(list)
        for number, arriving in enumerate(destinations):
            for link, share in arriving.items():
                if first_end + link not in barred:
                    ends_on[link].append((2 * size + number, share))
        labels = sorted(self._start(link, share, depart_s) for link, share in leaving.items())
        came_from: dict[int, int] = {}
        least, waiting = [math.inf] * size, len(destinations)
        while labels and waiting:
            cost, clock_s, label, previous = heapq.heappop(labels)
            if label in came_from:
                continue
            came_from[label], link = previous, label % size
            if label >= 2 * size:
                waiting -= 1
                continue
            times, costs = columns[min(int(clock_s // period_s), last_period)]
            # Regeneration can make a step's cost negative, which the search cannot use.
            for end, share in ends_on.get(link, ()):
                if label < size or leaving[link] < share:
                    onward = cost + share * max(costs[first_end + link], 0.0)
                    heapq.heappush(labels, (onward, clock_s, end, label))
            for after, turn in turns_from[link].items():
                onward = cost + max(costs[turn], 0.0)
                if onward <= least[after]:
                    least[after] = onward
                    heapq.heappush(labels, (onward, clock_s + times[turn], after, label))
        return [_trace_back(2 * size + x, came_from, size) for x in range(len(destinations))]

    def _start(self, link: int, share: float, depart_s: float) -> tuple[float, float, int, int]:
        """A label that has been paid back the part of the link behind the truck."""
        cost, time_s = self.along((link,), depart_s) if share else (0.0, 0.0)
        clock_s = max(depart_s - self.start_s - share * time_s, 0.0)
        return -share * max(cost, 0.0), clock_s, self.graph.size + link, -1

    def _turns_without(self, barred: Collection[int]) -> list[dict[int, int]]:
        turns_from = list(self.graph.turns_from) if barred else self.graph.turns_from
        for link in {int(self.graph.step_link[step]) for step in barred}:
            turns_from[link] = {
                x: turn for x, turn in turns_from[link].items() if turn not in barred
            }
        return turns_from


def _trace_back(end: int, came_from: dict[int, int], size: int) -> RoadPath:
    path, label = [], came_from.get(end, -1)
    while label >= 0:
        path.append(label % size)
        label = came_from[label]
    return tuple(reversed(path))
