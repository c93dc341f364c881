import pytest
from small_worlds import car_flow, straight_road, two_roads, write_csv, write_scenario

import cosim


@pytest.mark.parametrize("step", ["model", "paper"])
def test_the_plan_is_far_better_than_step_one_where_the_short_road_is_a_bottleneck(tmp_path, step):
    two_roads(tmp_path)
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 100)],
        cars=car_flow("in short short2 out", per_hour=100, end=4000),
        time={"end": 900, "interval_min": 15},
        simulation={"replications": 2},
    )
    step_one = cosim.solve(cosim.load(scenario, {"optimizer.step": "paper"}))
    searched = cosim.solve(
        cosim.load(scenario, {"optimizer.max_simulations": 5, "optimizer.step": step})
    )
    assert set(step_one.plan["edges"]) == {"in short short2 out"}
    assert searched.valid
    assert searched.summary["seeds"]["score"] == step_one.summary["seeds"]["score"]
    assert searched.total_cost_usd < 0.5 * step_one.total_cost_usd


@pytest.mark.parametrize("step", ["model", "paper"])
def test_departures_move_away_from_a_closed_period(tmp_path, step):
    straight_road(tmp_path, length_m=300, phases=[(280, "r"), (2000, "G")])
    scenario = write_scenario(
        tmp_path,
        [("A", "B", 12)],
        time={"end": 600},
        optimizer={"max_simulations": 4, "step": step},
    )
    by_interval = cosim.solve(scenario).plan.groupby("depart_from_s")["trucks"].sum()
    assert by_interval[300] >= 10


@pytest.mark.parametrize(("full_charge_h", "electric"), [(0, 3), (40, 0)])
def test_spare_trucks_let_the_cheaper_type_serve(tmp_path, full_charge_h, electric):
    straight_road(tmp_path)
    write_csv(
        tmp_path / "fleet.csv",
        [("origin", "type", "count"), ("A", "diesel", 4), ("A", "electric", 3)],
    )
    scenario = write_scenario(
        tmp_path,
        fleet={"file": "fleet.csv"},
        charging={"full_charge_h": full_charge_h},
        optimizer={"max_simulations": 8},
    )
    result = cosim.solve(scenario)
    assert (result.trips["type"] == "electric").sum() == electric
    assert result.summary["stop_reason"] == "gap"


def test_every_price_may_be_zero(tmp_path):
    two_roads(tmp_path)
    free = {"value_of_time_usd_per_h": 0, "diesel_usd_per_l": 0, "electricity_usd_per_kwh": 0}
    result = cosim.solve(write_scenario(tmp_path, costs=free, optimizer={"max_simulations": 3}))
    assert result.valid
    assert result.total_cost_usd == 0


def test_h_can_be_fitted_to_the_users_drive_cycles(tmp_path):
    straight_road(tmp_path)
    write_csv(
        tmp_path / "cycle.csv",
        [("time_s", "speed_mph"), *[(t, 20 + 20 * (t % 2)) for t in range(99)]],
    )
    scenario = write_scenario(tmp_path, optimizer={"step": "paper"})
    own = cosim.solve(scenario).links["marginal_cost_diesel_usd"]
    jerky = cosim.load(scenario, {"optimizer.drive_cycles": [tmp_path / "cycle.csv"]})
    assert (cosim.solve(jerky).links["marginal_cost_diesel_usd"] > 2 * own).all()
