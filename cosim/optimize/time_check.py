"""Refuse a deadline or a gate's shift that no plan could meet, before any simulation."""

import math
from collections import Counter, defaultdict

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.scenario.clock import format_clock
from cosim.scenario.gates import Gate


def check_deadlines(problem: Problem) -> None:
    for number, pair in enumerate(problem.scenario.pairs):
        if pair.arrive_by_s is not None and _soonest_s(problem, number) > pair.arrive_by_s:
            raise InputError(
                f"The containers from '{pair.origin}' cannot reach '{pair.destination}' by "
                f"{format_clock(pair.arrive_by_s)}. They may leave at "
                f"{format_clock(problem.slots[number][0][0])}, and even on empty roads the trip "
                f"takes {problem.quickest_s[number] / 60:.1f} minutes.",
                file=problem.settings.demand.file,
                line=pair.line,
                remedy="Give a later arrive_by, or let them leave earlier.",
            )


def check_gates(problem: Problem) -> None:
    scenario, arrivals = problem.scenario, defaultdict[str, Counter[float]](Counter)
    for number, pair in enumerate(scenario.demand):
        if (gate := scenario.gate_of(number)) and gate.closes_s < math.inf:
            arrivals[gate.node][_soonest_s(problem, number)] += pair.containers
    for node, by_time in arrivals.items():
        gate, trucks = scenario.gates[node], 0
        for time_s in sorted(by_time, reverse=True):
            trucks += by_time[time_s]
            if trucks > (most := _can_serve(gate, time_s)):
                raise InputError(
                    _too_many(gate, trucks, time_s, most),
                    file=problem.settings.gates.schedule,
                    line=gate.open_shifts[-1].line,
                    remedy="Lengthen the shift, open more lanes, or send fewer trucks or earlier.",
                )


def _soonest_s(problem: Problem, pair: int) -> float:
    return problem.slots[pair][0][0] + problem.quickest_s[pair]


def _can_serve(gate: Gate, from_s: float) -> int:
    """At the mean pace, behind the other fleets' trucks that are waiting by then."""
    backlog_s, turns = 0.0, 0
    for shift in gate.shifts:
        past_s = max(min(shift.end_s, from_s) - shift.begin_s, 0.0)
        backlog_s += past_s * (shift.others_per_h / 3600 * gate.service_s - shift.lanes)
        backlog_s = max(backlog_s, 0.0)
        left_s = max(shift.end_s - max(shift.begin_s, from_s), 0.0)
        turns += shift.lanes * math.ceil(left_s / gate.service_s)
    return max(turns - math.floor(backlog_s / gate.service_s), 0)


def _too_many(gate: Gate, trucks: int, time_s: float, most: int) -> str:
    closes, first = format_clock(gate.closes_s), format_clock(time_s)
    if time_s >= gate.closes_s:
        return (
            f"The gate of '{gate.node}' never opens to {trucks:,} trucks: they cannot be there "
            f"before {first}, and its last shift ends at {closes}."
        )
    return (
        f"The gate of '{gate.node}' cannot serve {trucks:,} trucks in its shift. They cannot be "
        f"there before {first}, and from then until {closes} it has time for {most:,}."
    )
