"""A plan, and the departure that it gives each truck."""

from collections import defaultdict
from typing import NamedTuple

from cosim.network.graph import RoadPath
from cosim.scenario.clock import Intervals


class Option(NamedTuple):
    """One way to move a container."""

    origin: str
    destination: str
    truck_type: str
    interval: int
    path: RoadPath


Plan = dict[Option, int]


class Departure(NamedTuple):
    option: Option
    time_s: float


def schedule(plan: Plan, intervals: Intervals) -> list[Departure]:
    """Departures in order of time, on whole seconds.

    The trucks that share a first link and an interval leave evenly spaced, with their options
    shuffled together like cards, so that neither a gate nor a route gets them in a bunch.
    """
    queues: dict[tuple[int, int], list[tuple[float, Option]]] = defaultdict(list)
    for option, trucks in plan.items():
        places = [((truck + 0.5) / trucks, option) for truck in range(trucks)]
        queues[option.path[0], option.interval] += places
    departures = []
    for (_, interval), queue in queues.items():
        begin_s, end_s = intervals.bounds_s(interval)
        for slot, (_, option) in enumerate(sorted(queue)):
            offset_s = int((slot + 0.5) * (end_s - begin_s) / len(queue))
            departures.append(Departure(option, begin_s + offset_s))
    return sorted(departures, key=lambda departure: (departure.time_s, departure.option))
