"""The link model against queueing theory, and its gradient against finite differences."""

import numpy as np
import pytest
from charging_worlds import two_chargers
from hard_cases import merge_case, signal_case
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import links, observe, straight_road, two_roads, write_scenario

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.lp import AssignmentProgram
from cosim.optimize.model.alone import even_flows
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.evidence import keep_record
from cosim.optimize.model.objective import Objective
from cosim.optimize.model.queues import run_queues
from cosim.optimize.model.servers import Servers
from cosim.optimize.options import OptionSet
from cosim.runs.prepare import prepare
from cosim.simulation.plan import Option, Stop, schedule
from cosim.simulation.sumo_simulator import SumoSimulator


@given(load=st.floats(0.05, 0.9), capacity=st.floats(0.1, 2))
def test_below_capacity_the_wait_is_that_of_an_m_d_1_queue(load, capacity):
    work = np.full((1, 300), load * capacity * 60)
    queues = run_queues(work, np.full_like(work, capacity), np.array([0.5]), 60)
    assert queues.wait_s[0, -1] == pytest.approx(load / (2 * capacity * (1 - load)), rel=1e-3)


def test_in_a_queue_a_truck_delays_each_one_behind_it_by_its_headway_until_it_clears():
    """60 trucks a minute for 10 minutes meet a headway of 2 s. 15 more follow, and clear it."""
    trucks = np.array([[60.0] * 10 + [0] * 5 + [15] + [0] * 14 + [15]])
    queues = run_queues(trucks, np.full_like(trucks, 0.5), np.array([1e-6]), 60)
    assert queues.wait_s[0, 9] == pytest.approx(9.5 * 30 * 2)
    delay_to_others_s = queues.cost_of_work(trucks)[0]
    assert delay_to_others_s[3] == pytest.approx(2 * (6.5 * 60 + 15))
    assert delay_to_others_s[12] == pytest.approx(2 * 15)
    assert delay_to_others_s[25] == pytest.approx(0, abs=1e-3)


def test_trucks_that_leave_faster_than_a_road_takes_them_pay_only_for_their_queue(tmp_path):
    """The same 120 trucks queue at a signal, having left over 12 minutes or over the first 4."""
    straight_road(tmp_path, speed_mps=17, phases=[(26, "G"), (4, "y"), (30, "r")])
    time = {"end": 720, "interval_min": 4}
    problem, inputs = prepare(cosim.load(write_scenario(tmp_path, [("A", "B", 120)], time=time)))
    slots = [Option(0, "diesel", *x, links(problem, "in mid out")) for x in problem.slots[0]]
    spread, bunched = (
        Outcome(problem, plan, *SumoSimulator(inputs).observe(schedule(plan), [1]))
        for plan in (dict.fromkeys(slots, 40), {slots[0]: 120})
    )
    options = OptionSet(problem).extended(slots)
    objective = Objective(*anchor(Servers(problem), [keep_record(spread)]), options)
    cost_usd = objective.settled_cost_usd(options.flows_of(bunched.plan))
    assert cost_usd == pytest.approx(bunched.cost_usd, rel=0.1)


def merge_options(tmp_path):
    case = merge_case(tmp_path, (90, 90), 8, 15, 300, (600, 1000))
    problem, _ = prepare(cosim.load(case.scenario, {"costs.late_usd_per_h": 9}))
    return problem, [
        Option(pair, name, *problem.slots[pair][0], links(problem, edges))
        for pair, choices in enumerate(case.choices)
        for edges, _ in choices
        for name in ("diesel", "electric")
    ]


def charger_options(tmp_path):
    problem, _ = prepare(cosim.load(two_chargers(tmp_path, 14, (300, 120))))
    paths = [links(problem, f"in {side} {side}2 out") for side in ("north", "south")]
    return problem, [Option(0, "electric", 0, 600, path, (Stop(1, 28),)) for path in paths]


@pytest.mark.parametrize("build", [merge_options, charger_options])
def test_marginal_costs_agree_with_finite_differences(tmp_path, build):
    problem, found = build(tmp_path)
    options = OptionSet(problem).extended(found)
    objective = Objective(*anchor(Servers(problem)), options)
    flows = np.random.default_rng(1).uniform(20, 60, len(options))
    objective.settle(flows)
    _, marginal_usd = objective.cost_and_marginals_usd(flows)
    for index, step in enumerate(1e-4 * np.eye(len(options))):
        above, below = (objective.cost_and_marginals_usd(flows + x)[0] for x in (step, -step))
        assert marginal_usd[index] == pytest.approx((above - below) / 2e-4, rel=1e-5)
    assert (marginal_usd > 1.2 * objective.own_costs_usd()).any()


def test_a_queues_delay_is_laid_to_the_bottleneck_and_gives_its_headway(tmp_path):
    two_roads(tmp_path)
    scenario = write_scenario(tmp_path, [("A", "B", 120)], time={"end": 600, "interval_min": 10})
    outcome = Outcome(*observe(scenario, {("in short short2 out", "diesel"): 120}))
    problem, servers = outcome.problem, Servers(outcome.problem)
    assert outcome.passages.time_s[2::5].mean() > 200  # The queue backs up over the link before.
    entry, upstream, signal, *_ = problem.movements.along(next(iter(outcome.plan)))
    congestion = anchor(servers, [keep_record(outcome)])[0].congestion
    headway_s = congestion.truck_work / congestion.capacity_per_s[:, 0]
    measured_s = np.ptp(outcome.trips["arrive_s"]) / 119
    assert headway_s[signal] == pytest.approx(measured_s, rel=0.05)
    assert max(headway_s[entry], headway_s[upstream]) < 5 < measured_s


def test_cvxpy_compiles_the_lp_only_once(tmp_path):
    problem, _ = prepare(cosim.load(signal_case(tmp_path, 50, 10, 20, 100, 700).scenario))
    found = even_flows(*anchor(Servers(problem)))
    program = AssignmentProgram(OptionSet(problem).extended(found))
    compiled = []
    for cost_usd in (1.0, 2.0):
        program.solve(np.full(len(found), cost_usd))
        compiled.append(program._program._cache.param_prog)
    assert compiled[0] is compiled[1] is not None
