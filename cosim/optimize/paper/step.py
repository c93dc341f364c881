"""The paper's way from one simulation to the next plan: one LP, and one step toward its answer."""

import numpy as np

from cosim.arrays import Floats
from cosim.costing.link_state import observe_links
from cosim.costing.outcome import Outcome
from cosim.optimize.first_flows import first_flows
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.anchoring import anchor, prior_reach
from cosim.optimize.model.objective import Objective
from cosim.optimize.model.servers import Servers
from cosim.optimize.options import OptionSet
from cosim.optimize.paper.marginal_cost import fit_curves, marginal_costs_usd, step_costs
from cosim.optimize.prices import Prices
from cosim.optimize.rounding import whole_trucks
from cosim.optimize.routes import cheapest_options
from cosim.optimize.step import Proposal
from cosim.optimize.trials import Trials
from cosim.simulation.plan import Plan

_LARGEST_STEP = 0.5  # The first step of successive averages; a larger one overshoots.
_SMALLEST_STEP = 1e-6  # Keeps every option that the LP chose in use.
_STEPS_WITHOUT_CHANGE = 10  # A step that moves no truck is not worth simulating, so take another.


class PaperStep:
    def __init__(self, trials: Trials, warm_start: Plan | None) -> None:
        self._problem, self._reach = trials.problem, prior_reach(trials.problem)
        self._warm_start = warm_start
        self._options, self._flows = first_flows(self._reach)
        if warm_start:
            self._options = self._options.extended(warm_start)
            self._flows = self._options.flows_of(warm_start)
        self._steps_taken = 0

    def first_plan(self) -> Plan:
        return self._warm_start or whole_trucks(self._options, self._flows)

    def prefers(self, outcome: Outcome, best: Outcome) -> bool:
        return outcome.rank < best.rank

    def conclude(self, best: Outcome, stop_reason: str, trials: Trials) -> tuple[Plan, str]:
        return best.plan, stop_reason

    def next_plan(self, outcome: Outcome, best: Outcome) -> Proposal:
        """The paper's steps 3 to 6. The gap is the share of the cost that the LP would save."""
        problem, state = self._problem, observe_links(outcome)
        link_usd = marginal_costs_usd(problem, fit_curves(problem, outcome.observation), state)
        costs = step_costs(problem, state.time_s, link_usd)
        self._options = options = self._options.extended(
            cheapest_options(Prices(costs), self._reach)
        )
        marginal_usd = self._off_road_usd(options.flows_of(outcome.plan)) + [
            sum(
                weight * costs[row].along(x.path, x.middle_s)[0]
                for row, weight in problem.loaded(x).parts
            )
            for x in options.options
        ]
        target = AssignmentProgram(options).solve(marginal_usd)
        saving_usd = float(marginal_usd @ (options.flows_of(outcome.plan) - target))
        gap = saving_usd / outcome.cost_usd if outcome.cost_usd > 0 else 0.0

        self._flows = options.padded(self._flows)
        for _ in range(_STEPS_WITHOUT_CHANGE):
            self._steps_taken += 1
            sizes = step_sizes(options, marginal_usd, mean_size=1 / (self._steps_taken + 1))
            self._flows = take_step(options, self._flows, target, sizes)
            if (plan := whole_trucks(options, self._flows)) != outcome.plan:
                break
        is_done = gap <= problem.settings.optimizer.gap_tolerance and outcome.valid
        return Proposal(plan, gap, "gap" if is_done or plan == outcome.plan else None)

    def _off_road_usd(self, flows: Floats) -> Floats:
        """The paper has no gates, deadlines or tariff, so the link model's prior prices those."""
        if not (self._problem.quickest_s or self._problem.scenario.tariff):
            return self._reach.fixed_costs_usd(self._options.options)
        model = anchor(Servers(self._problem))[0]
        return Objective(model, self._reach, self._options).off_road_marginals_usd(flows)


def step_sizes(options: OptionSet, marginal_usd: Floats, mean_size: float) -> Floats:
    """Equation 16: pairs share one total in proportion to the spread of their marginal costs."""
    counts = np.bincount(options.pair)
    means = np.bincount(options.pair, marginal_usd) / counts
    spreads = np.sqrt(np.bincount(options.pair, (marginal_usd - means[options.pair]) ** 2) / counts)
    shares = spreads / spreads.mean() if spreads.any() else np.ones_like(spreads)
    return np.clip(mean_size * shares, _SMALLEST_STEP, _LARGEST_STEP)


def take_step(options: OptionSet, flows: Floats, target: Floats, sizes: Floats) -> Floats:
    """Move each pair toward the target by its own step, within the fleet's limits.

    Unequal steps could overdraw a pool of trucks. So each pair's own step sets its routes and
    times, and the mean step sets its split between truck types.
    """
    by_own_step = flows + sizes[options.pair] * (target - flows)
    by_mean_step = flows + sizes.mean() * (target - flows)
    group = options.group
    wanted, got = np.bincount(group, by_mean_step), np.bincount(group, by_own_step)
    return by_own_step * np.divide(wanted, got, out=np.zeros_like(got), where=got > 0)[group]
