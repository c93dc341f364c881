"""How long a main line's bottlenecks break down, so that their queues give the measured speeds.

A breakdown repeats, and its queue clears before the next. It leaves a gap and then a platoon in
the traffic, which the next bottleneck meets. So the flow over one cycle is followed down the road,
as for coordinated signals (Robertson's cyclic flow profiles).
"""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Bools, Floats, Ints

CYCLE_S = 450  # Real stop-and-go waves follow each other after a few minutes.
WAVE_MPS = 5.0  # They travel upstream at about 18 km/h.
LONGEST_STOP_S = 120
SPARE_SHARE = 0.7  # of the time that the flow can spare, so that a random surge still clears
SPACING_M = 1500.0  # Much closer, and their queues run together: the road jams for good.

CRAWL_MPS = 1.0  # in a breakdown. Any slower, and meso notices its end too late.
CRAWL_SHARE = 0.17  # of the capacity, that passes at a crawl
QUEUED_CAR_M = 8.0  # of one lane
_CLOSE_ENOUGH_S = 1.0


@dataclass(frozen=True, eq=False)
class Road:
    """A main line's edges, in one interval. Flows are in cars, of which a truck is worth more."""

    length_m: Floats
    lanes: Floats
    free_s: Floats
    delay_s: Floats  # that the measured speed adds; 0 where the edge runs freely
    capacity_per_s: Floats
    flow_per_s: Floats
    joining_per_s: Floats  # the part of the flow that did not come down the main line


def bottleneck_places(length_m: Floats, is_slow: Bools, drops_lane: Bools) -> list[int]:
    """The edges that break down. Each follows a slow edge, the longer the better, for its queue.

    A queue on a line's first edge would keep traffic from entering. One on an edge that drops a
    lane leaves it too slowly to clear.
    """
    begins_m, found = np.cumsum(length_m) - length_m, list[int]()
    for place in 1 + np.argsort(-length_m[:-1], kind="stable"):
        is_apart = (np.abs(begins_m[found] - begins_m[place]) >= SPACING_M).all()
        if (
            place > 1
            and is_slow[place - 1]
            and is_apart
            and not drops_lane[place - 1 : place + 1].any()
        ):
            found.append(int(place))
    return sorted(found)


def stop_begins_s(length_m: Floats, cycle_s: int) -> Ints:
    """When in the cycle a wave reaches each edge."""
    return np.round((length_m - np.cumsum(length_m)) / WAVE_MPS).astype(int) % cycle_s


def breakdowns(road: Road, places: list[int], cycle_s: int) -> tuple[Ints, Floats]:
    """By edge: how long it stops in each cycle, and the mean delay of the queues on it.

    Each stop is the longest whose queue leaves no edge slower than was measured.
    """
    size, begins_s = road.length_m.size, stop_begins_s(road.length_m, cycle_s)
    stops_s, queued_s, flow = np.zeros(size, dtype=int), np.zeros(size), np.zeros(cycle_s)
    first = 1  # The furthest edge back that a queue may reach.
    for place in range(size):
        staying = road.flow_per_s[place] - road.joining_per_s[place]
        flow = flow * staying / max(flow.mean(), 1e-9) + road.joining_per_s[place]
        if place in places and road.delay_s[place - 1] and road.flow_per_s[place]:
            back, saturation = slice(first, place), _saturation(road, place)
            room_s = (road.delay_s - queued_s)[back].clip(min=0)
            wait_s, leaving = _trials(np.roll(flow, -begins_s[place]), saturation, room_s.sum())
            delay_s = wait_s[:, None] * _spread(road, back, np.arange(wait_s.size), saturation)
            fits = (delay_s <= np.append(0, room_s) + _CLOSE_ENOUGH_S).all(axis=1)
            if stop_s := int(np.append(fits, False).argmin()) - 1:
                stops_s[place], flow = stop_s, np.roll(leaving[stop_s], begins_s[place])
                queued_s[back] += delay_s[stop_s, 1:]
                # Those on the edge wait out the whole stop, and those who crawl in half of it.
                caught_s = road.free_s[place] + road.delay_s[place] / 2
                caught_s += CRAWL_SHARE / saturation * stop_s / 2
                queued_s[place], first = caught_s * stop_s / cycle_s, place
        flow = np.roll(flow, round(road.free_s[place] + road.delay_s[place] - queued_s[place]))
    return stops_s, queued_s


def _saturation(road: Road, place: int) -> float:
    """Flow over capacity. A queue leaves no faster than the tightest edge nearby lets it."""
    ends_m = np.cumsum(road.length_m) - road.length_m[:place].sum()
    is_near = (ends_m > -SPACING_M / 2) & (ends_m - road.length_m < SPACING_M / 2)
    return float((road.flow_per_s / road.capacity_per_s)[is_near].max())


def _trials(arriving: Floats, saturation: float, room_s: float) -> tuple[Floats, Floats]:
    """For stops of 0, 1, 2, ... seconds: the mean wait, and the outflow in each second."""
    cycle_s = arriving.size
    spare_s = cycle_s * (1 - saturation) / (1 - CRAWL_SHARE)
    stops_s = np.arange(np.clip(int(SPARE_SHARE * spare_s), 0, LONGEST_STOP_S) + 1)[:, None]
    # `arriving` is timed at the measured speeds, which include the wait: about a quarter of a stop.
    early_s = np.minimum(stops_s // 4, round(room_s))
    arrivals = arriving[(np.arange(cycle_s) + early_s) % cycle_s]
    capacity = np.where(np.arange(cycle_s) < stops_s, CRAWL_SHARE, 1) * arriving.mean() / saturation
    excess = np.cumsum(np.tile(arrivals - capacity, 2), axis=1)  # The first cycle is a warm-up.
    queue = (excess - np.minimum.accumulate(excess.clip(max=0), axis=1))[:, cycle_s:]
    wait_s = queue.sum(axis=1) / arriving.sum()
    return (wait_s - wait_s[0]).clip(min=0), arrivals - (queue - np.roll(queue, 1, axis=1))


def _spread(road: Road, back: slice, stops_s: Ints, saturation: float) -> Floats:
    """For each stop: the share of the wait that is spent before `back`, then on each of its edges.

    The queue's tail moves back until the wave of starting vehicles catches it. So the time spent in
    it falls evenly with the distance, from the bottleneck to there.
    """
    stopped = road.flow_per_s[back][-1] * stops_s * (1 - CRAWL_SHARE) / max(1 - saturation, 0.01)
    reach_m = np.maximum(stopped * QUEUED_CAR_M, 1)[:, None]  # in one lane
    lane_m = np.append(np.cumsum((road.length_m * road.lanes)[back][::-1])[::-1], 0)
    return np.diff((1 - lane_m / reach_m).clip(min=0) ** 2, axis=1, prepend=0)
