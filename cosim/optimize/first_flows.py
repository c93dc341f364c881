"""A plan from lengths and speed limits alone."""

import numpy as np

from cosim.arrays import Floats
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.options import OptionSet
from cosim.optimize.prices import Prices
from cosim.optimize.reach import Reach
from cosim.optimize.routes import cheapest_options


def first_flows(reach: Reach) -> tuple[OptionSet, Floats]:
    """The paper's step 1: free-flow cheapest routes, with types in the fleet's proportions.

    The paper does not say when those trucks leave. Here they spread evenly over time.
    """
    problem = reach.problem
    found = cheapest_options(Prices(problem.free_flow_costs()), reach)
    options = OptionSet(problem).extended(found)
    weights = options.pool_sizes[options.pool] * options.span_s
    flows = (options.containers / np.bincount(options.pair, weights))[options.pair] * weights
    if (
        np.bincount(options.pool, flows, options.pool_sizes.size) > options.pool_sizes + 1e-9
    ).any():
        # Trips out of a battery's range have taken more than their share of the other trucks.
        burns_fuel = np.array([not problem.loaded(x).truck.has_battery for x in options.options])
        flows = options.spread(AssignmentProgram(options).solve(1.0 * burns_fuel), options.span_s)
    return options, flows
