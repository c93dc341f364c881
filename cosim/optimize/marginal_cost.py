"""The paper's marginal cost of one more truck on a link (equations 17 to 31)."""

from collections.abc import Mapping

import numpy as np

from cosim.arrays import Floats
from cosim.energy.curve import EnergyCurve, curve_from_traces
from cosim.network.paths import LinkCosts
from cosim.optimize.link_state import LinkState
from cosim.optimize.problem import Problem
from cosim.scenario.trace import Trace
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation

_PIECE_M = 1000


def bpr_time_s(free_time_s: Floats, load: Floats, alpha: float, beta: float) -> Floats:
    """Equation 24, where the load is flow over capacity."""
    return free_time_s * (1 + alpha * load**beta)


def bpr_slope_s(free_time_s: Floats, load: Floats, alpha: float, beta: float) -> Floats:
    """The derivative of equation 24 by the load, in place of equation 25."""
    return free_time_s * alpha * beta * load ** (beta - 1)


def fit_curves(problem: Problem, observation: Observation) -> dict[str, EnergyCurve]:
    """h(v) for each truck type, from the user's drive cycles or else from the run's traces."""
    traces, piece_m = list(problem.scenario.drive_cycles), None
    if not traces:
        whole = (x for x in observation.trucks if x.speed_mps.size > 1 and not x.teleports)
        traces = [Trace(x.time_s, np.nan_to_num(x.speed_mps), x.grade) for x in whole]
        piece_m = _PIECE_M
    return {
        truck_type: curve_from_traces(truck_type, problem.settings.fleet, traces, piece_m)
        for truck_type in TRUCK_TYPES
    }


def own_cost_usd(problem: Problem, truck_type: str, curve: EnergyCurve, time_s: Floats) -> Floats:
    """The first two terms of equation 31: one truck's time and energy on each link."""
    length_m = problem.graph.length_m[:, None]
    energy = curve.per_m(length_m / time_s) * length_m
    return problem.time_usd_per_s * time_s + problem.energy_cost_usd(truck_type) * energy


def external_cost_usd(
    problem: Problem, curves: Mapping[str, EnergyCurve], state: LinkState
) -> Floats:
    """The last term of equation 31: what one more truck costs the others on the link."""
    optimizer = problem.settings.optimizer
    length_m = problem.graph.length_m[:, None]
    # Equation 26, corrected: a truck adds its car equivalent to the interval's flow.
    capacity_pce = problem.capacity_pce_per_s[:, None] * state.duration_s
    load = (state.vehicles + (optimizer.truck_pce - 1) * state.trucks.sum(0)) / capacity_pce
    slope_s = bpr_slope_s(
        problem.free_time_s[:, None], load, optimizer.bpr_alpha, optimizer.bpr_beta
    )
    delay_s = slope_s * optimizer.truck_pce / capacity_pce
    speed_mps = length_m / state.time_s
    usd_per_s = np.zeros_like(delay_s)
    for trucks, truck_type in zip(state.trucks, TRUCK_TYPES, strict=True):
        energy_per_s = -curves[truck_type].slope(speed_mps) * speed_mps**2  # Equations 28 and 30.
        energy_usd_per_s = problem.energy_cost_usd(truck_type) * energy_per_s
        usd_per_s += trucks * (problem.time_usd_per_s + energy_usd_per_s)
    return delay_s * usd_per_s


def marginal_costs(
    problem: Problem, curves: Mapping[str, EnergyCurve], state: LinkState
) -> dict[str, LinkCosts]:
    external_usd = external_cost_usd(problem, curves, state)
    return {
        truck_type: problem.link_costs(
            truck_type,
            problem.intervals.length_s,
            state.time_s,
            own_cost_usd(problem, truck_type, curves[truck_type], state.time_s) + external_usd,
        )
        for truck_type in TRUCK_TYPES
    }
