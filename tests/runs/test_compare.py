import numpy as np
import pandas as pd
import pytest
from scipy import stats
from small_worlds import car_flow, command, replay, straight_road, two_roads, write_scenario

import cosim
from cosim.cli.printing import print_comparison
from cosim.results.statistics import ci95_half_width, paired_percent

SHORT = "in short short2 out"


@pytest.fixture(scope="module")
def compared(tmp_path_factory):
    """A bottleneck, whose cars are more in the second interval."""
    folder = tmp_path_factory.mktemp("compared")
    two_roads(folder)
    scenario = write_scenario(
        folder,
        [("A", "B", 80)],
        cars=car_flow(SHORT, 60, end=600) + car_flow(SHORT, 330, 600, 4000, "later"),
        time={"start": 300, "end": 900, "warmup_min": 5},
        optimizer={"max_simulations": 4},
        simulation={"replications": 3},
    )
    ran = command("compare", scenario, "--out", folder / "out")
    return folder / "out", ran, cosim.open_comparison(folder / "out")


def test_each_baseline_is_what_its_name_says(compared):
    plans = {method: result.plan for method, result in compared[2].results.items()}
    for _, own in plans["unbalanced"].groupby("type"):
        assert own["depart_from_s"].tolist() == [300]
    assert plans["even"].groupby("depart_from_s")["trucks"].sum().tolist() == [40, 40]
    assert len(plans["even"]) == 4
    assert plans["historical"]["edges"].nunique() == 2


def test_differences_are_paired_by_seed(compared):
    _, ran, comparison = compared
    totals = {x: y.trips.groupby("seed")["cost_usd"].sum() for x, y in comparison.results.items()}
    assert len(comparison.differences) == 6
    for row in comparison.differences.itertuples():
        test = stats.ttest_rel(totals[row.method], totals[row.against])
        low, high = test.confidence_interval(0.95)
        assert row.difference_usd == pytest.approx((low + high) / 2, abs=1e-3)
        assert row.difference_ci95_usd == pytest.approx((high - low) / 2, abs=1e-3)
        assert (row.verdict == "no measurable difference") == (test.pvalue > 0.05)
    assert comparison.differences["verdict"][0] == "cosim is cheaper"
    assert ran.returncode == 0
    assert "cosim is cheaper" in ran.stdout
    assert sum(line.startswith("no fleet") for line in ran.stderr.splitlines()) == 1


def test_the_delay_to_others_is_what_plain_sumo_shows(tmp_path):
    straight_road(tmp_path, length_m=500, phases=[(25, "G"), (4, "y"), (31, "r")])
    cars = car_flow(per_hour=400, end=300)
    scenario = write_scenario(tmp_path, [("A", "B", 40)], cars=cars)
    comparison = cosim.compare(scenario, out=tmp_path / "out")

    def cars_h(trips):
        own = (x for name, x in trips.items() if name.startswith("cars"))
        return sum(float(x["duration"]) + float(x["departDelay"]) for x in own) / 3600

    with_fleet = cars_h(replay(tmp_path / "out/even", tmp_path, "--end", "3000"))
    (tmp_path / "out/even/sumo/trucks.rou.xml").write_text("<routes/>")
    delay_h = with_fleet - cars_h(replay(tmp_path / "out/even", tmp_path))
    assert delay_h > 0.5
    reported = comparison.methods.set_index("method")["background_delay_h"]["even"]
    assert reported == pytest.approx(delay_h, rel=0.05)
    assert set(comparison.differences["verdict"]) == {"one seed, so no interval"}


def test_a_delay_that_was_not_measured_is_shown_nowhere(tmp_path, capsys):
    straight_road(tmp_path)
    scenario = write_scenario(
        tmp_path, [("A", "B", 2)], cars=car_flow(), simulation={"others_delay": False}
    )
    comparison = cosim.compare(scenario, methods=["even", "unbalanced"], out=tmp_path / "out")
    print_comparison(cosim.open_comparison(tmp_path / "out"), tmp_path / "out")
    assert comparison.methods["background_delay_h"].isna().all()
    assert "Verdict" in (printed := capsys.readouterr().out)
    assert "Others" not in printed + (tmp_path / "out/report.html").read_text()


def test_on_an_empty_road_no_method_differs_measurably(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path, time={"end": 600}, simulation={"replications": 2})
    assert set(cosim.compare(scenario).differences["verdict"]) == {"no measurable difference"}


def test_a_gridlocked_method_gets_no_cost_to_hide_behind(tmp_path):
    two_roads(tmp_path)
    closed = '<tlLogic id="s" type="static" programID="x"><phase duration="9" state="r"/></tlLogic>'
    (tmp_path / "closed.add.xml").write_text(f"<additional>{closed}</additional>")
    scenario = write_scenario(
        tmp_path,
        sumocfg='<additional-files value="closed.add.xml"/><time-to-teleport value="-1"/>',
        optimizer={"max_simulations": 4},
        simulation={"drain_min": 10},
    )
    stuck = cosim.solve(scenario, method="even").plan.assign(edges="in short short2 out")
    comparison = cosim.compare(scenario, methods={"even": "even", "stuck": stuck})
    assert comparison.methods["valid"].tolist() == [True, False]
    assert comparison.differences["difference_usd"].isna().all()
    assert comparison.differences["verdict"][0] == "stuck invalid"


def test_a_comparison_is_never_overwritten_unasked(compared):
    folder, _, comparison = compared
    with pytest.raises(cosim.InputError, match="--overwrite"):
        comparison.save(folder)
    comparison.save(folder, overwrite=True)
    pd.testing.assert_frame_equal(cosim.open_comparison(folder).methods, comparison.methods)


def test_a_difference_is_paired_by_seed():
    # Differences of 2 and 4 have a standard error of 1, and Student's t for two is 12.706.
    assert paired_percent([52, 154], [50, 150]) == pytest.approx((3, 12.706), abs=0.001)
    assert paired_percent([52], [50], base_usd=200) == (1, None)
    with pytest.raises(ValueError, match="cannot be paired"):
        paired_percent([52], [50, 150])


def test_about_95_of_100_intervals_cover_a_normal_mean():
    samples = np.random.default_rng(1).normal(10, 2, size=(4000, 3))
    covered = [abs(x.mean() - 10) <= ci95_half_width(list(x)) for x in samples]
    assert np.mean(covered) == pytest.approx(0.95, abs=0.01)
