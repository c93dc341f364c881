"""Seeds are added until an interval is as narrow as was asked, and it stays honest."""

import numpy as np
import pytest
from small_worlds import car_flow, straight_road, write_scenario

import cosim
from cosim.results.precision import add_seeds_until, seeds_needed, widest_pct
from cosim.results.statistics import ci95_half_width, scoring_seeds


@pytest.mark.parametrize("target_pct", [2, 1, 0.6])
def test_the_intervals_at_which_it_stops_cover_the_mean(target_pct):
    covered = []
    for costs in np.random.default_rng(1).normal(100, 1, (1500, 60)):
        seeds = add_seeds_until(lambda n, x=costs: widest_pct([x[:n]]), target_pct, 3, 60)
        assert widest_pct([costs[:seeds]]) <= target_pct
        covered.append(abs(costs[:seeds].mean() - 100) <= ci95_half_width(costs[:seeds]))
    assert np.mean(covered) == pytest.approx(0.95, abs=0.025)


def test_the_seeds_needed_follow_students_table():
    """± 12.7 on two seeds is a deviation of √2, and 2.228 √2 / √11 is the first below 1."""
    assert seeds_needed(12.706, 2, 1) == 11


@pytest.fixture
def signal(tmp_path):
    straight_road(tmp_path, length_m=200, speed_mps=15, phases=[(25, "G"), (25, "r")])
    return write_scenario(tmp_path, cars=car_flow(per_hour=700, end=600))


def test_a_run_stops_once_it_is_narrow_enough_twice(signal):
    summary = cosim.solve(cosim.load(signal, {"simulation.precision_pct": 90})).summary
    assert summary["seeds"]["score"] == scoring_seeds(1, 6)
    assert summary["precision"]["stop_reason"] == "precision"
    assert summary["precision"]["reached_pct"] == pytest.approx(
        100 * summary["total_cost_ci95_usd"] / summary["total_cost_usd"]
    )


def test_a_comparison_that_runs_out_of_seeds_says_how_many_would_do(signal):
    plan = cosim.solve(signal).plan
    asked = {"simulation.precision_pct": 0.01, "simulation.max_replications": 3}
    methods = {"spread": plan, "bunched": plan.assign(depart_to_s=100)}
    compared = cosim.compare(cosim.load(signal, asked), methods=methods)
    [width_pct] = compared.differences["difference_ci95_pct"]
    for summary in (result.summary for result in compared.results.values()):
        assert summary["simulations"]["score"] == 3
        assert summary["precision"]["stop_reason"] == "max_replications"
        assert summary["precision"]["reached_pct"] == pytest.approx(width_pct, rel=1e-4)
        assert any("would give ± 0.01%" in warning for warning in summary["warnings"])
