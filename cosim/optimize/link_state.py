"""Each link's flow and truck travel time by interval, as one simulation showed them."""

from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.passages import cut_into_passages
from cosim.optimize.problem import Problem
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation

_STANDSTILL_MPS = 0.1  # A blocked link is very slow, not infinitely so.


@dataclass(frozen=True, eq=False)
class LinkState:
    """Arrays by link and interval; `trucks` has the truck type first."""

    vehicles: Floats
    trucks: Floats
    time_s: Floats
    duration_s: Floats


def observe_links(problem: Problem, observation: Observation) -> LinkState:
    intervals = problem.intervals
    vehicles, traffic_mps = observation.link_vehicles, observation.link_speed_mps
    # Trucks may leave in an interval that this simulation did not reach.
    unseen = ((0, 0), (0, max(intervals.count - vehicles.shape[1], 0)))
    vehicles = np.pad(vehicles, unseen)
    traffic_mps = np.pad(traffic_mps, unseen, constant_values=np.nan)

    passages = cut_into_passages(problem, observation)
    interval = intervals.index(passages.enter_s).clip(max=vehicles.shape[1] - 1)
    trucks, total_s = np.zeros((len(TRUCK_TYPES), *vehicles.shape)), np.zeros(vehicles.shape)
    np.add.at(trucks, (passages.truck_type, passages.link, interval), 1)
    np.add.at(total_s, (passages.link, interval), passages.time_s - passages.junction_s)

    # Where no truck went, one would keep up with the traffic; where nobody went, it is free.
    speed_mps = np.fmin(traffic_mps, problem.free_speed_mps[:, None]).clip(min=_STANDSTILL_MPS)
    time_s = problem.graph.length_m[:, None] / speed_mps
    np.divide(total_s, trucks.sum(0), out=time_s, where=trucks.sum(0) > 0)
    begins_s = intervals.start_s + intervals.length_s * np.arange(vehicles.shape[1])
    observed_s = np.minimum(observation.end_s - begins_s, intervals.length_s)
    return LinkState(
        vehicles=vehicles,
        trucks=trucks,
        time_s=np.maximum(time_s, problem.free_time_s[:, None]),
        duration_s=np.where(observed_s > 0, observed_s, intervals.length_s),
    )
