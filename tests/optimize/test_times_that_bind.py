"""Plans under gates and deadlines."""

from statistics import fmean

import numpy as np
import pytest
from gate_worlds import break_case, rush_case, with_gate
from small_worlds import links, straight_road, two_roads, write_csv, write_scenario

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.analytic import AnalyticSimulator
from cosim.optimize.model.alone import cheapest_alone
from cosim.optimize.model.anchoring import anchor
from cosim.optimize.model.servers import Servers
from cosim.runs.prepare import place_on_roads
from cosim.simulation.plan import Option, schedule

SEEDS = range(100, 116)


@pytest.mark.parametrize("case", [rush_case, break_case])
def test_the_plan_is_within_3_percent_of_brute_forces(tmp_path, case):
    """The road is empty, so the curves stand in for SUMO in scoring. See benchmarks/gates.py."""
    scenario = cosim.load(case(tmp_path, trucks=24))
    problem, result = place_on_roads(scenario), cosim.solve(scenario)
    path, simulator = links(problem, "in mid out"), AnalyticSimulator(problem)

    def cost_usd(trucks_by_slot):
        plan = {Option(0, "diesel", *slot, path): n for slot, n in trucks_by_slot if n}
        seen = simulator.observe(schedule(plan), SEEDS)
        return fmean(Outcome(problem, plan, each).cost_usd for each in seen)

    slots = [(0, 1200), (1200, 2400), (2400, 3600)]
    splits = [(a, b, 24 - a - b) for a in range(6, 25, 3) for b in range(0, 25 - a, 3)]
    costs_usd = [cost_usd(zip(slots, split, strict=True)) for split in splits]
    ours = [((x.depart_from_s, x.depart_to_s), x.trucks) for x in result.plan.itertuples()]
    assert result.summary["simulations"]["search"] <= 8
    assert cost_usd(ours) < 1.03 * min(costs_usd)
    assert cost_usd(zip(slots, (8, 8, 8), strict=True)) > 1.1 * min(costs_usd)


def test_the_marginal_cost_at_a_gate_is_the_derivative_of_the_cost(tmp_path):
    problem = place_on_roads(cosim.load(break_case(tmp_path)))
    options, objective = cheapest_alone(*anchor(Servers(problem)))
    flows = np.random.default_rng(1).uniform(2, 9, len(options))
    cost_usd, marginal_usd = objective.cost_and_marginals_usd(flows)
    nudged_usd = [objective.cost_and_marginals_usd(flows + x)[0] for x in 1e-5 * np.eye(flows.size)]
    assert (np.array(nudged_usd) - cost_usd) / 1e-5 == pytest.approx(marginal_usd, rel=1e-3)


@pytest.mark.parametrize("method", ["even", "navigation", "unbalanced", "historical", "cosim"])
def test_every_method_knows_a_gates_hours(tmp_path, method):
    shifts = [("00:20", "00:40", 2, 0), ("01:00", "01:30", 2, 0)]
    sections = {"time": {"end": "02:00", "interval_min": 30}, "simulation": {"score": "meso"}}
    result = cosim.solve(
        with_gate(tmp_path, 12, {"gate_min": 1}, shifts, **sections), method=method
    )
    assert result.valid
    assert result.trips["gate_wait_s"].max() < 30


def test_an_unbalanced_dispatcher_avoids_the_usual_queue(tmp_path):
    trips = cosim.solve(rush_case(tmp_path, trucks=6), method="unbalanced").trips
    assert not trips["depart_s"].between(1200, 2400).any()


def with_deadlines(folder, rows, **sections):
    scenario = write_scenario(folder, **sections)
    write_csv(folder / "demand.csv", [("origin", "destination", "containers", "arrive_by"), *rows])
    return scenario


@pytest.mark.parametrize("method", ["cosim", "even"])
def test_a_deadline_inside_an_interval_is_met_and_lateness_is_billed(tmp_path, method):
    straight_road(tmp_path)
    rows = [("A", "B", 5, "00:06"), ("A", "B", 5, "")]
    scenario = with_deadlines(tmp_path, rows, time={"end": 1800, "interval_min": 30})
    result = cosim.solve(scenario, method=method)
    assert result.trips["arrive_s"][result.trips["arrive_by_s"] == 360].lt(360).sum() == 5
    assert cosim.evaluate(scenario, result.plan).summary["overdue_trucks"] == 0
    late = cosim.evaluate(scenario, result.plan.assign(depart_from_s=600, depart_to_s=900)).trips
    overdue_s = (late["arrive_s"] - late["arrive_by_s"]).fillna(0)
    assert overdue_s.gt(0).sum() == 5
    assert late["late_usd"].tolist() == pytest.approx(120 * overdue_s / 3600, abs=1e-5)


def test_a_late_truck_takes_the_faster_road(tmp_path):
    """At $1 an hour, the short road's red light is cheaper than the long road's fuel."""
    two_roads(tmp_path, green_s=5, detour_m=200)
    sections = {
        "time": {"end": 60},
        "costs": {"value_of_time_usd_per_h": 1, "overdue_usd_per_h": 1e3},
    }
    for due, road in [("01:00", "short"), ("00:02:05", "long")]:
        scenario = with_deadlines(
            tmp_path, [("A", "B", 1, due)], fleet={"electric_share": 1}, **sections
        )
        assert road in cosim.solve(scenario).plan["edges"][0]


def test_a_deadline_that_empty_roads_cannot_meet_is_refused(tmp_path):
    straight_road(tmp_path)
    assert cosim.load(with_deadlines(tmp_path, [("A", "B", 1, "00:02:05")])).containers == 1
    with pytest.raises(cosim.InputError, match=r"line 2.*cannot reach 'B' by 00:02.*2\.0 minutes"):
        cosim.load(with_deadlines(tmp_path, [("A", "B", 1, "00:02:00")]))
