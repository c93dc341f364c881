"""Each truck's cheapest choice, as if no other truck of the fleet were on the road."""

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.objective import Objective, prices_of
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.routes import cheapest_options
from cosim.simulation.plan import Option


def even_flows(model: LinkModel, reach: Reach) -> dict[Option, float]:
    """Each slot's cheapest route, even departures, and each type where it is cheapest."""
    options, own_usd = cheapest_alone(model, reach)
    group, span_s = options.group, options.span_s
    mean_usd = np.bincount(group, own_usd * span_s) / np.bincount(group, span_s)
    flows = options.spread(AssignmentProgram(options).solve(mean_usd[group]), span_s)
    return {option: flow for option, flow in zip(options.options, flows, strict=True) if flow}


def cheapest_alone(model: LinkModel, reach: Reach) -> tuple[OptionSet, Floats]:
    found = cheapest_options(prices_of(reach, model.empty(), marginal=False), reach)
    options = OptionSet(reach.problem).extended(found)
    return options, Objective(model, reach, options).own_costs_usd()
