"""Each link's flow and truck travel time by interval, as one simulation showed them."""

import math
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome

STANDSTILL_MPS = 0.1  # A blocked link is very slow, not infinitely so.


@dataclass(frozen=True, eq=False)
class LinkState:
    """Arrays by link and interval; `trucks` has the profile first."""

    vehicles: Floats
    trucks: Floats
    time_s: Floats
    duration_s: Floats


def observe_links(outcome: Outcome) -> LinkState:
    """A link's time includes the wait to enter the network there, and no stop at a charger."""
    problem, observation, passages = outcome.problem, outcome.observation, outcome.passages
    intervals, moves = problem.intervals, problem.movements
    vehicles, traffic_mps = _traffic_by_interval(outcome)
    interval = intervals.index(passages.begin_s).clip(0, vehicles.shape[1] - 1)
    cell = (moves.link[passages.movement], interval)
    trucks, total_s = np.zeros((len(problem.profiles), *vehicles.shape)), np.zeros(vehicles.shape)
    np.add.at(trucks, (passages.profile, *cell), moves.is_step[passages.movement])
    on_link_s = passages.time_s - moves.junction_s[passages.movement]
    np.add.at(total_s, cell, on_link_s * ~moves.is_stop[passages.movement])

    # Where no truck went, one would keep up with the traffic; where nobody went, it is free.
    speed_mps = np.fmin(traffic_mps, problem.free_speed_mps[:, None]).clip(min=STANDSTILL_MPS)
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


def _traffic_by_interval(outcome: Outcome) -> tuple[Floats, Floats]:
    """Vehicles and their harmonic mean speed, in every interval in which trucks may leave."""
    observation, intervals = outcome.observation, outcome.problem.intervals
    parts = round(intervals.length_s / observation.period_s)
    links, periods = observation.link_vehicles.shape
    count = max(math.ceil(periods / parts), intervals.count)

    def summed(values: Floats) -> Floats:
        padded = np.pad(values, ((0, 0), (0, count * parts - periods)))
        return padded.reshape(links, count, parts).sum(axis=2)

    # A period in which vehicles stood and none entered counts too.
    weight = np.maximum(observation.link_vehicles, 1) * ~np.isnan(observation.link_speed_mps)
    pace = summed(weight / np.fmax(observation.link_speed_mps, STANDSTILL_MPS))
    speed_mps = np.divide(summed(weight), pace, out=np.full(pace.shape, np.nan), where=pace > 0)
    return summed(observation.link_vehicles), speed_mps
