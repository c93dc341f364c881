"""The paper's marginal cost of one more truck on a link (equations 17 to 31)."""

from collections.abc import Sequence

import numpy as np

from cosim.arrays import Floats
from cosim.costing.link_state import LinkState
from cosim.costing.problem import Problem
from cosim.energy.by_speed import micro_traces
from cosim.energy.curve import EnergyCurve, curve_from_traces
from cosim.network.paths import StepCosts
from cosim.scenario.trace import Trace
from cosim.simulation.observation import Observation, TruckTrace

_PIECE_M = 1000


def fit_curves(problem: Problem, observation: Observation) -> list[EnergyCurve]:
    """h(v) for each profile, from the user's drive cycles or else from micro traces."""
    traces, piece_m = list(problem.scenario.drive_cycles), None
    if not traces and observation.fidelity == "meso":
        traces, piece_m = micro_traces(), _PIECE_M
    elif not traces and observation.fidelity == "micro":
        whole = (x for x in observation.trucks if x.speed_mps.size > 1 and not x.teleports)
        traces = [_on_the_road(trace) for trace in whole]
        piece_m = _PIECE_M
    return [curve_from_traces(truck, traces, piece_m) for truck in problem.profiles.trucks]


def _on_the_road(trace: TruckTrace) -> Trace:
    driving = ~trace.parked
    speed_mps = np.nan_to_num(trace.speed_mps[driving])
    return Trace(trace.time_s[: speed_mps.size], speed_mps, trace.grade[driving])


def own_cost_usd(problem: Problem, profile: int, curve: EnergyCurve, time_s: Floats) -> Floats:
    """The first two terms of equation 31: one truck's time and energy on each link."""
    length_m = problem.graph.length_m[:, None]
    time_s = np.maximum(time_s, length_m / problem.profiles.trucks[profile].max_speed_mps)
    energy = curve.per_m(length_m / time_s) * length_m
    return problem.time_usd_per_s * time_s + problem.energy_cost_usd[profile] * energy


def external_cost_usd(problem: Problem, curves: Sequence[EnergyCurve], state: LinkState) -> Floats:
    """The last term of equation 31: what one more truck costs the others on the link."""
    truck_pce, length_m = problem.settings.optimizer.truck_pce, problem.graph.length_m[:, None]
    # Equation 26, corrected: a truck adds its car equivalent to the interval's flow.
    above_cars = np.tensordot(truck_pce * problem.bulk - 1, state.trucks, 1)
    flow_pce_per_s = (state.vehicles + above_cars) / state.duration_s
    delay_s = problem.bpr(with_signals=True).slope(flow_pce_per_s) * truck_pce / state.duration_s
    speed_mps = length_m / state.time_s
    usd_per_s = np.zeros_like(delay_s)
    for trucks, curve, price_usd in zip(state.trucks, curves, problem.energy_cost_usd, strict=True):
        energy_per_s = -curve.slope(speed_mps) * speed_mps**2  # Equations 28 and 30.
        energy_usd_per_s = price_usd * energy_per_s
        usd_per_s += trucks * (problem.time_usd_per_s + energy_usd_per_s)
    return delay_s * usd_per_s


def marginal_costs_usd(problem: Problem, curves: Sequence[EnergyCurve], state: LinkState) -> Floats:
    """Equation 31, by profile, link and interval."""
    own_usd = [own_cost_usd(problem, row, curve, state.time_s) for row, curve in enumerate(curves)]
    return np.array(own_usd) + problem.bulk[:, None, None] * external_cost_usd(
        problem, curves, state
    )


def step_costs(problem: Problem, time_s: Floats, link_usd: Floats) -> list[StepCosts]:
    """Figures by link and interval, with free-flow figures added for the junctions."""
    moves = problem.movements
    junction_share = (moves.junction_s / np.maximum(moves.free_time_s, 1e-9))[: moves.steps, None]
    link, junction_s = moves.link[: moves.steps], moves.junction_s[: moves.steps, None]
    return [
        problem.step_costs(
            problem.intervals.length_s,
            time_s[link] + junction_s,
            cost_usd[link] + junction_share * free.cost,
        )
        for free, cost_usd in zip(problem.free_flow_costs(), link_usd, strict=True)
    ]
