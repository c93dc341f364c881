"""The paper's way from one simulation to the next plan: one LP, and one step toward its answer."""

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.link_state import observe_links
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.marginal_cost import fit_curves, marginal_costs
from cosim.optimize.options import OptionSet, cheapest_options, first_flows
from cosim.optimize.outcome import Outcome
from cosim.optimize.problem import Problem
from cosim.optimize.rounding import whole_trucks
from cosim.simulation.plan import Plan

_LARGEST_STEP = 0.5
_SMALLEST_STEP = 1e-6  # Keeps every option that the LP chose in use.


class PaperStep:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._options, self._flows = first_flows(problem)
        self._steps_taken = 0

    def first_plan(self) -> Plan:
        return whole_trucks(self._options, self._flows)

    def next_plan(self, outcome: Outcome) -> tuple[Plan, float]:
        """The paper's steps 3 to 6. Also the gap: the share of the cost that the LP would save."""
        problem, observation = self._problem, outcome.observation
        curves = fit_curves(problem, observation)
        link_costs = marginal_costs(problem, curves, observe_links(problem, observation))
        options = self._options.extended(cheapest_options(problem, link_costs))
        marginal_usd = options.costs_usd(link_costs)
        target = AssignmentProgram(options).solve(marginal_usd)
        saving_usd = float(marginal_usd @ (options.flows_of(outcome.plan) - target))

        self._steps_taken += 1
        sizes = step_sizes(options, marginal_usd, mean_size=1 / (self._steps_taken + 1))
        self._options = options
        self._flows = take_step(options, options.padded(self._flows), target, sizes)
        gap = saving_usd / outcome.cost_usd if outcome.cost_usd > 0 else 0.0
        return whole_trucks(options, self._flows), gap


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
    _, group = np.unique(np.stack([options.pair, options.pool]), axis=1, return_inverse=True)
    wanted, got = np.bincount(group, by_mean_step), np.bincount(group, by_own_step)
    return by_own_step * np.divide(wanted, got, out=np.zeros_like(got), where=got > 0)[group]
