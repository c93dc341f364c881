"""The paper's marginal cost of one more truck on a link (equations 17 to 31)."""

from collections.abc import Mapping

import numpy as np

from cosim.arrays import Floats
from cosim.costing.link_state import LinkState
from cosim.costing.problem import Problem
from cosim.energy.by_speed import micro_traces
from cosim.energy.curve import EnergyCurve, curve_from_traces
from cosim.network.paths import StepCosts
from cosim.scenario.trace import Trace
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.observation import Observation, TruckTrace

_PIECE_M = 1000


def fit_curves(problem: Problem, observation: Observation) -> dict[str, EnergyCurve]:
    """h(v) for each truck type, from the user's drive cycles or else from micro traces."""
    traces, piece_m = list(problem.scenario.drive_cycles), None
    if not traces and observation.fidelity == "meso":
        traces, piece_m = micro_traces(), _PIECE_M
    elif not traces and observation.fidelity == "micro":
        whole = (x for x in observation.trucks if x.speed_mps.size > 1 and not x.teleports)
        traces = [_on_the_road(trace) for trace in whole]
        piece_m = _PIECE_M
    return {
        truck_type: curve_from_traces(truck_type, problem.settings.fleet, traces, piece_m)
        for truck_type in TRUCK_TYPES
    }


def _on_the_road(trace: TruckTrace) -> Trace:
    driving = ~trace.parked
    speed_mps = np.nan_to_num(trace.speed_mps[driving])
    return Trace(trace.time_s[: speed_mps.size], speed_mps, trace.grade[driving])


def own_cost_usd(problem: Problem, truck_type: str, curve: EnergyCurve, time_s: Floats) -> Floats:
    """The first two terms of equation 31: one truck's time and energy on each link."""
    length_m = problem.graph.length_m[:, None]
    energy = curve.per_m(length_m / time_s) * length_m
    return problem.time_usd_per_s * time_s + problem.energy_cost_usd(truck_type) * energy


def external_cost_usd(
    problem: Problem, curves: Mapping[str, EnergyCurve], state: LinkState
) -> Floats:
    """The last term of equation 31: what one more truck costs the others on the link."""
    truck_pce, length_m = problem.settings.optimizer.truck_pce, problem.graph.length_m[:, None]
    # Equation 26, corrected: a truck adds its car equivalent to the interval's flow.
    flow_pce_per_s = (state.vehicles + (truck_pce - 1) * state.trucks.sum(0)) / state.duration_s
    delay_s = problem.bpr(with_signals=True).slope(flow_pce_per_s) * truck_pce / state.duration_s
    speed_mps = length_m / state.time_s
    usd_per_s = np.zeros_like(delay_s)
    for trucks, truck_type in zip(state.trucks, TRUCK_TYPES, strict=True):
        energy_per_s = -curves[truck_type].slope(speed_mps) * speed_mps**2  # Equations 28 and 30.
        energy_usd_per_s = problem.energy_cost_usd(truck_type) * energy_per_s
        usd_per_s += trucks * (problem.time_usd_per_s + energy_usd_per_s)
    return delay_s * usd_per_s


def marginal_costs_usd(
    problem: Problem, curves: Mapping[str, EnergyCurve], state: LinkState
) -> Floats:
    """Equation 31, by truck type, link and interval."""
    own_usd = [own_cost_usd(problem, name, curves[name], state.time_s) for name in TRUCK_TYPES]
    return np.array(own_usd) + external_cost_usd(problem, curves, state)


def step_costs(problem: Problem, time_s: Floats, link_usd: Floats) -> dict[str, StepCosts]:
    """Figures by link and interval, with free-flow figures added for the junctions."""
    moves = problem.movements
    junction_share = (moves.junction_s / np.maximum(moves.free_time_s, 1e-9))[: moves.steps, None]
    link, junction_s = moves.link[: moves.steps], moves.junction_s[: moves.steps, None]
    return {
        name: problem.step_costs(
            problem.intervals.length_s,
            time_s[link] + junction_s,
            cost_usd[link] + junction_share * free.cost,
        )
        for (name, free), cost_usd in zip(problem.free_flow_costs().items(), link_usd, strict=True)
    }
