"""The LP, the step and the rounding all keep every demand and fleet limit."""

from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.options import OptionSet
from cosim.optimize.paper.step import step_sizes, take_step
from cosim.optimize.rounding import whole_trucks
from cosim.scenario.demand import Pair
from cosim.simulation.plan import Option


def option_set(demand, fleet, routes=2, intervals=3):
    pairs = [Pair(*ends, containers, line=0) for ends, containers in demand.items()]
    problem = SimpleNamespace(scenario=SimpleNamespace(pairs=pairs, fleet=fleet))
    return OptionSet(problem).extended(
        Option(pair, truck_type, interval, interval + 1, (route,))
        for pair in range(len(pairs))
        for truck_type in sorted({name for _, name in fleet})
        for interval in range(intervals)
        for route in range(routes)
    )


@st.composite
def cases(draw):
    """Options under a fleet that is often exactly as large as the demand, and a generator."""
    ends = st.tuples(st.sampled_from("AB"), st.sampled_from("VWXYZ"))
    demand = draw(st.dictionaries(ends, st.integers(1, 40), min_size=1))
    fleet, types = {}, draw(st.integers(1, 5))
    for origin in sorted({origin for origin, _ in demand}):
        containers = sum(count for (start, _), count in demand.items() if start == origin)
        cuts = sorted(draw(st.integers(0, containers)) for _ in range(types - 1))
        sizes = np.diff([-draw(st.sampled_from([0, 0, 1, 9])), *cuts, containers])
        fleet |= {(origin, f"type {number}"): int(size) for number, size in enumerate(sizes)}
    return option_set(demand, fleet), np.random.default_rng(draw(st.integers(0, 10**6)))


def assert_feasible(options, flows):
    assert (flows >= 0).all()
    assert np.bincount(options.pair, flows) == pytest.approx(options.containers)
    assert (np.bincount(options.pool, flows) <= options.pool_sizes + 1e-6).all()


@given(cases())
def test_rounding_keeps_every_demand_and_fleet_limit(case):
    options, rng = case
    program = AssignmentProgram(options)
    flows = rng.dirichlet([0.5] * 4) @ [program.solve(rng.random(len(options))) for _ in range(4)]
    plan = whole_trucks(options, flows)
    assert all(isinstance(trucks, int) and trucks > 0 for trucks in plan.values())
    assert_feasible(options, options.flows_of(plan))
    moved = options.flows_of(plan) - flows
    for totals in (moved, np.bincount(options.group, moved), np.bincount(options.pool, moved)):
        assert np.abs(totals).max() < 1


@settings(max_examples=40)
@given(cases())
def test_unequal_steps_keep_every_demand_and_fleet_limit(case):
    options, rng = case
    program = AssignmentProgram(options)
    flows = program.solve(rng.random(len(options)))
    for step in (2, 3, 4):
        marginal_usd = rng.random(len(options)) * rng.random(options.containers.size)[options.pair]
        sizes = step_sizes(options, marginal_usd, 1 / step)
        flows = take_step(options, flows, program.solve(marginal_usd), sizes)
        assert_feasible(options, flows)
        assert_feasible(options, options.flows_of(whole_trucks(options, flows)))


def test_small_pairs_do_not_all_round_into_the_first_interval():
    demand = {("A", f"yard {n}"): 1 for n in range(12)}
    options = option_set(demand, {("A", "diesel"): 12, ("A", "electric"): 0}, routes=1, intervals=4)
    flows = np.array([0.25 * (option.truck_type == "diesel") for option in options.options])
    assert Counter(option.begin_s for option in whole_trucks(options, flows)) == dict.fromkeys(
        range(4), 3
    )


def test_scarce_electric_trucks_go_where_they_save_most():
    fleet = {("A", "diesel"): 20, ("A", "electric"): 6}
    options = option_set({("A", "near"): 10, ("A", "far"): 4}, fleet, routes=1, intervals=1)
    # In order: near by diesel, near by electric, far by diesel, far by electric.
    assert AssignmentProgram(options).solve(np.array([10.0, 9, 30, 25])) == pytest.approx(
        [8, 2, 0, 4]
    )


def test_pairs_share_the_step_by_the_spread_of_their_costs():
    fleet = {("A", "diesel"): 2, ("A", "electric"): 2}
    options = option_set({("A", "V"): 1, ("A", "W"): 1}, fleet, routes=1, intervals=1)
    assert step_sizes(options, np.array([1.0, 3, 1, 7]), 0.2) == pytest.approx([0.1, 0.3])
    assert step_sizes(options, np.array([1.0, 3, 1, 7]), 0.5) == pytest.approx([0.25, 0.5])
