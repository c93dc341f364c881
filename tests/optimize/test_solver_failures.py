import numpy as np
import pytest
from scipy.sparse import csr_array
from small_worlds import straight_road, write_scenario

import cosim
from cosim.background.fit import Counts, Limits, fit_route_flows
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.paper.step import first_flows
from cosim.runs.prepare import place_on_roads


@pytest.mark.parametrize("cost_usd", [np.nan, np.inf])
def test_costs_that_the_lp_cannot_take(tmp_path, cost_usd):
    straight_road(tmp_path)
    options, _ = first_flows(prior_reach(place_on_roads(cosim.load(write_scenario(tmp_path)))))
    with pytest.raises(cosim.CosimError, match="assignment LP"):
        AssignmentProgram(options).solve(np.full(len(options), cost_usd))


def test_counts_that_the_fit_cannot_take():
    passes, one = csr_array(np.ones((1, 1))), np.ones(1)
    with pytest.raises(cosim.CosimError, match="fit of background traffic"):
        fit_route_flows(Counts(passes, one * 1e300, one * 1e300), one, Limits(passes, one))
