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
SPACING_M = 1500.0  # Any closer, and one's queue blocks the next: the road would jam for good.

CRAWL_MPS = 1.0  # in a breakdown; SUMO would count a vehicle that stands as stuck
CRAWL_SHARE = 0.17  # of the capacity, that passes at a crawl
QUEUED_CAR_M = 8.0  # of one lane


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
    """By edge: how long it stops in each cycle, and the mean delay of the queues on it."""
    size, begins_s = road.length_m.size, stop_begins_s(road.length_m, cycle_s)
    stops_s, queued_s, flow = np.zeros(size, dtype=int), np.zeros(size), np.zeros(cycle_s)
    first = 1  # The furthest edge back that a queue may reach.
    for place in range(size):
        staying = road.flow_per_s[place] - road.joining_per_s[place]
        flow = flow * staying / max(flow.mean(), 1e-9) + road.joining_per_s[place]
        if place in places and road.flow_per_s[place - 1 : place + 1].all():
            arriving = np.roll(flow, -begins_s[place])
            stops_s[place], delay_s, leaving = _longest_stop(road, first, place, arriving)
            queued_s[first : place + 1] += delay_s
            flow, first = np.roll(leaving, begins_s[place]), place + 1
        flow = np.roll(flow, round(road.free_s[place] + road.delay_s[place] - queued_s[place]))
    return stops_s, queued_s


def _longest_stop(
    road: Road, first: int, place: int, arriving: Floats
) -> tuple[int, Floats, Floats]:
    """That leaves no edge in its queue slower than measured. Also its delays and its outflow."""
    cycle_s, back, flow_per_s = arriving.size, slice(first, place), road.flow_per_s[place]
    # The queue leaves no faster than the tightest edge nearby lets it.
    ends_m = np.cumsum(road.length_m) - road.length_m[:place].sum()
    is_near = (ends_m > -SPACING_M / 2) & (ends_m - road.length_m < SPACING_M / 2)
    saturation = (road.flow_per_s / road.capacity_per_s)[is_near].max()
    spare_s = cycle_s * (1 - saturation) / (1 - CRAWL_SHARE)
    trials_s = np.arange(np.clip(int(SPARE_SHARE * spare_s), 0, LONGEST_STOP_S) + 1)
    # Vehicles meet the stop later for the time that they would have lost on the way to it.
    early_s = np.minimum(trials_s // 4, round(road.delay_s[back].sum()))
    arrivals = arriving[(np.arange(cycle_s) + early_s[:, None]) % cycle_s]
    open_share = np.where(np.arange(cycle_s) < trials_s[:, None], CRAWL_SHARE, 1)
    excess = np.cumsum(np.tile(arrivals - open_share * flow_per_s / saturation, 2), axis=1)
    queue = (excess - np.minimum.accumulate(excess.clip(max=0), axis=1))[:, cycle_s:]
    wait_s = queue.sum(axis=1) / arriving.sum()
    wait_s = (wait_s - wait_s[0]).clip(min=0)

    # The queue's tail moves back until the wave of starting vehicles catches it. So the time
    # spent in it falls evenly with the distance, from the bottleneck to there.
    stopped = road.flow_per_s[place - 1] * trials_s * (1 - CRAWL_SHARE) / max(1 - saturation, 0.01)
    reach = np.maximum(stopped * QUEUED_CAR_M, 1)[:, None]
    lane_m = np.append(np.cumsum((road.length_m * road.lanes)[back][::-1])[::-1], 0)
    beyond = (1 - lane_m / reach).clip(min=0) ** 2
    delay_s = wait_s[:, None] * np.diff(beyond, axis=1)
    fits = (delay_s <= road.delay_s[back] + 1).all(axis=1) & (beyond[:, 0] * wait_s < 1)
    stop_s = int(np.append(fits, False).argmin()) - 1 if road.delay_s[place - 1] else 0
    # Those on the bottleneck's own edge wait out the whole stop, and those who crawl in half of it.
    on_edge_s = road.free_s[place] + road.delay_s[place] / 2
    caught_s = (on_edge_s + CRAWL_SHARE * stop_s / saturation / 2) * stop_s / cycle_s
    leaving = arrivals[stop_s] - (queue[stop_s] - np.roll(queue[stop_s], 1))
    return stop_s, np.append(delay_s[stop_s], caught_s), leaving if stop_s else arriving
