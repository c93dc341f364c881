"""Minimise the link model's cost by many LP steps, adding routes as they become cheapest."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.objective import Objective, prices_of
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.rounding import whole_trucks
from cosim.optimize.routes import cheapest_options
from cosim.simulation.plan import Option, Plan

# The first three bound the time spent outside SUMO. The tolerance usually ends a descent sooner.
_MOST_ROUNDS = 8
_STEPS_A_ROUND = 24
_MOST_BACKTRACKS = 4
_STEPS_TO_SETTLE = 8  # Arrival times change slowly with the flows, and are dear to work out.
_FIRST_MOVE_SHARE = 0.25  # Of a slot's trucks: a few steps empty it, and one cannot overshoot far.


@dataclass(frozen=True, eq=False)
class Descent:
    """`gain_usd` is what the model expects the plan to save against the one it started from."""

    plan: Plan
    gain_usd: float


def descent_tolerance(problem: Problem) -> float:
    """A tenth of the gap at which a search stops, so that the model's optimum is not in doubt."""
    return max(problem.settings.optimizer.gap_tolerance / 10, 1e-6)


def descend(
    model: LinkModel, reach: Reach, start: Mapping[Option, float], radius: float = 1.0
) -> Descent:
    """The trust region: no option loses more than the share `radius` of its first trucks."""
    problem = reach.problem
    tolerance = descent_tolerance(problem)
    options = OptionSet(problem).extended(start)
    flows = options.flows_of(start)
    objective = Objective(model, reach, options)
    cost_usd = first_usd = objective.settled_cost_usd(flows)
    for _ in range(_MOST_ROUNDS):
        found = cheapest_options(prices_of(reach, objective.whole_response(flows)), reach)
        in_use = {x: flow for x, flow in zip(options.options, flows, strict=True) if flow > 1e-9}
        options = OptionSet(problem).extended([*in_use, *found])
        objective = Objective(model, reach, options)
        least = (1 - radius) * options.flows_of({x: start[x] for x in start if reach.allows(x)})
        flows = _take_steps(objective, options, options.flows_of(in_use), least, tolerance)
        cost_usd, last_usd = objective.settled_cost_usd(flows), cost_usd
        if last_usd - cost_usd <= 2 * tolerance * cost_usd:
            break
    plan = whole_trucks(options, flows)
    return Descent(plan, first_usd - objective.settled_cost_usd(options.flows_of(plan)))


def descend_afresh(model: LinkModel, reach: Reach, start: Plan) -> Descent:
    """A restart. A merge favours the road that has its traffic, which makes local optima."""
    plan = descend(model, reach, descend(model.evened(), reach, start).plan).plan
    options = OptionSet(reach.problem).extended([*start, *plan])
    objective = Objective(model, reach, options)
    before_usd, after_usd = (objective.settled_cost_usd(options.flows_of(x)) for x in (start, plan))
    return Descent(plan, before_usd - after_usd)


def at_same_times(model: LinkModel, reach: Reach, start: Plan, plan: Plan) -> Descent:
    """The gain if trucks reached each queue when they do now, as marginal costs take them to."""
    options = OptionSet(reach.problem).extended([*start, *plan])
    objective = Objective(model, reach, options)
    before_usd = objective.settled_cost_usd(options.flows_of(start))
    return Descent(plan, before_usd - objective.cost_and_marginals_usd(options.flows_of(plan))[0])


def _take_steps(
    objective: Objective, options: OptionSet, flows: Floats, least: Floats, tolerance: float
) -> Floats:
    """Each LP may move an option by a limit of its own, which halves when it turns back.

    With no limits this is Frank and Wolfe's method, which zigzags for hundreds of steps.
    """
    program = AssignmentProgram(options)
    slots = np.array([len(options.problem.slots[pair]) for pair in options.pair])
    most_limit = options.containers[options.pair]
    limit, last_move = _FIRST_MOVE_SHARE * most_limit / slots, np.zeros(len(options))
    for step in range(_STEPS_A_ROUND):
        if step % _STEPS_TO_SETTLE == 0:
            objective.settle(flows)
            cost_usd, marginal_usd = objective.cost_and_marginals_usd(flows)
        lower = np.minimum(np.maximum(flows - limit, least), flows)
        move = program.solve(marginal_usd, lower, flows + limit) - flows
        promised_usd = -float(marginal_usd @ move)
        if promised_usd <= tolerance * abs(cost_usd) / _STEPS_A_ROUND:
            break
        size = 1.0
        for _ in range(_MOST_BACKTRACKS):
            tried_usd, tried_marginal_usd = objective.cost_and_marginals_usd(flows + size * move)
            if tried_usd < cost_usd:
                flows, cost_usd, marginal_usd = flows + size * move, tried_usd, tried_marginal_usd
                break
            # The lowest point of the parabola through what is known.
            size *= max(
                size * promised_usd / (2 * (tried_usd - cost_usd + size * promised_usd)), 0.1
            )
        onward = np.sign(move) * np.sign(last_move)
        at_limit = np.abs(move) > 0.99 * limit
        limit *= np.sqrt(size) * np.where(onward < 0, 0.5, np.where(at_limit, 1.4, 1.0))
        limit, last_move = np.minimum(limit, most_limit), move
    return flows
