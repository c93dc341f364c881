"""Each truck's cheapest choice, as if no other truck of the fleet were on the road."""

import numpy as np

from cosim.arrays import Bools, Floats
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.link_model import LinkModel
from cosim.optimize.model.objective import Objective, prices_of
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.routes import cheapest_options
from cosim.simulation.plan import Option

_TIE_USD = 0.01


def even_flows(model: LinkModel, reach: Reach) -> dict[Option, float]:
    """Each slot's cheapest route, even departures, and each type where it is cheapest.

    The slots are those that suit the deadline and the gate's hours, or else the cheapest one.
    """
    options, objective = cheapest_alone(model, reach)
    group, own_usd, timely = options.group, objective.own_costs_usd(), objective.timely()
    is_fallback = (np.bincount(group, timely) == 0)[group] & ties_for_cheapest(options, own_usd)
    span_s = options.span_s * (timely | is_fallback)
    mean_usd = np.bincount(group, own_usd * span_s) / np.bincount(group, span_s)
    flows = options.spread(AssignmentProgram(options).solve(mean_usd[group]), span_s)
    return {option: flow for option, flow in zip(options.options, flows, strict=True) if flow}


def cheapest_alone(model: LinkModel, reach: Reach) -> tuple[OptionSet, Objective]:
    found = cheapest_options(prices_of(reach, model.empty(), marginal=False), reach)
    options = OptionSet(reach.problem).extended(found)
    return options, Objective(model, reach, options)


def ties_for_cheapest(options: OptionSet, own_usd: Floats) -> Bools:
    """Within each pair and type."""
    least_usd = np.full(options.group.max() + 1, np.inf)
    np.minimum.at(least_usd, options.group, own_usd)
    return own_usd <= least_usd[options.group] + _TIE_USD
