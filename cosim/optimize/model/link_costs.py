"""What the link model says that each link costs, under a plan."""

import numpy as np

from cosim.arrays import Floats
from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.evidence import keep_record
from cosim.optimize.model.link_model import LinkModel, Response
from cosim.optimize.model.objective import Objective
from cosim.optimize.model.servers import Servers
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.simulation.plan import Plan


def modelled_marginal_costs_usd(outcome: Outcome, intervals: int) -> Floats:
    """By profile, link and interval: the mean over a link's turns, by the trucks on each."""
    problem, moves = outcome.problem, outcome.problem.movements
    response = response_to(*anchor(Servers(problem), [keep_record(outcome)]), outcome.plan)
    bins, weight = problem.bins, (response.trucks.sum(axis=0) + 1e-6) * moves.is_step[:, None]
    middles_s = bins.start_s + bins.length_s * (np.arange(weight.shape[1]) + 0.5)
    cells = np.ix_(moves.link, problem.intervals.index(middles_s).clip(max=intervals))
    totals = np.zeros((1 + len(response.own_usd), problem.graph.size, intervals + 1))
    marginal_usd = response.own_usd + problem.bulk[:, None, None] * response.load_usd
    for total, each in zip(totals, [1.0, *marginal_usd], strict=True):
        np.add.at(total, cells, weight * each)
    return totals[1:, :, :-1] / np.maximum(totals[0, :, :-1], 1e-12)


def response_to(model: LinkModel, reach: Reach, plan: Plan) -> Response:
    options = OptionSet(reach.problem).extended(plan)
    objective = Objective(model, reach, options)
    objective.settle(options.flows_of(plan))
    return objective.whole_response(options.flows_of(plan))
