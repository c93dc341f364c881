"""Windows, a cost for leaving late, and a weight on other traffic."""

import pytest
from small_worlds import car_flow, straight_road, two_roads, write_csv, write_scenario

import cosim

WINDOWS = ("origin", "destination", "containers", "earliest", "latest")


@pytest.mark.parametrize("method", ["cosim", "unbalanced", "historical", "even"])
def test_each_row_leaves_inside_its_window(tmp_path, method):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path, time={"end": 1800}, optimizer={"max_simulations": 1})
    rows = [("A", "B", 5, "00:02", "00:07"), ("A", "B", 2, "00:12", "00:12")]
    write_csv(tmp_path / "demand.csv", [WINDOWS, *rows, ("A", "B", 3, "00:26", "")])
    result = cosim.solve(scenario, method=method, out=tmp_path / "run")
    times_s = result.trips["planned_depart_s"]
    assert [times_s.between(*x).sum() for x in [(120, 420), (720, 720), (1560, 1800)]] == [5, 2, 3]
    assert cosim.evaluate(scenario, tmp_path / "run/plan.csv").trips.equals(result.trips)


def test_a_window_outside_the_departures_is_refused(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(tmp_path)
    write_csv(tmp_path / "demand.csv", [WINDOWS, ("A", "B", 5, "07:00", "08:00")])
    with pytest.raises(cosim.InputError, match=r"demand.csv, line 2: The window .* outside"):
        cosim.load(scenario)


def test_a_cost_for_leaving_late_brings_trucks_forward(tmp_path):
    straight_road(tmp_path)
    scenario = write_scenario(
        tmp_path, time={"end": 1200}, costs={"late_usd_per_h": 36}, optimizer={"max_simulations": 3}
    )
    result = cosim.solve(scenario)
    assert result.trips["planned_depart_s"].tolist() == [37, 112, 187, 262]
    assert result.summary["cost_parts_usd"]["lateness"] == pytest.approx(0.01 * 598)
    assert sum(result.summary["cost_parts_usd"].values()) == pytest.approx(result.total_cost_usd)


def test_a_weight_on_other_traffic_keeps_trucks_out_of_its_way(tmp_path):
    two_roads(tmp_path, green_s=30, detour_m=900)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 30)],
        cars=car_flow("in short short2 out", per_hour=550, end=3000),
        time={"start": 300, "end": 900, "interval_min": 10, "warmup_min": 5},
        optimizer={"max_simulations": 4},
    )
    selfish = cosim.solve(scenario)
    considerate = cosim.solve(cosim.load(scenario, {"costs.background_delay_usd_per_h": 600}))
    on_short = [
        x.plan.query("edges != 'in long out'")["trucks"].sum() for x in (selfish, considerate)
    ]
    assert on_short[1] <= on_short[0] - 10
    assert considerate.total_cost_usd == pytest.approx(considerate.trips["cost_usd"].sum())
