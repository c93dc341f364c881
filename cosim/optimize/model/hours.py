"""What the roads' timetable does to each movement, bin by bin."""

from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.model.servers import Servers, uniform_delay_s

_SLOWEST_MPS = 0.1  # A sign may show 0.


class Hours(NamedTuple):
    """By movement and bin, against the usual state of the road."""

    lane_share: Floats
    capacity_share: Floats
    extra_delay_s: Floats


def hours_of(servers: Servers, count: int) -> Hours:
    problem, moves = servers.problem, servers.problem.movements
    middles_s = problem.bins.start_s + problem.bins.length_s * (np.arange(count) + 0.5)
    now = problem.service.timetable.conditions(problem.graph, middles_s, problem.bins.length_s)
    shape = (moves.size, count)
    hours = Hours(np.ones(shape), np.ones(shape), np.zeros(shape))

    def usual(by_movement: Floats) -> Floats:
        return by_movement[: moves.steps, None]

    def open_share(lanes: Floats, usual_lanes: np.ndarray) -> Floats:
        """No route takes a step that is shut, so its price need not say so."""
        return np.where(lanes > 0, lanes / usual(usual_lanes), 1.0)

    link_m, free_mps = usual(problem.graph.length_m[moves.link]), usual(moves.speed_mps)
    signed_mps = now.speed_limit_mps.clip(_SLOWEST_MPS, free_mps)
    hours.lane_share[: moves.steps] = open_share(now.link_lanes, problem.graph.lanes[moves.link])
    hours.capacity_share[: moves.steps] = (
        open_share(now.lanes, servers.lanes) * now.green_share / usual(servers.green_share)
    )
    hours.extra_delay_s[: moves.steps] = (
        uniform_delay_s(now.cycle_s, now.green_share)
        - usual(servers.signal_wait_s)
        + link_m * (1 / signed_mps - 1 / free_mps)
    )
    return hours
