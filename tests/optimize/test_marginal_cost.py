from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import two_roads, write_scenario

import cosim
from cosim.costing.bpr import BprCurves
from cosim.costing.link_state import LinkState
from cosim.energy.curve import fit_energy_curve
from cosim.optimize.paper.marginal_cost import marginal_costs_usd, own_cost_usd
from cosim.runs.prepare import prepare


@given(load=st.floats(0.05, 3), alpha=st.floats(0.01, 2), beta=st.floats(1, 8))
def test_the_bpr_slope_agrees_with_finite_differences(load, alpha, beta):
    curve = BprCurves(*np.array([[30], [0.5], [alpha], [beta]]))
    above, below = (curve.delay_s(load / 2 + step) for step in (1e-5, -1e-5))
    slope = curve.slope(load / 2)
    assert slope == pytest.approx((above - below) / 2e-5, rel=1e-5, abs=1e-8)


@pytest.mark.parametrize("value_of_time", [60, 0], ids=["time and energy", "energy alone"])
@pytest.mark.parametrize("added_type", [0, 1], ids=["diesel", "electric"])
def test_marginal_cost_is_the_derivative_of_the_fleets_cost(tmp_path, value_of_time, added_type):
    two_roads(tmp_path)
    types = {"electric": {"truck_pce": 3.5}}
    costs = {"value_of_time_usd_per_h": value_of_time}
    scenario = write_scenario(tmp_path, costs=costs, truck_types=types)
    problem, _ = prepare(cosim.load(scenario))
    speeds = np.linspace(1, 25, 9)
    per_m = {"diesel": 3e-3 / speeds + 5e-4 + 3e-7 * speeds**2, "electric": 1e-3 + 2e-6 * speeds**2}
    curves = [
        fit_energy_curve(x, speeds, per_m[x.name], np.ones(9)) for x in problem.profiles.trucks
    ]
    cars, hour_s = 600.0, np.array([3600.0])
    empty = LinkState(vehicles=None, trucks=None, time_s=None, duration_s=hour_s)

    def state_with(trucks):
        capacity = 2000 * problem.graph.lanes * problem.graph.green_share
        load = (cars + 2.5 * trucks[0] + 3.5 * trucks[1]) / capacity[:, None]
        time_s = problem.free_time_s[:, None] * (1 + 0.15 * load**4)
        return replace(empty, vehicles=cars + trucks.sum(0), trucks=trucks, time_s=time_s)

    def fleet_cost_usd(trucks):
        time_s = state_with(trucks).time_s
        return sum(
            trucks[index] * own_cost_usd(problem, index, curve, time_s)
            for index, curve in enumerate(curves)
        )

    trucks = np.stack([np.full((problem.graph.size, 1), count) for count in (90.0, 40.0)])
    step = np.zeros_like(trucks)
    step[added_type] = 1e-3
    by_differences = (fleet_cost_usd(trucks + step) - fleet_cost_usd(trucks - step)) / 2e-3
    state = state_with(trucks)
    analytic = marginal_costs_usd(problem, curves, state)[added_type]
    assert analytic == pytest.approx(by_differences, rel=1e-6)
    assert analytic != pytest.approx(
        own_cost_usd(problem, added_type, curves[added_type], state.time_s), rel=0.01
    )
