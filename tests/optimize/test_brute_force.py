"""The default search against brute force in micro. benchmarks/brute_force.py has larger cases."""

from statistics import fmean

from hard_cases import BruteForce, lane_drop_case, peak_case, signal_case
from small_worlds import car_flow, straight_road, write_scenario

import cosim
from cosim.optimize.loop import search
from cosim.optimize.progress import Progress
from cosim.results.statistics import scoring_seeds


def test_at_a_signal_the_search_is_within_2_percent_of_the_best_split(tmp_path):
    brute = BruteForce(signal_case(tmp_path, 40, 5, 12, 0.1, 700), scoring_seeds(1, 1))
    best = brute.best_split(parts=4, refinements=2)
    found = search(brute.problem, brute.simulator, Progress())
    assert 0 < best[0] < 40
    assert len(found.history) <= 8
    assert fmean(brute.score(found.plan, brute.seeds)) <= 1.02 * brute.cost_usd(best)


def test_where_the_queue_reaches_the_entry_the_search_still_finds_the_better_split(tmp_path):
    """There the model's total favours 433 trucks on the short road, and its slope fewer."""
    brute = BruteForce(lane_drop_case(tmp_path, 750, 10, 24, 800, 900), [1])
    found = search(brute.problem, brute.simulator, Progress(), warm_start=brute.plan((433,)))
    assert min(row.total_cost_usd for row in found.history) < 0.99 * found.history[0].total_cost_usd


def test_a_plan_that_hangs_on_chance_is_tried_on_further_seeds(tmp_path):
    scenario = peak_case(tmp_path, 30, 4, 22, (560, 200, 120)).scenario
    summary = cosim.solve(cosim.load(scenario, {"simulation.search": "meso"})).summary
    assert len(summary["seeds"]["search"]) > 1
    assert not set(summary["seeds"]["search"]) & set(summary["seeds"]["score"])
    assert summary["simulations"]["search"] <= 8


def test_where_nothing_is_congested_one_simulation_is_enough(tmp_path):
    straight_road(tmp_path, lanes=2)
    scenario = write_scenario(tmp_path, cars=car_flow(), optimizer={"max_simulations": 8})
    summary = cosim.solve(scenario).summary
    assert (summary["simulations"]["search"], summary["stop_reason"]) == (1, "gap")


def test_a_search_that_finds_no_valid_plan_says_so(tmp_path):
    straight_road(tmp_path, length_m=200, phases=[(9, "r")])
    simulation = {"drain_min": 2, "time_to_teleport_s": -1}
    scenario = write_scenario(tmp_path, optimizer={"max_simulations": 3}, simulation=simulation)
    result = cosim.solve(scenario)
    assert not result.valid
    assert any("found no valid plan" in warning for warning in result.summary["warnings"])
