"""Cut a pair's departure slots where a road or its gate opens or closes, and at its deadline."""

import itertools
import math
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from cosim.network.paths import StepCosts
from cosim.network.places import Access
from cosim.network.timetable import Closure

Slot = tuple[float, float]

_MOST_DETOURS = 5
# How long before a closure to cut, as (times the free-flow time, seconds more): once for light
# traffic and once for heavy, since the traffic is not known yet.
_LEADS = ((1.5, 45), (3.0, 120))
_LEAD_ON_EMPTY_ROADS = (1.15, 15)


def cut_at_closures(
    slots: list[Slot],
    ends: tuple[Access, Access],
    free_flow: StepCosts,
    shut: Mapping[int, Sequence[Closure]],
) -> list[Slot]:
    """The closures that count are those on the cheapest route, and on each detour in turn."""
    cuts_s: set[float] = set()
    avoided: set[int] = set()
    for _ in range(_MOST_DETOURS):
        [path] = free_flow.cheapest_trips(ends[0], [ends[1]], slots[0][0], avoided)
        steps = free_flow.graph.steps_along(path) if path else []
        reached_s = np.cumsum(free_flow.time_s[steps, 0])
        met = {step: time_s for step, time_s in zip(steps, reached_s, strict=True) if step in shut}
        if not met:
            break
        # A closed road shuts the turn into it and the turn out of it. The last one counts.
        latest_s = {closure: time_s for step, time_s in met.items() for closure in shut[step]}
        for closure, time_s in latest_s.items():
            cuts_s |= {math.floor(closure.begin_s - times * time_s - x) for times, x in _LEADS}
            cuts_s |= {math.ceil(closure.end_s)} if closure.end_s < math.inf else set()
        avoided |= met.keys()
    return _cut(slots, cuts_s)


def cut_at_deadline(slots: list[Slot], trip_s: float, due_s: float) -> list[Slot]:
    leads = (_LEAD_ON_EMPTY_ROADS, *_LEADS)
    return _cut(slots, {math.floor(due_s - times * trip_s - x) for times, x in leads})


def cut_at_gate_hours(slots: list[Slot], trip_s: float, shut_s: Sequence[Slot]) -> list[Slot]:
    """Few cuts, since trucks that share a short slot reach the gate in a bunch."""
    times, more_s = _LEADS[0]
    cuts_s = {math.floor(x - times * trip_s - more_s) for x, _ in shut_s if x > 0}
    return _cut(slots, cuts_s | {math.ceil(x - trip_s) for _, x in shut_s if x < math.inf})


def _cut(slots: list[Slot], cuts_s: Collection[float]) -> list[Slot]:
    return [
        part
        for begin_s, end_s in slots
        for part in itertools.pairwise(
            [begin_s, *sorted(x for x in cuts_s if begin_s < x < end_s), end_s]
        )
    ]
