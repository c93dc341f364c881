"""The trucks' traces, cut into their passages over links."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.optimize.problem import Problem
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation, TruckTrace


@dataclass(frozen=True, eq=False)
class Passages:
    """A row for each truck and link that it reached, in driving order.

    A passage includes the junction after its link, and the first one the wait to enter the
    network, so a trip's passages add up to the trip. `junction_s` is the free-flow part of that.
    """

    truck: Ints
    truck_type: Ints
    link: Ints
    enter_s: Floats
    time_s: Floats
    junction_s: Floats


def cut_into_passages(problem: Problem, observation: Observation) -> Passages:
    trips = [
        _cut(problem, number, x, observation.end_s) for number, x in enumerate(observation.trucks)
    ]
    return Passages(*(np.concatenate(column) for column in zip(*trips, strict=True)))


def _cut(problem: Problem, truck: int, trace: TruckTrace, end_s: float) -> tuple[np.ndarray, ...]:
    option, planned_s = trace.departure
    reached = len(trace.path) if trace.arrived_s is not None else trace.place.max(initial=0) + 1
    links = trace.path[:reached]
    time_s = np.bincount(trace.place, minlength=reached) * float(trace.step_s)
    time_s[0] += (end_s if trace.entered_s is None else trace.entered_s) - planned_s
    junction_s = np.zeros(reached)
    if trace.path == option.path:
        junction_s[:-1] = problem.turn_time_s[problem.graph.turns_along(links)]
    return (
        np.full(reached, truck),
        np.full(reached, TRUCK_TYPES.index(option.truck_type)),
        np.array(links),
        planned_s + np.cumsum(time_s) - time_s,
        time_s,
        junction_s,
    )
